/** Where gawk 5.4, which has another regex engine, does not do what the gawk that we model does. */
import { groupsOf } from '../../../match/parts.ts';
import { msg } from '../../../message.ts';
import { visitNodes } from '../../../syntax/ast.ts';
import { posixRunnerFor } from '../../../systems/engines.ts';
import type { ToolMatch } from '../../../systems/matcher.ts';
import type { System } from '../../../systems/tools.ts';
import type { Problem } from '../../pipeline/problem.ts';
import { placeIn, readingOf, receivedPattern, settingsOf } from '../../pipeline/regexes.ts';
import type { CallRegex } from '../../pipeline/call.ts';
import type { AwkRegex } from './found.ts';
import type { AwkProgram } from './program.ts';

function lazyNotesOn(regex: AwkRegex, system: System): Problem[] {
  const [pattern, settings] = [receivedPattern(regex), settingsOf(regex, system)];
  if (settings.flavour !== 'gawk' || !/[*+?}]\?/.test(pattern)) return [];
  const notes: Problem[] = [];
  visitNodes(readingOf(pattern, settings).parsed.root, (node, outer) => {
    if (node.type !== 'repeat' || outer?.type !== 'repeat' || pattern[outer.operator[0]] !== '?') return;
    // A repetition that can be empty selects the same lines, lazy or optional.
    if (node.min === 0 && regex.isTest) return;
    const [whole, inner] = [outer, node].map(({ span }) => pattern.slice(...span));
    const message =
      node.min > 0
        ? msg`gawk 5.4 reads \`${whole}\` as lazy, so \`${inner}\` must match. Earlier versions read it as optional. Leftmost shows the result of gawk 5.2.`
        : msg`gawk 5.4 reads \`${whole}\` as lazy, so it matches the shortest text. Earlier versions match the longest text. Leftmost shows the result of gawk 5.2.`;
    notes.push({ code: 'gawk-version', message, place: placeIn(regex, outer.span) });
  });
  return notes;
}

/** For the first `?` after a repetition that can change what the program prints. */
export function lazyNote({ regexes, system }: AwkProgram): Problem | undefined {
  return regexes.flatMap((regex) => lazyNotesOn(regex, system))[0];
}

/** For a match whose groups are read, if the rules of POSIX give one of them another text. */
export function groupNote({ argument, span }: CallRegex, match: ToolMatch, group: number): Problem | null {
  const runner = posixRunnerFor(match.runner);
  if (runner === match.runner || group > runner.program.groupCount) return null;
  const byPosix = groupsOf(runner, { ...match.part, fragment: runner.program.root });
  const [old, posix] = [match.groups[group], byPosix[group]].map((at) =>
    at ? runner.text.slice(...at) : '',
  );
  if (old === posix) return null;
  const message = msg`gawk 5.4 follows the POSIX rules for groups, so group ${String(group)} captures “${posix}”. Leftmost shows the result of gawk 5.2, where the group captures “${old}”.`;
  return { code: 'gawk-version', message, place: { argument, span } };
}
