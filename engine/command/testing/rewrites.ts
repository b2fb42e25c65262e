/**
 * The recordings of what Make portable writes. A case has an `input`, and either an `original` command with
 * the `system` that was chosen, or a bare `pattern` with its `options`. record.ts adds the rest.
 */
import { resolveOptions } from '../../options.ts';
import { compareCommand } from '../check/systems/command.ts';
import { comparePattern } from '../check/systems/pattern.ts';

function finish(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

const quoted = (text) => `'${text.replaceAll("'", `'\\''`)}'`;

/** A line in which both grep and sed show what they match. */
function lineFor({ pattern, syntax }, { ignoreCase }) {
  const option = syntax === 'ere' ? ' -E' : '';
  const grep = `grep${option} -no${ignoreCase ? 'i' : ''} -e ${quoted(pattern)}`;
  const sed = `sed${option} ${quoted(`s/${pattern}/<&>/g${ignoreCase ? 'I' : ''}`)}`;
  return `cat >f; ${grep} f; ${sed} f`;
}

/** What Make portable writes for a case today: a `command`, the reading that it `keeps`, and its `forms`. */
export function rewriteOf({ original, system = 'gnu', pattern, options, input }) {
  const { portable } = finish(
    original
      ? compareCommand({ line: original, variables: {} }, system, input)
      : comparePattern(pattern, resolveOptions(options), input),
  );
  if (!portable?.rewrite) return { reason: portable?.reason ?? 'It needs no rewrite.' };
  const { rewrite, keeps, forms } = portable;
  return { command: original ? rewrite.line : lineFor(rewrite, options), keeps, forms };
}
