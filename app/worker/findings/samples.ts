/** Lines made up from the pattern: some that match, and some that nearly do. */
import type { MissKind } from '../../../engine/reason/misses.ts';
import { samplesOf, type ShownChoice } from '../../../engine/reason/samples.ts';
import type { Node } from '../../../engine/syntax/ast.ts';
import { flagsOf } from '../analysis/compile.ts';
import { finding, type Steps } from './finding.ts';

/** The text of a branch, or that of a repetition with its number of iterations. */
export interface Shown {
  source: string;
  count: number | null;
}

export interface SampleLines {
  matching: { text: string; shows: Shown[] }[];
  misses: { text: string; fault: MissKind | 'shortest'; source: string }[];
  unshown: Shown[];
  isCut: boolean;
  /** The counts say how a line was written, and a minimal repetition may take less of it. */
  hasMinimal: boolean;
}

/** `x{3}` leaves no choice, so there is nothing to say of it. */
const isChoice = ({ node, count }: ShownChoice): boolean =>
  count === null || (node.type === 'repeat' && node.min < node.max);

export const samples = finding('pattern', function* ({ analysis, matches }): Steps<SampleLines> {
  const { program } = matches.runner;
  const found = yield* samplesOf(program, flagsOf(analysis.options));
  const sourceOf = ({ span }: Node): string => program.parsed.pattern.slice(...span);
  const shown = ({ node, count }: ShownChoice): Shown => ({ source: sourceOf(node), count });
  return {
    matching: found.matching.map(({ line, shows }) => ({
      text: line,
      shows: shows.filter(isChoice).map(shown),
    })),
    misses: found.misses.map(({ line, fault, node }) => ({ text: line, fault, source: sourceOf(node) })),
    unshown: found.unshown.map(shown),
    isCut: found.isCut,
    hasMinimal: program.root.holdsMinimal,
  };
});
