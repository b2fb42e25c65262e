/**
 * One piece of work with its undo history, as a value. The history lives here and not in the editors, so a step
 * can change several fields at once, and Undo can never bring in another piece's text.
 */
import type { Text } from '@codemirror/state';
import type { ExerciseForm, LastSave } from './saved.ts';
import {
  changedFields,
  FIRST_MATCH,
  type Focus,
  type OpenWork,
  type WorkPosition,
  positionOf,
  type ReadFile,
  type TestLine,
  toText,
  USUAL_SCREEN,
} from './work.ts';

/** What Undo brings back. Ropes share their unchanged parts, so a copy for each step is cheap. */
interface Version {
  work: OpenWork;
  file: ReadFile | null;
}

/** A line that the panels show in place of the subject. */
interface StandIn {
  line: TestLine;
  text: Text;
  /** Its place among the tests. Any other line becomes a test when it is edited. */
  index: number | null;
  /** The focus in the real subject. */
  focus: Focus;
  /** The last step before it came in. */
  since: Version | undefined;
}

export interface WorkPiece extends Version {
  /** Names it in this tab, in the tab's history, and as the writer of its draft. */
  id: string;
  /** A link or an example is borrowed until it is edited. An exercise keeps its own answer. */
  owner: 'user' | 'borrowed' | 'exercise';
  saved: LastSave | null;
  done: readonly Version[];
  undone: readonly Version[];
  typing: Typing | null;
  standIn: StandIn | null;
  exerciseForm?: ExerciseForm;
}

/** Keystrokes with the same `run`, and no pause between them, are one step. */
export interface Typing {
  run: string;
  at: number;
}

export type PieceChange = Partial<OpenWork> & Partial<Pick<Version, 'file'>>;

const PAUSE_MS = 500;
const MOST_STEPS = 500;
/** An edit copies the line that it is in, so a subject with very long lines gets a shorter history. */
const HISTORY_CHARACTERS = 100_000_000;
/** The fields that can change without changing the matches. */
const BESIDE_MATCHING: readonly string[] = ['title', 'note', 'replacement', 'occurrence', 'tests', 'second'];
/** The fields that an exercise keeps, or that hold nothing typed. */
const ANSWER: readonly string[] = ['pattern', 'command', 'options', 'system'];

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).reduce((id, part) => id + part.toString(36), '');
}

export function newPiece(
  work: OpenWork,
  owner: WorkPiece['owner'],
  rest: Partial<WorkPiece> = {},
): WorkPiece {
  const blank = { file: null, saved: null, done: [], undone: [], typing: null, standIn: null };
  const piece = { id: randomId(), work: { ...work, debugged: null }, owner, ...blank, ...rest };
  // A draft is written only at an edit, so what it says of the screen may be long out of date.
  return look(piece, rest.saved ? USUAL_SCREEN : { debugged: work.debugged });
}

export function isUnsaved({ owner, saved, work, file, exerciseForm }: WorkPiece): boolean {
  return (
    owner === 'user' &&
    (!saved ||
      saved.isPartial ||
      saved.file !== file ||
      saved.draft.exerciseForm !== exerciseForm ||
      changedFields(saved.work, work).length > 0)
  );
}

/** The work as the panels show it. */
export function shownWork({ work, standIn }: WorkPiece): OpenWork {
  return standIn ? { ...work, subject: standIn.text } : work;
}

/** The work as it is saved and linked. */
export function keptWork({ work, standIn }: WorkPiece): OpenWork {
  if (!standIn) return work;
  const debugged = { line: standIn.index ?? standIn.line, focus: work.focus, step: work.step };
  return { ...work, focus: standIn.focus, step: null, debugged };
}

export function changesMatches(before: OpenWork, after: OpenWork): boolean {
  return changedFields(before, after).some((field) => !BESIDE_MATCHING.includes(field));
}

/** If `debugged` is given, the rest is about the real subject. A test that is not there is passed over. */
export function look(piece: WorkPiece, { debugged, ...position }: Partial<WorkPosition>): WorkPiece {
  if (debugged === undefined) return { ...piece, work: { ...piece.work, ...position } };
  const plain = look(endStandIn(piece), position);
  const line =
    debugged && (typeof debugged.line === 'number' ? plain.work.tests.at(debugged.line) : debugged.line);
  return line ? look(beginStandIn(plain, line), { focus: debugged.focus, step: debugged.step }) : plain;
}

