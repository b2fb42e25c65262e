/** Every finding, by the name that the page asks for. Most are loaded when they are first asked for. */
import { loaded } from '../loading.ts';
import type { FindingDeclaration } from './finding.ts';
import { rows, tests, unmatched } from './search.ts';

function declaredIn<Module, Name extends keyof Module>(
  load: () => Promise<Module>,
  ...names: Name[]
): { [Each in Name]: () => Promise<Module[Each]> } {
  return Object.fromEntries(names.map((name) => [name, async () => (await loaded(load()))[name]])) as never;
}

export const FINDINGS = {
  // With `import *`, the engine's chunk would need the bundler's runtime, which costs a round trip.
  rows: async () => rows,
  tests: async () => tests,
  unmatched: async () => unmatched,
  ...declaredIn(() => import('./reasons.ts'), 'why', 'engines', 'differing'),
  ...declaredIn(() => import('./misses.ts'), 'miss', 'remedies', 'causeGroups'),
  ...declaredIn(() => import('./unwanted.ts'), 'leniency'),
  ...declaredIn(() => import('./review.ts'), 'advice', 'patternGrade'),
  ...declaredIn(() => import('./sharedPattern.ts'), 'patternSheet', 'solutionGrade'),
  ...declaredIn(() => import('./sharedCommand.ts'), 'commandSheet', 'madeUp'),
  ...declaredIn(() => import('./comparison.ts'), 'comparison', 'changes', 'secondAdvice'),
  ...declaredIn(() => import('./column.ts'), 'valueCounts'),
  ...declaredIn(() => import('./step.ts'), 'step'),
  ...declaredIn(() => import('./samples.ts'), 'samples'),
  ...declaredIn(() => import('./suggestions.ts'), 'suggestions', 'preview'),
  ...declaredIn(() => import('./output.ts'), 'output'),
  ...declaredIn(() => import('./bytes.ts'), 'patternBytes', 'commandBytes'),
  ...declaredIn(
    () => import('./command.ts'),
    'command',
    'changedValues',
    'elsewhere',
    'systems',
    'report',
    'onSubject',
    'allFixed',
    'manual',
  ),
  ...declaredIn(
    () => import('./running.ts'),
    'printed',
    'lineCounts',
    'patternCounts',
    'trace',
    'commandGrade',
  ),
  ...declaredIn(() => import('./reaching.ts'), 'reached'),
  ...declaredIn(() => import('./trials.ts'), 'trials'),
};

export type FindingName = keyof typeof FINDINGS;

/** These are asked for while the user types, so they begin only when the rest has been drawn. */
export const UNHURRIED: FindingName[] = [
  'unmatched',
  'causeGroups',
  'patternBytes',
  'commandBytes',
  'differing',
  'advice',
  'elsewhere',
  'systems',
  'report',
  'lineCounts',
  'patternCounts',
  'onSubject',
];

/** These are part of the first screen, which must work without them. So they are unhurried until their code has come. */
export const DISPENSABLE: FindingName[] = ['miss'];

type Declared<Name extends FindingName> =
  Awaited<ReturnType<(typeof FINDINGS)[Name]>> extends FindingDeclaration<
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
