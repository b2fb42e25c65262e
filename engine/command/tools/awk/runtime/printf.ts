/** `printf` and `sprintf`. */
import { msg } from '../../../../message.ts';
import { doubt, type Place } from '../../../pipeline/problem.ts';
import { type FormatConversion, convertNumber, parseFormat } from './conversions.ts';
import type { RunState } from './state.ts';
import { cutCharacter, lengthOf, sliceOf } from './text.ts';
import { comparedNumber, toNumber, toText, type AwkValue } from './values.ts';

function character(state: RunState, value: AwkValue): string {
  const code = value === null ? null : comparedNumber(state, value);
  if (code === null)
    return (
      sliceOf(state, toText(state, value), 0, 1) ||
      (value === null ? '\0' : state.dialect.meet('emptyCharacter'))
    );
  const whole = Math.trunc(code);
  if (whole >= 0 && whole < 128) return String.fromCharCode(whole);
  if (!state.isBytes && state.dialect.meet('countsBytes')) throw cutCharacter(state);
  if (!(whole >= 0 && whole < (state.isBytes ? 0x100 : 0x110000)) || (whole >= 0xd800 && whole < 0xe000))
    throw doubt(msg`${String(whole)} is not the code of a character.`);
  return state.admit(String.fromCodePoint(whole));
}

function convert(state: RunState, value: AwkValue, conversion: FormatConversion): string {
  const { letter, flags, width, precision, source } = conversion;
  state.checkSize(width);
  if (letter !== 's' && letter !== 'c') return convertNumber(state, toNumber(state, value), conversion);
  let text = letter === 'c' ? character(state, value) : toText(state, value);
  if (letter === 'c' && (precision >= 0 || (width > 0 && !(text > '\0' && text < '\x80'))))
    throw state.unknown(source);
  if (precision >= 0) text = sliceOf(state, text, 0, precision);
  if (width === 0) return text;
  if (flags.includes('0') && !flags.includes('-') && state.quirks.padsTextWithZeros)
    throw state.unknown(source);
  const padding = ' '.repeat(Math.max(0, width - lengthOf(state, text)));
  return flags.includes('-') ? text + padding : padding + text;
}

/** For one place in a program, whose format seldom changes. */
export function formatter(
  state: RunState,
  place: Place,
): (format: string, values: readonly AwkValue[]) => string {
  let known = '';
  let parts: (string | FormatConversion)[] = [];
  let values: readonly AwkValue[] = [];
  let used = 0;
  const next = (): AwkValue => {
    if (used < values.length) return values[used++];
    if (state.quirks.padsArguments) return '';
    throw state.fatal(
      msg`There are too few values for the format \`${known.replaceAll('\n', '\\n')}\`.`,
      place,
    );
  };
  const withSizes = (part: FormatConversion): FormatConversion => {
    const width = part.takesWidth ? Math.trunc(toNumber(state, next())) : part.width;
    const precision = part.takesPrecision ? Math.trunc(toNumber(state, next())) : part.precision;
    if (Number.isNaN(width) || (part.takesPrecision && !(precision >= 0)))
      throw state.unknown(part.source, place);
    return { ...part, flags: width < 0 ? `${part.flags}-` : part.flags, width: Math.abs(width), precision };
  };
  return (format, given) => {
    if (format !== known) [known, parts] = [format, parseFormat(state, format)];
    values = given;
    used = 0;
    let text = '';
    for (const part of parts) {
      if (typeof part === 'string') text += part;
      else {
        const conversion = part.takesWidth || part.takesPrecision ? withSizes(part) : part;
        text += convert(state, next(), conversion);
      }
    }
    state.checkSize(text.length);
    state.spend(text.length + 50 * parts.length);
    return text;
  };
}
