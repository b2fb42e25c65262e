/** Every finding, by the name that the page asks for. Most are loaded when they are first asked for. */
import { loaded } from '../loading.ts';
import attempt from './attempt.ts';
import type { Finding } from './finding.ts';
import rows from './rows.ts';
import tests from './tests.ts';
import unmatched from './unmatched.ts';

/** For a small finding that needs no more code than the search does. It should not wait for a large chunk. */
const atHand =
  <Declaration>(declaration: Declaration) =>
  async () => ({ default: declaration });

export const FINDINGS = {
  advice: () => loaded(import('./advice.ts')),
  attempt: atHand(attempt),
  changedValues: () => loaded(import('./changedValues.ts')),
  changes: () => loaded(import('./changes.ts')),
  command: () => loaded(import('./command.ts')),
  commandGrade: () => loaded(import('./commandGrade.ts')),
  comparison: () => loaded(import('./comparison.ts')),
  /** The same as `engines`, for where it is no more than a hint. */
  differing: () => loaded(import('./engines.ts')),
  engines: () => loaded(import('./engines.ts')),
  elsewhere: () => loaded(import('./elsewhere.ts')),
  leniency: () => loaded(import('./leniency.ts')),
  output: () => loaded(import('./output.ts')),
  patternGrade: () => loaded(import('./patternGrade.ts')),
  printed: () => loaded(import('./printed.ts')),
  reached: () => loaded(import('./reached.ts')),
  remedies: () => loaded(import('./remedies.ts')),
  samples: () => loaded(import('./samples.ts')),
  rows: atHand(rows),
  step: () => loaded(import('./step.ts')),
  systems: () => loaded(import('./systems.ts')),
  tests: atHand(tests),
  trace: () => loaded(import('./trace.ts')),
  unmatched: atHand(unmatched),
  warnings: () => loaded(import('./warnings.ts')),
  why: () => loaded(import('./why.ts')),
};

export type FindingName = keyof typeof FINDINGS;

/** These are asked for while the user types, so they begin only when the rest has been drawn. */
export const UNHURRIED: FindingName[] = [
  'unmatched',
  'differing',
  'advice',
  'elsewhere',
  'systems',
  'warnings',
];

type Declared<Name extends FindingName> =
  Awaited<ReturnType<(typeof FINDINGS)[Name]>>['default'] extends Finding<
    infer Topic,
    infer Input,
    infer Output
  >
    ? { topic: Topic; input: Input; output: Output }
    : never;

export type InputOf<Name extends FindingName> = Declared<Name>['input'];
export type OutputOf<Name extends FindingName> = Declared<Name>['output'];
export type SelectionFinding = {
  [Name in FindingName]: Declared<Name>['topic'] extends 'selection' ? Name : never;
}[FindingName];
