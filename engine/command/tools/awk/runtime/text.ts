/**
 * Text as an awk counts, cuts and orders it. Our strings are UTF-16. gawk counts characters and the others count
 * bytes, which comes to the same while all text is ASCII.
 */
import { msg } from '../../../../message.ts';
import { fromBytes, isAscii, toBytes } from '../../../pipeline/bytes.ts';
import { doubt } from '../../../pipeline/problem.ts';
import type { RunState } from './state.ts';
import { KeyText, looksLike, toText, UNSURE_KEY, type AwkValue } from './values.ts';

/** What this awk counts in `text`, where that is not our units. */
function unitIn(state: RunState, text: string): 'bytes' | 'characters' | null {
  if (state.isAscii || state.isBytes) return null;
  state.spend(text.length >> 3);
  if (isAscii(text)) return null;
  return state.dialect.meet('countsBytes') ? 'bytes' : /[\ud800-\udbff]/.test(text) ? 'characters' : null;
}

export function cutCharacter({ title }: RunState): Error {
  return doubt(msg`${title} counts bytes, so it splits a multibyte character here.`);
}

export function lengthOf(state: RunState, text: string): number {
  const unit = unitIn(state, text);
  if (!unit) return text.length;
  state.spend(text.length);
  return unit === 'bytes' ? toBytes(text).length : [...text].length;
}

/** `start` and `end` count from 0, and are not negative. */
export function sliceOf(state: RunState, text: string, start: number, end: number): string {
  const unit = unitIn(state, text);
  if (!unit) return text.slice(start, end);
  state.spend(text.length);
  const slice =
    unit === 'bytes' ? fromBytes(toBytes(text).slice(start, end)) : [...text].slice(start, end).join('');
  if (slice === null) throw cutCharacter(state);
  return slice;
}

export function charactersOf(state: RunState, text: string): string[] {
  if (unitIn(state, text) === 'bytes') throw cutCharacter(state);
  return [...text];
}

export function withCase(state: RunState, text: string, isUpper: boolean): string {
  const change = (part: string): string => (isUpper ? part.toUpperCase() : part.toLowerCase());
  state.spend(text.length);
  if (state.isAscii || isAscii(text)) return change(text);
  if (state.isBytes || state.dialect.meet('changesAsciiCaseOnly')) return text.replace(/[a-z]+/gi, change);
  return text.replace(/\p{Changes_When_Casemapped}/gu, (char) => {
    const changed = change(char);
    if (changed.length === char.length) return changed;
    if (char !== 'ß')
      throw doubt(
        msg`The text contains “${char}”. The systems convert the case of this character differently.`,
      );
    return char;
  });
}

/** For comparing under `IGNORECASE`. */
export function folded(state: RunState, text: string): string {
  return state.ignoreCase ? withCase(state, text, false) : text;
}

/** In the order of the code points, which is that of the bytes. */
export function compareTexts(state: RunState, left: string, right: string): number {
  [left, right] = [folded(state, left), folded(state, right)];
  if (left === right) return 0;
  if (!state.isAscii && /[\ud800-\udbff]/.test(left + right)) [left, right] = [toBytes(left), toBytes(right)];
  return left < right ? -1 : 1;
}

export function compareNumbers(left: number, right: number): number {
  if (left < right) return -1;
  if (left > right) return 1;
  // Some awks compare by subtracting, and infinity less infinity is no number either.
  if (left - right === 0) return 0;
  throw doubt(msg`The program compares a value that is not a finite number. Each awk does this differently.`);
}

/** `holds` is the relation, as a test of the order. `byText` orders the two if they are not both numbers. */
export function relate(
  state: RunState,
  left: AwkValue,
  right: AwkValue,
  holds: (order: number) => boolean,
  byText = compareTexts,
): boolean {
  const first = typeof right === 'string' ? null : looksLike(state, left);
  const second = first === null ? null : looksLike(state, right);
  const asNumbers = second === null ? null : holds(compareNumbers(first!, second));
  if (asNumbers !== null && !(left instanceof KeyText || right instanceof KeyText)) return asNumbers;
  const asTexts = holds(byText(state, toText(state, left), toText(state, right)));
  if (asNumbers === !asTexts) throw doubt(UNSURE_KEY);
  return asTexts;
}
