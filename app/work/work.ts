/** Everything that the user makes, as it is linked and stored. */
import { Text } from '@codemirror/state';
import { resolveOptions } from '../../engine/options.ts';
import type { Occurrence } from '../../engine/translate/replacement.ts';
import type { SecondPattern } from '../worker/analysis/compile.ts';
import type { Focus, MatchOptions, StepView } from '../worker/protocol.ts';
import type { TestLine } from '../worker/verdict.ts';

export type { Focus, MatchOptions, StepView, TestLine };

export const SYSTEMS = ['gnu', 'macos', 'alpine'] as const;

export const PANES = ['subject', 'results', 'nfa', 'tree'] as const;
export type PaneName = (typeof PANES)[number];

export const TAB_NAMES = [
  'submatches',
  'why',
  'replace',
  'output',
  'problems',
  'tests',
  'ast',
  'reference',
] as const;
export type TabName = (typeof TAB_NAMES)[number];

export const OUTPUT_VIEWS = ['all', 'changed', 'steps'] as const;

/** A line that the panels show in place of the subject, with the selection and the step in it. */
export interface Debugged {
  /** The index of one of the tests, or a line that is not among them. */
  line: number | TestLine;
  focus: Focus;
  step: number | null;
}

export interface Work {
  /** Plain text, or empty. It is the piece's name under My work, and the heading of its link. */
  title: string;
  /** Plain text for whoever opens the link, or empty. */
  note: string;
  pattern: string;
  /** A whole command line, which then stands in place of the pattern and its options. */
  command: string | null;
  /** Whose tools run the command. */
  system: (typeof SYSTEMS)[number];
  /** The values of the command's shell variables. */
  variables: Readonly<Record<string, string>>;
  subject: string;
  options: MatchOptions;
  /** Null until the user writes one. The empty string deletes the match. */
  replacement: string | null;
  occurrence: Occurrence;
  tests: TestLine[];
  /** What Compare sets against the pattern. */
  second: SecondPattern | null;
  focus: Focus;
  /** The stepper's position in the subject, or null when it is at rest. */
  step: number | null;
  stepView: StepView;
  /** Which of the command's regexes the panels are about, from 0. */
  regex: number;
  /** The tabs that have been chosen and are in view, at most one for each pane. */
  tabs: readonly TabName[];
  maximised: PaneName | null;
  /** The pipeline whose output is shown, from 0, if it is not that of the regex. */
  flow: number | null;
  /** The stage of the pipeline whose output is shown, from 0, if it is not the last. */
  stage: number | null;
  /** What Output shows. Replace has no steps. */
  outputView: (typeof OUTPUT_VIEWS)[number];
  /** The line of the subject that Steps follows, from 0, if it is not that of the selection. */
  tracedLine: number | null;
  /** Submatches shows the table of all matches. */
  hasTable: boolean;
  /** Set only in work that is saved or linked. An open piece has its `standIn` instead. */
  debugged: Debugged | null;
}

/** The file that the subject came from. */
export interface OpenFile {
  name: string;
  encoding: string;
  /** What there is to say of that encoding. */
  remark?: 'mark' | 'guess' | 'unreadable';
  /** It was packed, and did not unpack whole. */
  isDamaged?: boolean;
  /**
   * What it held, for reading it in another encoding. Valid UTF-8 is kept as text, so that a log and its subject
   * are stored only once. After a reload it is left in IndexedDB, under `key`.
   */
  content?: Uint8Array | Text;
  key: string;
}

/** With the subject as it was read, which tells whether it has been edited since. */
export type ReadFile = OpenFile & { text: Text };

/** The subject is the editor's own rope, so a keystroke in 10 MB copies nothing. */
export interface OpenWork extends Omit<Work, 'subject'> {
  subject: Text;
}

/** What is on screen until the user chooses something else. */
export const USUAL_SCREEN = {
  tabs: [],
  maximised: null,
  flow: null,
  stage: null,
  outputView: 'all',
  tracedLine: null,
  hasTable: false,
  debugged: null,
} as const;

/** Where the user is looking. Changing it is no edit: it is not undone, and makes no draft. */
const POSITION = [
  'focus',
  'step',
  'stepView',
  'regex',
  'tabs',
  'maximised',
  'flow',
  'stage',
  'outputView',
  'tracedLine',
  'hasTable',
  'debugged',
] as const;
export type WorkPosition = Pick<Work, (typeof POSITION)[number]>;

export function positionOf(work: WorkPosition): WorkPosition {
  return Object.fromEntries(POSITION.map((key) => [key, work[key]])) as WorkPosition;
}

/** Splits on LF alone, so that CR stays in the text. */
export function toText(text: string): Text {
  return Text.of(text.split('\n'));
}

export const hasText = (rope: Text, text: string | null): boolean =>
  rope.length === text?.length && rope.toString() === text;

export function toOpenWork(work: Work): OpenWork {
  return { ...work, subject: toText(work.subject) };
}

export const FIRST_MATCH: Focus = { kind: 'match', index: 0 };

/** What a link with no keys means. */
export const BLANK_WORK: Work = {
  title: '',
  note: '',
  pattern: '',
  command: null,
  system: 'gnu',
  variables: {},
  subject: '',
  options: { ...resolveOptions(), notBol: false, notEol: false },
  replacement: null,
  occurrence: { nth: 1, onward: true },
  tests: [],
  second: null,
  focus: FIRST_MATCH,
  step: null,
  stepView: 'threads',
  regex: 0,
  ...USUAL_SCREEN,
};

const CONTENT = (Object.keys(BLANK_WORK) as (keyof Work)[]).filter(
  (key) => !(POSITION as readonly string[]).includes(key),
);

/** The fields, apart from the position, in which two works differ. Values are never changed in place. */
export function changedFields(a: OpenWork, b: OpenWork): (keyof Work)[] {
  return CONTENT.filter((key) => a[key] !== b[key]);
}

/** Work that is matched line by line unless `options` says otherwise. */
export function lineWork(pattern: string, subject: string, options: Partial<MatchOptions> = {}): Work {
  return { ...BLANK_WORK, pattern, subject, options: { ...BLANK_WORK.options, lines: true, ...options } };
}

/* eslint-disable local/no-bare-text -- A sample subject is data. */
/** The first visit. In `250ms` POSIX matches `ms`, and Perl the first alternative that fits, which is `m`. */
export const WELCOME = lineWork(
  '([0-9]+)(m|ms|s)',
  [
    '09:15:02 INFO  GET /orders took 250ms',
    '09:15:04 INFO  GET /orders/81 took 38ms',
    '09:15:09 WARN  POST /checkout took 4s',
    '09:15:10 INFO  cache cleared',
    '09:15:31 ERROR payment timed out after 30s, retry in 500ms',
    '09:15:32 INFO  POST /checkout took 912ms',
    '09:28:07 INFO  backup done in 12m',
  ].join('\n'),
);
/* eslint-enable local/no-bare-text */
