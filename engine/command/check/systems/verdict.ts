/** How the other systems fare, as plain data for the page. */
import { type Message, msg, sentences } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import type { System } from '../../../systems/tools.ts';
import { splitsPair } from '../../../text.ts';
import { Unportable } from '../../pipeline/forms.ts';

/** A line, with its matches marked, or the stretch in which it differs from another. */
export interface Excerpt {
  text: string;
  marks: Span[];
}

export type SystemVerdict =
  | { kind: 'same' }
  /** It runs what the reference refuses. */
  | { kind: 'runs' }
  /**
   * `fragile`: it does the same with this subject, but reads something differently. `misreads`: it reads
   * something differently in a part that is not run.
   */
  | { kind: 'refused' | 'unknown' | 'fragile' | 'misreads'; message: Message }
  | {
      /** `regroups`: it finds the same matches for a bare pattern, with other groups in them. */
      kind: 'differs' | 'regroups';
      /** Such as `Output line 3`. */
      where: Message;
      /** What the reference has there, and what this one has. Null is nothing at all. */
      expected: Excerpt | null;
      actual: Excerpt | null;
      /** The construct at fault, in a sentence or two. */
      cause: Message | null;
      /** All that differs is the number of spaces before counts, as those of `uniq -c`. */
      isPadding?: true;
    };

export const SAME: SystemVerdict = { kind: 'same' };

export interface SystemRow {
  /** A system, or one of its tools. */
  title: string;
  system: System;
  /** It is a program that only some machines of its system run in place of the usual one. */
  isStandIn?: boolean;
  verdict: SystemVerdict;
}

/** The calls of one program. With `isPattern`, only its pattern is meant. */
export interface CoveredPart {
  name: string;
  calls: number;
  isPattern?: true;
  /** Each of these calls would have run, but the stage before it printed nothing. */
  isUnreached?: true;
}

/** What the verdict `same` is about. A program whose calls fare differently is in several lists. */
export interface Coverage {
  /** Run on each system, with some text to work on. */
  tried: CoveredPart[];
  /** Their arguments were compared, but no text reached them, or they are not run. */
  read: CoveredPart[];
  /** Other programs, calls in doubt, and a shell that does otherwise than bash. */
  skipped: CoveredPart[];
}

export interface SystemComparison<Rewrite> {
  /** What the rows are held against. */
  reference: string;
  /** What was compared. A `refusal` is the reference's, and `patterns` are those of tools that are not run. */
  about: 'output' | 'refusal' | 'patterns' | 'matches';
  /** The tools that were run or read. */
  tools: string[];
  coverage: Coverage;
  /** Empty when there is nothing to compare. */
  rows: SystemRow[];
  /** The number of lines that were tried, if that is not all of them. */
  triedLines: number | null;
  /** Null where nothing differs, and until it is worked out. `keeps` names the reading that it keeps, and `forms` what it writes. */
  portable: { rewrite: Rewrite; keeps: string; forms: string[] } | { reason: Message } | null;
}

/** A long computation, which can be dropped at each `yield`. */
export type Pausing<Result> = Generator<void, Result, void>;

/** It yields the comparison before it goes on to the rewrite. */
export type Comparing<Rewrite> = Generator<SystemComparison<Rewrite> | void, SystemComparison<Rewrite>, void>;

/** Every system runs on this much of the subject at most. */
export const COMPARED_CHARACTERS = 1_100_000;
/** Characters of a differing line that are shown before the first that differs, and from it on. */
const [LEAD, REST] = [12, 60];

/** The whole lines within the first `most` characters, up to the first that is longer than `longest`. */
export function comparedPart(
  subject: string,
  most = COMPARED_CHARACTERS,
  longest = most,
): { text: string; triedLines: number | null } {
  for (let start = 0, count = 0; start < subject.length; count++) {
    const end = subject.indexOf('\n', start) + 1 || subject.length;
    if (end > most || end - start > longest) return { text: subject.slice(0, start), triedLines: count };
    start = end;
  }
  return { text: subject, triedLines: null };
}

function wholeAt(text: string, at: number): number {
  return at - Number(splitsPair(text, at));
}

/** The part of a line around `at`. */
export function excerptAt({ text, marks }: Excerpt, at: number): Excerpt {
  const start = at > LEAD + 1 ? wholeAt(text, at - LEAD) : 0;
  const end = wholeAt(text, Math.min(text.length, at + REST));
  const shift = start - Number(start > 0);
  return {
    text: (start > 0 ? '…' : '') + text.slice(start, end) + (end < text.length ? '…' : ''),
    marks: marks
      .filter(([from, to]) => to >= start && from <= end)
      .map(([from, to]) => [Math.max(from, start) - shift, Math.min(to, end) - shift]),
  };
}

/** Two texts, each with the stretch marked in which it differs from the other. */
export function difference(
  where: Message,
  expected: string | null,
  actual: string | null,
  cause: Message | null,
): Extract<SystemVerdict, { where: Message }> {
  const [a, b] = [expected ?? '', actual ?? ''];
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  head = wholeAt(a, head);
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  if (splitsPair(a, a.length - tail)) tail--;
  const shown = (text: string | null): Excerpt | null =>
    text === null
      ? null
      : excerptAt({ text, marks: head + tail > 0 ? [[head, text.length - tail]] : [] }, head);
  return { kind: 'differs', where, expected: shown(expected), actual: shown(actual), cause };
}

export function isApart({ verdict }: SystemRow): boolean {
  return verdict.kind !== 'same';
}

export const isPadding = (verdict: SystemVerdict): boolean => 'isPadding' in verdict;

/** Throws unless a rewrite brought every row into line. `isPartly`: it has mended something, and kept the meaning. */
export function requireAgreement(rows: readonly SystemRow[], isPartly = false): void {
  const apart = rows.filter(isApart);
  const row = apart.find(({ verdict }) => verdict.kind !== 'unknown') ?? apart.at(0);
  if (!row) return;
  const { title, verdict } = row;
  const why = 'message' in verdict ? verdict.message : 'cause' in verdict ? verdict.cause : null;
  const outcome =
    verdict.kind === 'unknown'
      ? msg`Leftmost found no rewrite that is certain to work on ${title}.`
      : isPartly && verdict.kind === 'differs'
        ? msg`The other parts can be rewritten, but the output would still differ on ${title}, so Leftmost offers no rewrite.`
        : msg`Leftmost found no rewrite that gives the same result on ${title}.`;
  throw new Unportable(sentences(outcome, why));
}

/** Adds the rewrite, if one is called for. Mere doubt does not show that there is no portable form. */
export function* withRewrite<Rewrite>(
  comparison: SystemComparison<Rewrite>,
  search: Pausing<SystemComparison<Rewrite>['portable']> | null,
): Comparing<Rewrite> {
  if (comparison.triedLines === 0) {
    const verdict: SystemVerdict = {
      kind: 'unknown',
      message: msg`The first line of the subject is too long to compare.`,
    };
    comparison = {
      ...comparison,
      rows: comparison.rows.map((row) => (isApart(row) ? row : { ...row, verdict })),
      triedLines: null,
    };
  }
  const apart = comparison.rows.filter(isApart);
  if (apart.length === 0 || !search) return comparison;
  yield comparison;
  try {
    return { ...comparison, portable: yield* search };
  } catch (error) {
    if (!(error instanceof Unportable)) throw error;
    const isSure = apart.some(({ verdict }) => verdict.kind !== 'unknown' && !isPadding(verdict));
    return { ...comparison, portable: isSure ? { reason: error.reason } : null };
  }
}
