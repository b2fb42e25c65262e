/**
 * Patterns from marks. Parts that fit the marks are put together in every way, and tried in the order of their cost.
 * One that obeys the marks is run on a sample, and scored by what else it takes. Of those that take the same there,
 * only the best is offered. The work has a fixed limit, so the answer does not depend on the machine.
 */
import { type Message, msg, sentences } from '../../message.ts';
import type { Settings } from '../../options.ts';
import type { Task } from '../../reason/task.ts';
import type { Span } from '../../span.ts';
import { splitsPair } from '../../text.ts';
import { type Candidate, candidatesOf, hasAlternation, isPlaced } from './candidates.ts';
import { checked } from './check.ts';
import { ranked, type Tried } from './rank.ts';
import { type Scene, sceneOf } from './scene.ts';
import { misfitOf } from './score.ts';
import { type Marks, obeys, programOf, takesOf } from './takes.ts';

const OFFERED = 3;
const MOST_TRIED = 1200;
const MOST_RUN = 250;
/** The search ends when enough outcomes are this far ahead of all that is left. */
const MARGIN = 1;
const MOST_CHECKED = 40;
const MOST_OF_EQUALS = 6;

export interface Suggestion {
  pattern: string;
  /** The group that takes the wanted text. 0 is the whole match. */
  group: number;
  description: Message;
}

function* tried(scene: Scene, reading: Settings, { syntax }: Settings): Task<Tried[]> {
  const all: Tried[] = [];
  const misfits = new Map<string, number>();
  const heading = Math.min(scene.lines[0].text.length, scene.wanted[0][0]);
  // A portable BRE has no alternation.
  const canBeWritten = ({ pattern }: Candidate): boolean => syntax === 'ere' || !hasAlternation(pattern);
  const candidates = (yield* candidatesOf(scene, reading)).filter(canBeWritten);
  const best = new Map<string, number>();
  for (const candidate of candidates.slice(0, MOST_TRIED)) {
    yield;
    const { pattern, group, cost, body } = candidate;
    const better = [...best.values()].filter((score) => score + MARGIN < cost).length;
    if (pattern !== body.source && better > OFFERED) break;
    const program = programOf(pattern, reading);
    if (!program || !obeys(takesOf(program, group, scene.marked.text), scene.marked)) continue;
    const takes = [...takesOf(program, group, scene.text)];
    const outcome = takes.map(({ span }) => `${span[0]},${span[1]}`).join();
    const key = isPlaced(candidate) + outcome + takes.map(({ match }) => match[1] - match[0]).join();
    if (!misfits.has(key)) misfits.set(key, misfitOf(takes, scene, isPlaced(candidate)));
    best.set(outcome, Math.min(best.get(outcome) ?? Infinity, cost + misfits.get(key)!));
    const count = takes.filter(({ span }) => span[0] >= heading).length;
    if (all.push({ candidate, outcome, count, misfit: misfits.get(key)! }) === MOST_RUN) break;
  }
  return all;
}

function describe({ before, body, after }: Candidate): Message {
  if (before.edge?.startsWith('[^') && after.edge)
    return sentences(body.says, msg`It is not inside a longer word.`);
  if (before.source === '^' && after.source === '$')
    return body.source === '.+' ? msg`Matches each line.` : sentences(body.says, msg`It is the whole line.`);
  return sentences(body.says, before.says, body.source === '.+' && after.source === '$' ? null : after.says);
}

function tidied(text: string, spans: readonly Span[]): Span[] {
  const valid = spans.filter(([from, to]) => 0 <= from && from < to && to <= text.length);
  return [...new Map(valid.map((span) => [String(span), span])).values()].sort((a, b) => a[0] - b[0]);
}

/** A match is within one line, and never has half of a character. */
const canBeTaken = (text: string, span: Span): boolean =>
  !text.slice(...span).includes('\n') && !span.some((at) => splitsPair(text, at));

/** Up to three patterns in the syntax of `settings`, the likeliest first. */
export function* findSuggestions(text: string, given: Marks, settings: Settings): Task<Suggestion[]> {
  const marks = { wanted: tidied(text, given.wanted), unwanted: tidied(text, given.unwanted) };
  if (marks.wanted.length === 0 || !marks.wanted.every((span) => canBeTaken(text, span))) return [];
  const { locale, ignoreCase } = settings;
  const reading: Settings = {
    syntax: 'ere',
    dialect: 'posix',
    newline: false,
    lines: true,
    locale,
    ignoreCase,
  };
  const all = yield* tried(sceneOf(text, marks), reading, settings);
  const offered: Suggestion[] = [];
  let checks = 0;
  for (const equals of ranked(all, marks.wanted.length === 1)) {
    for (const candidate of equals.slice(0, MOST_OF_EQUALS)) {
      yield;
      checks++;
      const pattern = checked(candidate, text, marks, reading, settings);
      if (pattern === null) continue;
      offered.push({ pattern, group: candidate.group, description: describe(candidate) });
      break;
    }
    if (offered.length === OFFERED || checks >= MOST_CHECKED) break;
  }
  return offered;
}
