/** The desk of this tab, the open work as the panels read it, and every way to edit that work. */
import type { ChangeSet, Text } from '@codemirror/state';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { CommandSource } from '../../engine/command/line/read.ts';
import { renumbered } from '../../engine/references.ts';
import { withLineFeeds } from '../lineEnds.ts';
import { outdateNotices } from '../notices.ts';
import type { Reached } from '../worker/findings/reaching.ts';
import { withGroups } from '../worker/verdict.ts';
import { type Desk, newDesk } from './desk.ts';
import { diffText } from './diffText.ts';
import {
  beginStandIn,
  changesMatches,
  edit,
  editShown,
  endStandIn,
  keptWork,
  look,
  type WorkPiece,
  redo,
  shownWork,
  type Typing,
  undo,
} from './piece.ts';
import { typingTime } from './typingClock.ts';
import {
  changedFields,
  FIRST_MATCH,
  type Focus,
  type MatchOptions,
  type OpenFile,
  type OpenWork,
  type WorkPosition,
  type TestLine,
  toText,
} from './work.ts';

export const useDesk = create<Desk>(newDesk);

/** `groups` are the new numbers of the groups, for the replacement and the tests to follow. */
export type MatchingChange = Pick<WorkChange, 'pattern' | 'options'> & { groups?: number[] };

/** How the panels see a command: as the regex at its cursor, on the text that reaches it. None of it is saved. */
export interface Lens {
  /** The command as it was last read. */
  source: CommandSource;
  pattern: string;
  options: MatchOptions;
  /** Null when it is the subject. */
  text: Text | null;
  /**
   * Why the regex gets no verdict: no text reaches it, we cannot tell which does, that is still being worked out, or
   * the user has chosen to see other text. `perl` is for a `-P` pattern that is not run.
   */
  untried: 'nothing' | 'unknown' | 'pending' | 'hidden' | 'perl' | null;
  /** The answer that `text` was made from. */
  reached: Reached | null;
  /** The regex of the command that a change is written to. */
  writesTo: number | null;
  /** The options that can be written into the command. */
  settable: readonly string[];
}

export interface WorkState extends OpenWork {
  /** Goes up whenever the matches may have changed. Results are current only for the same revision. */
  revision: number;
  /** The revision since which the pattern and its options are as they are now. */
  patternSince: number;
  /** Goes up when other work is loaded, as opposed to this work being edited. */
  loads: number;
  /** Set when the subject came from `before` by an edit, so that only the edit need go to the worker. */
  lastEdit: { before: Text; changes: ChangeSet } | null;
  /** The line that stands in for the subject in the debugger, and whether it is one of the tests. */
  standIn: { line: TestLine; isTest: boolean } | null;
  /** Whether `subject` is the text that reaches a command's regex, and not the user's. */
  isDerived: boolean;
  untried: Lens['untried'];
  /** There is a command, and its regex is not known yet. */
  isUnread: boolean;
  file: OpenFile | null;
  lens: Lens | null;
  /** Comes with the lens, since the code of command mode is loaded on demand. */
  writeToCommand?(change: MatchingChange, onDone?: () => void): void;
}

/** Follows `useDesk`. To change it, call one of the functions below. */
export const useWork = create<WorkState>(() => ({
  ...useDesk.getState().open.work,
  revision: 0,
  patternSince: 0,
  loads: 0,
  lastEdit: null,
  standIn: null,
  isDerived: false,
  untried: null,
  isUnread: false,
  file: null,
  lens: null,
}));

/** The editor's own account of each text that it made, which saves comparing it with the one before. */
const typed = new WeakMap<Text, NonNullable<WorkState['lastEdit']>>();

function throughLens(piece: WorkPiece, lens: Lens | null): OpenWork {
  const work = shownWork(piece);
  if (work.command === null) return work;
  const { pattern = '', options = work.options, text = null } = lens ?? {};
  return { ...work, pattern, options, subject: (!piece.standIn && text) || work.subject };
}

function show(open: WorkPiece, before: WorkPiece, lens = useWork.getState().lens): void {
  const last = useWork.getState();
  const isLoad = open.id !== before.id;
  if (isLoad || open.work.command === null) lens = null;
  const work = throughLens(open, lens);
  const isDerived = work.subject === lens?.text;
  let { lastEdit } = last;
  if (work.subject !== last.subject) {
    const known = typed.get(work.subject);
    typed.delete(work.subject);
    const isOtherText = isLoad || !open.standIn !== !before.standIn || isDerived || last.isDerived;
    lastEdit =
      known ?? (isOtherText ? null : { before: last.subject, changes: diffText(last.subject, work.subject) });
  }
  // A command changes the matches only by way of the lens.
  const { command, variables } = last;
  const awaitsPrediction =
    open.owner === 'borrowed' && work.subject.length === 0 && useDesk.getState().course?.lesson;
  const untried = open.standIn ? null : (lens?.untried ?? (awaitsPrediction ? 'nothing' : null));
  const isChanged = !untried !== !last.untried || changesMatches(last, { ...work, command, variables });
  const revision = last.revision + Number(isLoad || isChanged);
  const isOtherPattern =
    isLoad || work.pattern !== last.pattern || JSON.stringify(work.options) !== JSON.stringify(last.options);
  useWork.setState({
    ...work,
    revision,
    patternSince: isOtherPattern ? revision : last.patternSince,
    loads: last.loads + Number(isLoad),
    lastEdit,
    standIn: open.standIn && { line: open.standIn.line, isTest: open.standIn.index !== null },
    isDerived,
    untried,
    isUnread: work.command !== null && !lens,
    file: open.file,
    lens,
  });
}

