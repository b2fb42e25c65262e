/** The work that is open, and every way to change it. */
import { type ChangeSet, Text } from '@codemirror/state';
import { create } from 'zustand';
import { BLANK_WORK, FIRST_MATCH, type Focus, type MatchOptions, type Work } from './work.ts';

/** The subject is the editor's own rope, so a keystroke in 10 MB copies nothing. */
export interface OpenWork extends Omit<Work, 'subject'> {
  subject: Text;
}

export interface WorkState extends OpenWork {
  /** Goes up whenever the matches may have changed. Results are current only for the same revision. */
  revision: number;
  /** Goes up when other work is loaded, as opposed to this work being edited. */
  loads: number;
  /** Set when the subject came from `before` by an edit, so that only the edit need go to the worker. */
  lastEdit: { before: Text; changes: ChangeSet } | null;
  /** The real subject, while a test line stands in for it in the debugger. */
  setAside: { subject: Text; focus: Focus } | null;
}

/** Splits on LF alone, so that CR stays in the text. */
export function toText(text: string): Text {
  return Text.of(text.split('\n'));
}

export const useWork = create<WorkState>(() => ({
  ...BLANK_WORK,
  subject: Text.empty,
  revision: 0,
  loads: 0,
  lastEdit: null,
  setAside: null,
}));

function revise(change: Partial<WorkState>): void {
  useWork.setState(({ revision }) => ({ lastEdit: null, step: null, ...change, revision: revision + 1 }));
}

/** The work as it is saved and linked: with the real subject, even while a test line stands in. */
export function ownWork(state: WorkState = useWork.getState()): OpenWork {
  const { pattern, subject, options, replacement, occurrence, tests, focus, step, stepView, setAside } =
    state;
  const work = { pattern, subject, options, replacement, occurrence, tests, focus, step, stepView };
  return setAside ? { ...work, ...setAside, step: null } : work;
}

export function loadWork(work: Work | OpenWork): void {
  revise({
    ...work,
    subject: typeof work.subject === 'string' ? toText(work.subject) : work.subject,
    setAside: null,
    loads: useWork.getState().loads + 1,
  });
}

export function changeMatching({
  pattern,
  options,
}: {
  pattern?: string;
  options?: Partial<MatchOptions>;
}): void {
  const state = useWork.getState();
  revise({
    pattern: pattern ?? state.pattern,
    options: options ? { ...state.options, ...options } : state.options,
  });
}

export function editSubject(subject: Text, changes: ChangeSet): void {
  const { subject: before, focus } = useWork.getState();
  const at = focus.kind === 'cursor' && focus.at <= before.length ? focus.at : null;
  const isGone = at !== null && changes.touchesRange(0) && changes.touchesRange(before.length);
  const moved: Focus =
    at === null ? focus : isGone ? FIRST_MATCH : { kind: 'cursor', at: changes.mapPos(at) };
  revise({ subject, focus: moved, lastEdit: { before, changes } });
}

export function replaceSubject(text: string): void {
  revise({ subject: toText(text), focus: FIRST_MATCH, setAside: null });
}

/** CR LF becomes LF, and a CR at the very end goes. */
export function convertLineEnds(): void {
  revise({
    subject: Text.of(
      useWork
        .getState()
        .subject.toJSON()
        .map((line) => line.replace(/\r$/, '')),
    ),
    focus: FIRST_MATCH,
  });
}

export function selectMatch(index: number): void {
  useWork.setState({ focus: { kind: 'match', index }, step: null });
}

/** Puts one line in place of the subject, until `restoreSubject`. */
export function standIn(line: string): void {
  const { subject, focus, setAside } = useWork.getState();
  revise({ subject: toText(line), focus: FIRST_MATCH, setAside: setAside ?? { subject, focus } });
}

export function restoreSubject(): void {
  revise({ ...useWork.getState().setAside, setAside: null });
}
