/** Everything that the user makes, as it is linked and stored. */
import { type ExecOptions, resolveOptions, type Settings } from '../../engine/options.ts';
import type { Occurrence } from '../../engine/tools/substitute.ts';

export type MatchOptions = Settings & Required<Omit<ExecOptions, 'from'>>;

/** What the panels are about: a match by its index, or whatever lies at a place in the subject. */
export type Focus = { kind: 'match'; index: number } | { kind: 'cursor'; at: number };

export interface TestLine {
  text: string;
  mustMatch: boolean;
}

export type StepView = 'threads' | 'path';

export interface Work {
  pattern: string;
  subject: string;
  options: MatchOptions;
  /** Null until the user writes one. The empty string deletes the match. */
  replacement: string | null;
  occurrence: Occurrence;
  tests: TestLine[];
  focus: Focus;
  /** The stepper's position in the subject, or null when it is at rest. */
  step: number | null;
  stepView: StepView;
}

export const FIRST_MATCH: Focus = { kind: 'match', index: 0 };

/** What a link with no keys means. */
export const BLANK_WORK: Work = {
  pattern: '',
  subject: '',
  options: { ...resolveOptions(), notBol: false, notEol: false },
  replacement: null,
  occurrence: { nth: 1, onward: true },
  tests: [],
  focus: FIRST_MATCH,
  step: null,
  stepView: 'threads',
};

/** Work that is matched line by line unless `options` says otherwise. */
export function lineWork(pattern: string, subject: string, options: Partial<MatchOptions> = {}): Work {
  return { ...BLANK_WORK, pattern, subject, options: { ...BLANK_WORK.options, lines: true, ...options } };
}

export const WELCOME = lineWork(
  '(a|ab)(c|bcd)(d*)',
  'abcd\nPOSIX splits that line as ab, c, d. Perl splits it as a, bcd and nothing.\nClick a match to take it apart: acd abcddd abc',
);
