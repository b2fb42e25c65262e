/** Reads what selects a command's lines. */
import type { Span } from '../../../span.ts';
import type { SedAddress, Selector } from './commands.ts';
import { addRegex, readDelimited, readDelimiter } from './delimited.ts';
import type { SedScript } from './script.ts';

const DIGITS = /\d*/y;

function readRegex(script: SedScript): SedAddress {
  const { system, title, at: start } = script;
  script.eat('\\');
  const delimiter = readDelimiter(script, start);
  const source = readDelimited(script, delimiter, 'regex');
  const flags = source.isClosed
    ? script.take({ gnu: /(?:[ \t]*[IM])*/y, macos: /I?/y, alpine: /(?:)/y }[system])
    : '';
  const traits = {
    role: 'address',
    delimiter,
    ignoreCase: flags.includes('I'),
    multiline: flags.includes('M'),
  } as const;
  const regex = addRegex(script, source, traits);
  const span: Span = [start, script.at];
  if (!source.isClosed) {
    const fix = script.fix(`Add \`${delimiter}\``, [script.at, script.at], delimiter);
    const hasOpenBracket = /\[[^\]]*$/.test(script.text.slice(...source.span));
    throw hasOpenBracket
      ? script.refusal(
          `A \`[\` in this address has no \`]\`, so sed finds no closing \`${delimiter}\`.`,
          span,
        )
      : script.refusal(`This address has no closing \`${delimiter}\`.`, span, fix);
  }
  if (/[IM]/.test(script.char))
    throw script.refusal(`${title} takes no \`${script.char}\` after an address.`);
  return { type: 'regex', regex, span };
}

function readAddress(script: SedScript, isLast: boolean): SedAddress | null {
  const { system, title, char, at: start } = script;
  const span = (): Span => [start, script.at];
  const number = (): number => {
    if (system === 'gnu') script.skipBlanks();
    return Number(script.take(DIGITS));
  };
  if (char === '/' || char === '\\') return readRegex(script);
  if (script.eat('$')) return { type: 'last', span: span() };
  if (/\d/.test(char)) {
    const line = number();
    if (!script.take(/[ \t]*~/y)) return { type: 'line', line, span: span() };
    const step = number();
    if (system !== 'gnu')
      throw script.refusal(`${title} has no addresses of the form \`first~step\`.`, span());
    return step > 0
      ? { type: 'every', first: line, step, span: span() }
      : { type: 'line', line, span: span() };
  }
  if (char !== '+' && char !== '~') return null;
  if (system === 'alpine' && char === '+' && !/\d/.test(script.text[start + 1])) return null;
  script.at++;
  const count = number();
  if (!isLast && (count > 0 || system !== 'gnu'))
    throw script.refusal(`\`${char}\` can only end a range, as in \`/start/,${char}2\`.`, span());
  if (char === '~' && system !== 'gnu')
    throw script.refusal(`${title} has no ranges that end in \`~N\`.`, span());
  return char === '+' || count === 0
    ? { type: 'more', count, span: span() }
    : { type: 'multiple', of: count, span: span() };
}

export function readSelector(script: SedScript): Selector {
  const { system, title } = script;
  const skipAroundComma = (hadComma: boolean): void => {
    const start = script.at;
    script.skipBlanks();
    if (system !== 'alpine' || start === script.at || !(hadComma || script.char === ',')) return;
    const span: Span = [start, script.at];
    throw script.refusal(
      `${title} takes no space beside the comma of a range.`,
      span,
      script.fix('Remove the space', span, ''),
    );
  };
  const first = readAddress(script, false);
  let last: SedAddress | null = null;
  skipAroundComma(false);
  if ((first || system === 'alpine') && script.eat(',')) {
    skipAroundComma(true);
    last = readAddress(script, true);
    if (!last)
      throw script.refusal('A range needs a second address after its comma.', [script.at - 1, script.at]);
    script.skipBlanks();
  }
  const isPrepend = !last && script.char === 'r';
  if (
    system === 'gnu' &&
    first?.type === 'line' &&
    first.line === 0 &&
    last?.type !== 'regex' &&
    !isPrepend
  ) {
    const message = 'Lines count from 1. Line 0 can only start a range that ends at a regex.';
    throw script.refusal(message, first.span, script.fix('Write `1`', first.span, '1'));
  }
  const negated = script.take(system === 'macos' ? /(?:![ \t]*)*/y : /!?/y) !== '';
  script.skipBlanks();
  if (script.char === '!') {
    throw script.refusal(
      'One `!` is all that a command can have.',
      undefined,
      script.fix('Remove it', [script.at, script.at + 1], ''),
    );
  }
  return { first, last, negated };
}
