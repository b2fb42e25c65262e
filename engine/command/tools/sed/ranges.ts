/**
 * Whether a command's addresses select the current line. The three agree on a plain range, and differ once
 * its first or last line is skipped, as it is by `n`, `N` or a branch.
 */
import type { ScriptRegex, SedAddress, Selector } from './commands.ts';
import type { SedQuirks } from './quirks.ts';

export interface CurrentLine {
  readonly line: number;
  readonly isLast: boolean;
  matches(regex: ScriptRegex): boolean;
}

export interface Range {
  isActive: boolean;
  /** A range that starts at a line number starts only once, except on macOS. */
  isSpent: boolean;
  /** Where `+N` or `~N` ends it. */
  endLine: number;
}

type Rule = (first: SedAddress, last: SedAddress, range: Range, position: CurrentLine) => boolean;

function isAt(address: SedAddress, position: CurrentLine): boolean {
  const { line } = position;
  switch (address.type) {
    case 'line':
      return line === address.line;
    case 'last':
      return position.isLast;
    case 'regex':
      return position.matches(address.regex);
    case 'every':
      return line >= address.first && (line - address.first) % address.step === 0;
    default:
      return true;
  }
}

/** The line at which a range that starts at `line` ends, or NaN if that is not a matter of counting. */
function endLineOf(last: SedAddress, line: number): number {
  if (last.type === 'more') return line + last.count;
  if (last.type === 'multiple') return line + last.of - (line % last.of);
  return last.type === 'line' ? last.line : NaN;
}

const gnuRule: Rule = (first, last, range, position) => {
  const { line } = position;
  if (!range.isActive) {
    if (first.type === 'line' ? range.isSpent || line < first.line : !isAt(first, position)) return false;
    range.isActive = range.isSpent = true;
    range.endLine = endLineOf(last, line);
    if (last.type === 'regex' && !(first.type === 'line' && first.line === 0)) return true;
    if (last.type === 'line' && line > last.line) {
      range.isActive = false;
      return first.type !== 'line' || line === first.line;
    }
  }
  range.isActive = Number.isNaN(range.endLine) ? !isAt(last, position) : line < range.endLine;
  return last.type !== 'line' || line <= last.line;
};

const macosRule: Rule = (first, last, range, position) => {
  const { line } = position;
  if (!range.isActive) {
    if (!isAt(first, position)) return false;
    range.endLine = endLineOf(last, line);
    range.isActive = !(line >= range.endLine);
    return true;
  }
  // `+N` closes only on the line after its last, which is then not tried as a new start.
  if (last.type === 'more') return (range.isActive = line <= range.endLine);
  range.isActive = last.type === 'line' ? line < last.line : !isAt(last, position);
  return last.type !== 'line' || line <= last.line;
};

const busyboxRule: Rule = (first, last, range, position) => {
  const { line } = position;
  const wasActive = range.isActive;
  if (!wasActive) {
    const starts =
      first.type === 'line' ? first.line > 0 && !range.isSpent && line >= first.line : isAt(first, position);
    if (!starts) return false;
    range.isSpent = true;
    range.endLine = endLineOf(last, line);
  }
  if (last.type === 'regex') range.isActive = !(wasActive && isAt(last, position));
  else range.isActive = last.type === 'last' ? !position.isLast : line < range.endLine;
  return true;
};

const RULES = { 'checks its end': gnuRule, 'starts again': macosRule, 'always selects': busyboxRule };

export function isPresent(address: SedAddress | null, { lineZero }: SedQuirks): address is SedAddress {
  return address !== null && !(address.type === 'line' && address.line === 0 && lineZero === 'is no address');
}

export function selects(
  { first, last, negated }: Selector,
  range: Range,
  position: CurrentLine,
  quirks: SedQuirks,
): boolean {
  if (!isPresent(last, quirks)) {
    if (!isPresent(first, quirks)) return !negated;
    const isThere = !range.isSpent && isAt(first, position);
    range.isSpent ||= isThere && quirks.lineHoldsOnce && first.type === 'line';
    return isThere !== negated;
  }
  return (first !== null && RULES[quirks.range](first, last, range, position)) !== negated;
}