export function beginStandIn(piece: WorkPiece, line: TestLine): WorkPiece {
  const index = piece.work.tests.indexOf(line);
  const standIn = {
    line,
    text: toText(line.text),
    index: index < 0 ? null : index,
    focus: keptWork(piece).focus,
    since: piece.done.at(-1),
  };
  return { ...look(piece, { focus: FIRST_MATCH, step: null }), standIn, typing: null };
}

export function endStandIn(piece: WorkPiece): WorkPiece {
  const { standIn } = piece;
  return standIn ? { ...look(piece, { focus: standIn.focus, step: null }), standIn: null } : piece;
}

/** The stand-in follows its test through edits, and ends when the test goes or the real subject changes. */
function followTest({ standIn, work: before }: WorkPiece, { tests, subject }: OpenWork): StandIn | null {
  if (!standIn || subject !== before.subject) return null;
  if (standIn.index === null || tests === before.tests) return standIn;
  const moved = tests.indexOf(standIn.line);
  if (moved >= 0) return { ...standIn, index: moved };
  if (tests.length !== before.tests.length) return null;
  const line = tests[standIn.index];
  return { ...standIn, line, text: line.text === standIn.line.text ? standIn.text : toText(line.text) };
}

function become(piece: WorkPiece, { work, file }: Version, standIn = followTest(piece, work)): WorkPiece {
  const fields = changedFields(piece.work, work);
  const isAnswer = piece.owner === 'exercise' && fields.every((field) => ANSWER.includes(field));
  const next: WorkPiece = { ...piece, work, file, standIn, owner: isAnswer ? 'exercise' : 'user' };
  const focus = piece.standIn && !standIn ? piece.standIn.focus : work.focus;
  return changesMatches(shownWork(piece), shownWork(next)) ? look(next, { focus, step: null }) : next;
}

function record(before: WorkPiece, after: WorkPiece, typing: Typing | null): WorkPiece {
  const goesOn = typing && before.typing?.run === typing.run && typing.at - before.typing.at < PAUSE_MS;
  const { length, lines } = after.work.subject;
  const room = Math.max(10, Math.min(MOST_STEPS, Math.floor((HISTORY_CHARACTERS * lines) / (length + 1))));
  const done = goesOn ? before.done : [...before.done, { work: before.work, file: before.file }].slice(-room);
  return { ...after, done, undone: [], typing };
}

/** One step, however many fields it changes. `subject` is the real subject. */
export function edit(piece: WorkPiece, change: PieceChange, typing: Typing | null = null): WorkPiece {
  const { file = piece.file, ...fields } = change;
  const work = { ...piece.work, ...fields };
  if (changedFields(piece.work, work).length === 0) return { ...piece, work, file };
  return record(piece, become(piece, { work, file }), typing);
}

/** Edits the text that the subject's editor shows: the subject, or the line that stands in for it. */
export function editShown(
  piece: WorkPiece,
  text: Text,
  focus: Focus,
  typing: Typing | null = null,
): WorkPiece {
  const { standIn, work, file } = piece;
  if (!standIn) return edit(piece, { subject: text, focus }, typing);
  const line = { ...standIn.line, text: text.toString() };
  const index = standIn.index ?? work.tests.length;
  const version = { work: { ...work, tests: work.tests.toSpliced(index, 1, line), focus }, file };
  return record(piece, become(piece, version, { ...standIn, line, text, index }), typing);
}

function travel(piece: WorkPiece, from: 'done' | 'undone', to: 'done' | 'undone'): WorkPiece {
  const version = piece[from].at(-1);
  if (!version) return piece;
  const { work, file, standIn } = piece;
  const touchesText = version.work.subject !== work.subject || version.work.tests !== work.tests;
  // In the debugger, text from before it is out of sight, so taking it back would go unnoticed.
  if (standIn && from === 'done' && version === standIn.since && touchesText) return piece;
  const focus = version.work.subject === work.subject ? work.focus : version.work.focus;
  const position = { ...positionOf(work), focus };
  const next = become(piece, { work: { ...version.work, ...position }, file: version.file });
  const rest = piece[from].slice(0, -1);
  return {
    ...next,
    [from]: rest,
    [to]: [...piece[to], { work, file }],
    typing: null,
    standIn: next.standIn?.since === version ? { ...next.standIn, since: rest.at(-1) } : next.standIn,
  };
}

export const undo = (piece: WorkPiece): WorkPiece => travel(piece, 'done', 'undone');
export const redo = (piece: WorkPiece): WorkPiece => travel(piece, 'undone', 'done');
