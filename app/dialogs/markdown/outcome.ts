/** What Markdown needs to know of the shared work, as questions to a worker and its answers. All of this is pure. */
import type { CommandView } from '../../../engine/command/check/describe.ts';
import { APP_LIMITS } from '../../limits.ts';
import { indexIn } from '../../view/lens.ts';
import { lineCount } from '../../words/visible.ts';
import { BLANK_WORK, type OpenWork } from '../../work/work.ts';
import type { FindingName, OutputOf } from '../../worker/findings/index.ts';
import type { Asked, PartialResults, Query } from '../../worker/messages.ts';
import type { Basics } from '../../worker/protocol.ts';

/** Only findings that are finished are in it. */
export type Outcome = Partial<Pick<Basics, 'reading' | 'tally' | 'selection'>> & {
  [Name in FindingName]?: OutputOf<Name>;
};

/** A subject of up to this many lines is shown whole. */
export const FEW_LINES = 8;
/** The matches among which those of the shown lines are looked for. */
const FIRST_MATCHES = 200;

export const isShort = ({ subject }: OpenWork): boolean => lineCount(subject) <= FEW_LINES;

/** The pipeline that Output shows. */
export function flowIn(view: CommandView, { flow, regex }: OpenWork): number {
  return flow !== null && flow < view.flows.length ? flow : (view.regexes[indexIn(view, regex)]?.flow ?? 0);
}

function questionsFor(work: OpenWork, { command: view }: Outcome): Asked {
  const { command: line, variables, system, replacement, occurrence, tests } = work;
  const from = { index: 0 };
  if (line === null) {
    const page = { from, onlyChanged: !isShort(work) };
    return {
      rows: { first: 0, end: FIRST_MATCHES },
      unmatched: true,
      ...(tests.length > 0 && { tests: tests.slice(0, APP_LIMITS.testLines).map(({ text }) => text) }),
      ...(replacement !== null && { output: { replacement, occurrence, page } }),
    };
  }
  const source = { line, variables, system };
  return {
    command: source,
    report: source,
    onSubject: source,
    elsewhere: source,
    ...(view && {
      printed: { ...source, flow: flowIn(view, work), stage: null, page: { from, onlyChanged: false } },
    }),
  };
}

/** It grows once, when a command has been read. */
export function queryFor(work: OpenWork, outcome: Outcome): Query {
  const { pattern, options, focus } = work.command === null ? work : BLANK_WORK;
  return {
    revision: 0,
    pattern,
    options,
    focus,
    viewport: [],
    stopped: false,
    asked: questionsFor(work, outcome),
  };
}

export function withResults(
  outcome: Outcome,
  { reading, tally, selection, found = [] }: PartialResults,
): Outcome {
  // The systems have been compared by the first answer. After it, only a rewrite is looked for.
  const finished = found.filter(({ name, output, isDone }) => output && (isDone || name === 'elsewhere'));
  return {
    ...outcome,
    ...(reading && { reading }),
    ...(tally && { tally }),
    ...(selection && { selection }),
    ...Object.fromEntries(finished.map(({ name, output }) => [name, output])),
  };
}

/** Whether nothing more is to come. */
export function isFinal(work: OpenWork, outcome: Outcome): boolean {
  const { reading, tally, selection, rows, unmatched } = outcome;
  if (tally?.state === 'refused') return true;
  const isAnswered = Object.keys(questionsFor(work, outcome)).every((name) => name in outcome);
  if (work.command !== null) return isAnswered;
  if (reading?.error) return true;
  const isCounted = tally?.state === 'done' && rows?.rows.length === Math.min(tally.count, FIRST_MATCHES);
  return isAnswered && isCounted && Boolean(unmatched?.lines) && selection?.kind !== 'none';
}
