/** A pattern, its input and its matches, as blocks of Markdown. */
import { list, type Message, msg, plural, sentences } from '../../../engine/message.ts';
import { DIALECT_NAMES } from '../../../engine/options.ts';
import { inWords, t } from '../../locales/words.ts';
import type { MatchOptions, OpenWork } from '../../work/work.ts';
import type { Groups } from '../../worker/protocol.ts';
import { judge } from '../../worker/verdict.ts';
import { captioned, chooseLines, debuggedPart, inputPart, outputPart, quoted } from './excerpts.ts';
import { isShort, type Outcome } from './outcome.ts';
import { bullets, prose } from './syntax.ts';

const MOST = { matches: 10, groups: 9, failures: 3, linesWith: 4 };

function optionsOf({ syntax, dialect, locale, ignoreCase, lines, ...flags }: MatchOptions): Message {
  const named = [
    `${DIALECT_NAMES[dialect]} ${syntax.toUpperCase()}`,
    ignoreCase && msg`ignore case`,
    locale === 'C' && msg`C locale`,
    locale === 'czech' && msg`Czech locale`,
    lines ? msg`line by line` : msg`whole text`,
    ...(lines
      ? []
      : [flags.newline && '`REG_NEWLINE`', flags.notBol && '`REG_NOTBOL`', flags.notEol && '`REG_NOTEOL`']),
  ];
  return msg`**Pattern** (${list(
    named.filter((name) => name !== false),
    'comma',
  )})`;
}

/** The first matches, and the selected one. */
function knownMatches({ rows, selection }: Outcome): Groups[] {
  const first = rows?.rows ?? [];
  return selection?.kind === 'match' && selection.index >= first.length
    ? [...first, selection.groups]
    : first;
}

/** The line in hand, the first line without a match, and the first lines with one. */
function usefulLines({ subject }: OpenWork, outcome: Outcome): number[] {
  const { selection, unmatched } = outcome;
  const lineAt = (at: number): number => subject.lineAt(at).number;
  const inHand =
    selection?.kind === 'match' ? selection.groups[0] : selection?.kind === 'line' ? selection.line : null;
  const withMatch = [...new Set(knownMatches(outcome).map(([match]) => lineAt(match![0])))];
  const runs = [...(unmatched?.lines?.runs.slice(0, 4) ?? [])];
  const without = runs.flatMap((at, i) => {
    const line = lineAt(at);
    return i % 2 === 0 ? [line, Math.min(line + 1, lineAt(runs[i + 1]))] : [];
  });
  return [...(inHand ? [lineAt(inHand[0])] : []), ...withMatch.slice(0, MOST.linesWith), ...without];
}

function matchesPart({ subject }: OpenWork, outcome: Outcome, lines: number[]): string[] {
  const textOf = (span: Groups[number]): Message | string =>
    span ? quoted(subject.sliceString(...span)) : msg`unset`;
  const items = knownMatches(outcome)
    .map((groups) => ({ groups, line: subject.lineAt(groups[0]![0]).number }))
    .filter(({ line }) => lines.includes(line))
    .slice(0, MOST.matches)
    .map(({ groups: [match, ...groups], line }) => {
      const parts = groups.slice(0, MOST.groups).map((span, i) => msg`group ${i + 1}: ${textOf(span)}`);
      const shown = list(groups.length > MOST.groups ? [...parts, '…'] : parts, 'comma');
      const [number, text] = [String(line), textOf(match)];
      return groups.length > 0 ? t`Line ${number}: ${text} (${shown})` : t`Line ${number}: ${text}`;
    });
  const isAll = outcome.tally?.state === 'done' && outcome.tally.count === items.length;
  return items.length > 0
    ? [inWords(isAll ? msg`**Matches**` : msg`**Some of the matches**`), bullets(items)]
    : [];
}

function replacedPart(work: OpenWork, { output }: Outcome): string[] {
  const {
    replacement,
    occurrence: { nth, onward },
  } = work;
  if (replacement === null) return [];
  const which = !onward
    ? msg`only match number ${nth}`
    : nth > 1
      ? msg`match ${nth} and all later matches`
      : msg`every match`;
  const head = replacement
    ? captioned(msg`**Replacement** (${which})`, replacement)
    : [t`**Replacement** (${which}): empty`];
  const errors = output?.notes.filter(({ severity }) => severity === 'error') ?? [];
  if (!output?.page?.lines.length) return [...head, ...errors.map(({ message }) => prose(message))];
  const caption = (_: number, isAll: boolean): Message => {
    if (isShort(work)) return isAll ? msg`**Output**` : msg`**Output** (the first lines)`;
    return isAll ? msg`**Output** (only the changed lines)` : msg`**Output** (the first changed lines)`;
  };
  return [...head, ...outputPart(output.page, caption)];
}

function countOf({ options }: OpenWork, { reading, tally, unmatched }: Outcome): string {
  if (reading?.error) return t`The pattern is not valid. ${prose(reading.error.message)}`;
  if (tally?.state === 'refused') return t`The search gave up. ${prose(tally.message ?? '')}`;
  if (tally?.state !== 'done') return t`The search had not finished.`;
  const { count } = tally;
  if (count === 0) return t`No match.`;
  const missed = options.lines ? (unmatched?.lines?.count ?? 0) : 0;
  return inWords(
    sentences(
      plural(count, msg`${count} match.`, msg`${count} matches.`),
      missed > 0 && plural(missed, msg`${missed} line has no match.`, msg`${missed} lines have no match.`),
    ),
  );
}

function testsPart({ tests }: OpenWork, outcome: Outcome): string[] {
  const verdicts =
    outcome.tests?.found.map((found, i) => ({ ...judge(tests[i], found), test: tests[i] })) ?? [];
  if (verdicts.length === 0) return [];
  const failing = verdicts.filter(({ passes }) => !passes);
  const items = failing.slice(0, MOST.failures).map(({ test, detail }) => {
    const line = quoted(test.text);
    if (detail === 'gave up') return msg`The search gave up on ${line}.`;
    if (!test.mustMatch) return msg`The line ${line} must not match, but it does.`;
    if (detail === 'no match') return msg`The line ${line} must match, but it does not.`;
    return msg`The line ${line} matches, but not in the way that the test expects.`;
  });
  const passing = verdicts.length - failing.length;
  const head = plural(
    passing,
    msg`**Tests:** ${passing} of ${tests.length} passes.`,
    msg`**Tests:** ${passing} of ${tests.length} pass.`,
  );
  return [inWords(head), bullets(items.map((item) => inWords(item)))];
}

export function patternBlocks(work: OpenWork, outcome: Outcome): string[] {
  const lines = chooseLines(work, usefulLines(work, outcome));
  return [
    ...captioned(optionsOf(work.options), work.pattern),
    ...(work.debugged ? debuggedPart(work) : inputPart(work, lines)),
    ...matchesPart(work, outcome, lines),
    ...replacedPart(work, outcome),
    t`**Result:** ${countOf(work, outcome)}`,
    ...testsPart(work, outcome),
  ];
}
