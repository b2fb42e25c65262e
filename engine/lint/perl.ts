/** Perl's special groups, and its lazy and possessive repetition. */
import type { Span } from '../span.ts';
import type { NodeOf } from '../syntax/ast.ts';
import { spellBracket } from '../syntax/spell.ts';
import { type Context, type Finding, write } from './finding.ts';

export function* perlGroups(context: Context): Iterable<Finding> {
  const openers = [
    ...context.all('group'),
    ...context.all('char').filter((node) => context.source(node) === '('),
  ];
  for (const node of openers) {
    const start = node.span[0];
    const found = context.ahead(start, /(\\?\()\?(?:(<?[=!])|([:>]|P?<\w+>)|([imsx]+)([:)]|\\\)))/);
    if (!found) continue;
    const [text, opener, lookaround, plain, flags, closer] = found;
    const span: Span = [start, start + text.length];
    const finding = { kind: 'perl-group', span, severity: 'warning' } as const;

    if (lookaround) {
      const advice = lookaround.endsWith('!')
        ? 'To leave out lines, use `grep -v`. To rule out one character, use a list such as `[^x]`.'
        : 'Match that text too, and put a group around the part that you want.';
      yield { ...finding, message: `\`${text}\` is Perl's lookaround, which POSIX does not have. ${advice}` };
    } else if (plain) {
      // A new group would change what a back reference refers to.
      const renumbers = /^[:>]/.test(plain) && context.all('backref').length > 0;
      const message = `\`${text}\` is Perl. POSIX has one kind of group, which always captures and has only a number.`;
      const switchTo = node.type === 'char' ? ({ syntax: 'ere' } as const) : undefined;
      yield { ...finding, message, switchTo, ...(!renumbers && { fix: write(span, opener) }) };
    } else {
      const message = `\`${text}\` sets flags in Perl. POSIX sets them outside the pattern, as \`grep -i\` does.`;
      const wholePattern = flags === 'i' && start === 0 && closer !== ':';
      const options = context.settings.ignoreCase ? undefined : { ignoreCase: true };
      const fix = wholePattern ? { ...write(span, '', 'Use the Ignore case option'), options } : undefined;
      yield { ...finding, kind: 'inline-flags', message, fix };
    }
  }
}

/** The character that a lazy repetition ending at `at` is meant to stop before. */
function delimiterAfter(context: Context, at: number): string | null {
  const closers = context.ahead(at, context.basic ? /(\\\))*/ : /\)*/)![0];
  const next = context.startingAt(at + closers.length);
  if (next?.type !== 'char' || context.parent(next)?.type === 'repeat' || /^\\\w/.test(context.source(next)))
    return null;
  const beginsWord = /\w/.test(next.char) && context.startingAt(next.span[1])?.type === 'char';
  return beginsWord ? null : next.char;
}

function lazyFix(context: Context, node: NodeOf<'repeat'>, mark: Span): Finding['fix'] {
  const [body] = node.children;
  const delimiter = delimiterAfter(context, mark[1]);
  const excluded = body.type === 'any' ? [] : body.type === 'bracket' && body.negated ? body.items : null;
  if (!delimiter || !excluded) return write(mark, '', 'Make it greedy');
  const list = spellBracket([...excluded, { type: 'element', text: delimiter }], true);
  return write([node.span[0], mark[1]], list + context.pattern.slice(...node.operator));
}

export function* lazyRepetition(context: Context): Iterable<Finding> {
  for (const node of context.all('repeat')) {
    const [start, end] = node.operator;
    const sign = context.ahead(end, context.basic ? /\\?\?/ : /[?+]/)?.[0];
    if (!sign) continue;
    const mark: Span = [end, end + sign.length];
    const finding = { kind: 'lazy', span: [start, mark[1]], severity: 'warning' } as const;
    const text = context.source(finding);
    if (sign === '+') {
      const message = `\`${text}\` is possessive in Perl. POSIX has no such thing, and glibc reads it as a repetition of a repetition.`;
      yield { ...finding, message, fix: write(mark, '', 'Remove the `+`') };
      continue;
    }
    const status = context.basic
      ? 'A BRE has no lazy repetition.'
      : 'POSIX.1-2024 defines it, but glibc reads it as greedy and FreeBSD rejects it.';
    const message = `\`${text}\` is not lazy here. ${status} To stop at a delimiter, repeat everything but the delimiter.`;
    yield { ...finding, message, fix: lazyFix(context, node, mark) };
  }
}
