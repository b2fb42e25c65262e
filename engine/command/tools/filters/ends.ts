/** What head and tail share. */
import { each } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Line } from '../../pipeline/stage.ts';
import { type Given, notRun } from './arguments.ts';

/** The units that are followed. Each system has more, and macOS head has none. */
const UNITS = each(/^([-+]?[1-9]\d{0,2})([kKmM])$/, /^(?!)/, /^([-+]?[1-9]\d{0,2})([km])$/);
/** macOS prints no heading for it. */
const NAME_OF_INPUT = each('standard input', null, 'standard input');

/** A count such as `2k`, in digits. Any other is left as it is. */
export function inDigits({ system }: CallReader, count: string): string {
  const [, number, unit] = UNITS[system].exec(count) ?? [];
  if (!unit) return count;
  return number.replace(/\d+/, (digits) => String(Number(digits) * (/k/i.test(unit) ? 2 ** 10 : 2 ** 20)));
}

/** What `-v` prints before the text. */
export function headingOf(reader: CallReader, { last, has, operands }: Given): Line[] {
  const verbose = last('v');
  if (!verbose) return [];
  const file = operands.at(0)?.text ?? '-';
  if (has('q') || /^<\(|\n/.test(file)) throw notRun(reader, verbose);
  const name = file === '-' ? NAME_OF_INPUT[reader.system] : file;
  return name === null ? [] : [{ text: `==> ${name} <==\n`, origin: -1, changes: null }];
}