useDesk.subscribe(({ open }, { open: before }) => {
  if (open.id !== before.id || changedFields(open.work, before.work).length > 0) outdateNotices();
  if (open.work !== before.work || open.standIn !== before.standIn || open.file !== before.file)
    show(open, before);
});

export function setLens(lens: Lens, writeToCommand: WorkState['writeToCommand']): void {
  const { open } = useDesk.getState();
  const shown = useWork.getState().lens;
  if (!shown) useWork.setState({ writeToCommand });
  if (!shallow(shown, lens)) show(open, open, lens);
}

/** Calls `act` once, as soon as the open piece passes the test. */
export function onceOpen(test: (piece: WorkPiece) => boolean, act: () => void): void {
  const check = ({ open }: Desk): void => {
    if (!test(open)) return;
    stop();
    act();
  };
  const stop = useDesk.subscribe(check);
  check(useDesk.getState());
}

function update(transition: (piece: WorkPiece) => WorkPiece): void {
  useDesk.setState(({ open }) => ({ open: transition(open) }));
}

function typing(run: string | undefined): Typing | null {
  return run === undefined ? null : { run, at: typingTime() };
}

/** The work as it is saved and linked: with the real subject, even while a test line stands in. */
export function ownWork(): OpenWork {
  return keptWork(useDesk.getState().open);
}

/** `subject` is the real one, even while a test line stands in. */
export type WorkChange = Partial<Omit<OpenWork, 'options'>> & { options?: Partial<MatchOptions> };

/** One step for Undo. For a keystroke, `run` names the field that is typed in, and a run of them is one step. */
export function changeWork({ options, ...fields }: WorkChange, run?: string): void {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  update((piece) => {
    const old = piece.work.options;
    const isSame = Object.entries(options ?? {}).every(
      ([name, value]) => old[name as keyof MatchOptions] === value,
    );
    return edit(
      piece,
      { ...Object.fromEntries(given), options: isSame ? old : { ...old, ...options } },
      typing(run),
    );
  });
}

/** The tests with their expected groups under new numbers. Undefined if they stay as they are. */
export function testsWithGroups(groups: number[] | undefined): TestLine[] | undefined {
  const { tests } = ownWork();
  const moved = tests.map((test) => withGroups(test, groups));
  return shallow(moved, tests) ? undefined : moved;
}

/** The way to apply a fix. In command mode it is written into the command, a moment later or not at all. */
export function changeMatching({ pattern, options, groups }: MatchingChange, onDone?: () => void): void {
  const { command, replacement, lens, writeToCommand } = useWork.getState();
  if (command !== null) return void (lens && writeToCommand!({ pattern, options, groups }, onDone));
  changeWork({
    pattern,
    options,
    replacement: (groups && replacement && renumbered(replacement, groups)) ?? undefined,
    tests: testsWithGroups(groups),
  });
  onDone?.();
}

/** False from an edit of a command until it has been read, since a change cannot be written into it meanwhile. */
export function isRead(): boolean {
  const { command, variables, system, lens } = useWork.getState();
  const read = lens?.source;
  return (
    command === null ||
    (read?.line === command && read.system === system && shallow(read.variables, variables))
  );
}

/** Whether a fix that was made at this revision is one for the pattern as it is now. */
export function isOfPattern({ revision }: { revision: number }): boolean {
  return revision >= useWork.getState().patternSince && isRead();
}

/** False for options that the command has no way to say. */
export function canChangeMatching({ options = {} }: MatchingChange): boolean {
  const { lens } = useWork.getState();
  return Object.entries(options).every(
    ([name, value]) =>
      !lens || lens.settable.includes(name) || lens.options[name as keyof MatchOptions] === value,
  );
}

/** An edit in the subject's editor. */
export function editSubject(subject: Text, changes: ChangeSet, run?: string): void {
  const { subject: before, focus } = useWork.getState();
  const at = focus.kind === 'cursor' && focus.at <= before.length ? focus.at : null;
  const isGone = at !== null && changes.touchesRange(0) && changes.touchesRange(before.length);
  const moved: Focus =
    at === null ? focus : isGone ? FIRST_MATCH : { kind: 'cursor', at: changes.mapPos(at) };
  typed.set(subject, { before, changes });
  update((piece) => editShown(piece, subject, moved, typing(run)));
}

export function convertLineEnds(): void {
  update((piece) => editShown(piece, toText(withLineFeeds(String(shownWork(piece).subject))), FIRST_MATCH));
}

export const undoStep = (): void => update(undo);
export const redoStep = (): void => update(redo);

/** The patterns that Undo would bring back, the latest first, each once. */
export function earlierPatterns(): Pick<OpenWork, 'pattern' | 'options'>[] {
  const { work, done } = useDesk.getState().open;
  const versions = [work, ...done.map((version) => version.work).reverse()];
  const distinct = new Map(
    versions.map(({ pattern, options }) => [JSON.stringify([pattern, options]), { pattern, options }]),
  );
  return [...distinct.values()].slice(1);
}

/** Moves the selection or the stepper. Steps, in Output, follows a new selection. */
export function lookAt(position: Partial<WorkPosition>): void {
  update((piece) => look(piece, position.focus ? { tracedLine: null, ...position } : position));
}

export function selectMatch(index: number): void {
  lookAt({ focus: { kind: 'match', index }, step: null });
}

/** Puts one line in place of the subject, until `restoreSubject`. Edits to it go to that test, or make it one. */
export function standIn(line: TestLine | string): void {
  const find = (tests: TestLine[]): TestLine =>
    typeof line === 'string'
      ? (tests.find(({ text }) => text === line) ?? { text: line, mustMatch: true })
      : line;
  update((piece) => beginStandIn(piece, find(piece.work.tests)));
}

export function restoreSubject(): void {
  update(endStandIn);
}

export function closeFile(): void {
  update((piece) => ({ ...piece, file: null }));
}
