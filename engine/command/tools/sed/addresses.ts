/** Reads what selects a command's lines. */
import { msg } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import type { SedAddress, Selector } from './commands.ts';
import { addRegex, readDelimited, readDelimiter } from './delimited.ts';
import type { SedScript } from './script.ts';

const DIGITS = /\d*/y;

function readRegex(script: SedScript): SedAddress {
  const { quirks, title, at: start } = script;
  script.eat('\\');
  const delimiter = readDelimiter(script, start);
  const source = readDelimited(script, delimiter, 'regex');
  const flags = source.isClosed ? script.take(quirks.addressFlags) : '';
  const traits = {
    role: 'address',
    delimiter,
    ignoreCase: flags.includes('I'),
    multiline: flags.includes('M'),
  } as const;
  const regex = addRegex(script, source, traits);
  const span: Span = [start, script.at];
  if (!source.isClosed) {
    const fix = script.fix(msg`Add \`${delimiter}\``, [script.at, script.at], delimiter);
    const hasOpenBracket = /\[[^\]]*$/.test(script.text.slice(...source.span));
    throw hasOpenBracket
      ? script.refusal(
          msg`A \`[\` in this address has no \`]\`, so sed finds no closing \`${delimiter}\`.`,
          span,
        )
      : script.refusal(msg`This address has no closing \`${delimiter}\`.`, span, fix);
  }
  if (/[IM]/.test(script.char))
    throw script.refusal(msg`${title} does not accept \`${script.char}\` after an address.`);
  return { type: 'regex', regex, span };
}

function readAddress(script: SedScript, isLast: boolean): SedAddress | null {
  const { quirks, title, char, at: start } = script;
  const span = (): Span => [start, script.at];
  const number = (): number => {
    if (quirks.hasSteps) script.skipBlanks();
    return Number(script.take(DIGITS));
  };
  if (char === '/' || char === '\\') return readRegex(script);
  if (script.eat('$')) return { type: 'last', span: span() };
  if (/\d/.test(char)) {
    const line = number();
    if (!script.take(/[ \t]*~/y)) return { type: 'line', line, span: span() };
    const step = number();
    if (!quirks.hasSteps)
      throw script.refusal(msg`${title} does not support addresses of the form \`first~step\`.`, span());
    return step > 0
      ? { type: 'every', first: line, step, span: span() }
      : { type: 'line', line, span: span() };
  }
  if (char !== '+' && char !== '~') return null;
  if (quirks.hasTightRanges && char === '+' && !/\d/.test(script.text[start + 1])) return null;
  script.at++;
  const count = number();
  if (!isLast && (count > 0 || !quirks.hasSteps))
    throw script.refusal(msg`\`${char}\` can only end a range, as in \`/start/,${char}2\`.`, span());
  if (char === '~' && !quirks.hasSteps)
    throw script.refusal(msg`${title} does not support ranges that end in \`~N\`.`, span());
  return char === '+' || count === 0
    ? { type: 'more', count, span: span() }
    : { type: 'multiple', of: count, span: span() };
}

export function readSelector(script: SedScript): Selector {
  const { quirks, title } = script;
  const skipAroundComma = (hadComma: boolean): void => {
    const start = script.at;
    script.skipBlanks();
    if (!quirks.hasTightRanges || start === script.at || !(hadComma || script.char === ',')) return;
    const span: Span = [start, script.at];
    throw script.refusal(
      msg`${title} does not accept a space before or after the comma of a range.`,
      span,
      script.fix(msg`Remove the space`, span, ''),
    );
  };
  const first = readAddress(script, false);
  let last: SedAddress | null = null;
  skipAroundComma(false);
  if ((first || quirks.lineZero === 'is no address') && script.eat(',')) {
    skipAroundComma(true);
    last = readAddress(script, true);
    if (!last)
      throw script.refusal(msg`A range needs a second address after its comma.`, [script.at - 1, script.at]);
    script.skipBlanks();
  }
  const isPrepend = !last && script.char === 'r';
  if (
    quirks.lineZero === 'starts a range' &&
    first?.type === 'line' &&
    first.line === 0 &&
    last?.type !== 'regex' &&
    !isPrepend
  ) {
    const message = msg`Line numbers start at 1. Line 0 is allowed only at the start of a range that ends at a regex.`;
    throw script.refusal(message, first.span, script.fix(msg('Write `1`'), first.span, '1'));
  }
  const negated = script.take(quirks.negation) !== '';
  script.skipBlanks();
  if (script.char === '!') {
    throw script.refusal(
      msg('A command can have only one `!`.'),
      undefined,
      script.fix(msg('Remove the extra `!`'), [script.at, script.at + 1], ''),
    );
  }
  return { first, last, negated };
}
