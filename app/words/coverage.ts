/** Words what a comparison found to be the same, and what it left out. */
import type { CoveredPart, SystemComparison, SystemRow } from '../../engine/command/check/systems/verdict.ts';
import { list, type List, type Message, msg, plural, sentences, type Slot } from '../../engine/message.ts';
import { SYSTEM_NAMES } from '../../engine/systems/tools.ts';

type Comparison = SystemComparison<unknown>;

/** The line under the editor has room for this many names in each list. */
const MOST_NAMES = 6;

/** A program that `earlier` has too is named by the number of its other calls. */
function namesOf(
  parts: readonly CoveredPart[],
  earlier: readonly CoveredPart[],
  joined: List['joined'],
): List {
  const names = parts.map(({ name, calls, isPattern }): Slot => {
    if (isPattern) return plural(calls, msg`the pattern of ${name}`, msg`the patterns of ${name}`);
    if (!earlier.some((other) => other.name === name)) return name;
    return plural(calls, msg`another ${name}`, msg`${calls} more calls of ${name}`);
  });
  if (names.length <= MOST_NAMES) return list(names, joined);
  return list([...names.slice(0, MOST_NAMES - 1), msg`${names.length - MOST_NAMES + 1} more`]);
}

const isSame = ({ verdict }: SystemRow): boolean => verdict.kind === 'same';
export const differsInPadding = ({ verdict }: SystemRow): boolean => 'isPadding' in verdict;

/** The systems on which every row passes. A stand-in, such as mawk, has a line of its own. */
function systemsWhere({ rows, reference }: Comparison, passes: (row: SystemRow) => boolean): string[] {
  const own = rows.filter(({ isStandIn }) => !isStandIn);
  const failing = new Set(own.filter((row) => !passes(row)).map(({ system }) => system));
  const names = own.flatMap(({ system }) => (failing.has(system) ? [] : SYSTEM_NAMES[system]));
  return [...new Set(names)].filter((name) => name !== reference);
}

/** Whether something was really run, so that the message of `sameInWords` may have a tick. */
export const earnsTick = (comparison: Comparison): boolean =>
  comparison.about !== 'refusal' && comparison.coverage.tried.length > 0 && sameInWords(comparison) !== null;

/**
 * Such as `grep and sed: same on macOS and Alpine. Not compared: perl, date.` It is about the systems on which nothing
 * differs, or only padding does. Null if there is none.
 */
export function sameInWords(comparison: Comparison): Message | null {
  const { about, coverage, triedLines } = comparison;
  const { tried, read, skipped } = coverage;
  const [same, padded] = [isSame, differsInPadding].map((passes) => systemsWhere(comparison, passes));
  if (same.length + padded.length === 0) return null;
  const systems = list([...same, ...padded]);
  if (about === 'refusal')
    return plural(same.length, msg`${systems} rejects it too.`, msg`${systems} reject it too.`);
  const left = skipped.length > 0 && msg`Not compared: ${namesOf(skipped, [...tried, ...read], 'comma')}.`;
  if (tried.length === 0)
    return sentences(
      read.length > 0 && msg`Read in the same way on ${systems}, but not run: ${namesOf(read, [], 'comma')}.`,
      left,
    );
  const tools = namesOf(tried, [], 'and');
  const unreached = read.filter(({ isUnreached }) => isUnreached);
  const unrun = read.filter(({ isUnreached }) => !isUnreached);
  return sentences(
    padded.length > 0
      ? msg`${tools}: same on ${systems}, except for padding on ${list(padded)}.`
      : msg`${tools}: same on ${systems}.`,
    triedLines !== null &&
      plural(
        triedLines,
        msg`Only the first line was tried.`,
        msg`Only the first ${triedLines} lines were tried.`,
      ),
    unreached.length > 0 && msg`No text reaches ${namesOf(unreached, tried, 'or')}.`,
    unrun.length > 0 && msg`Not run: ${namesOf(unrun, tried, 'comma')}.`,
    left,
  );
}
