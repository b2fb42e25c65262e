/** Why the selected match came out as it did. */
import { type Decisions, explainChoices } from '../../../engine/explain/choices.ts';
import { explainGroup, type GroupNote } from '../../../engine/explain/groups.ts';
import { ParseTree } from '../../../engine/explain/tree.ts';
import { groupsOf } from '../../../engine/match/parts.ts';
import { compareEngines, type Engines, posixRunnerFor } from '../../../engine/systems/engines.ts';
import { lineAround } from '../../../engine/text.ts';
import { APP_LIMITS } from '../../limits.ts';
import { finding } from './finding.ts';

export type Why =
  ({ kind: 'match'; searchedFrom: number; notes: GroupNote[] } & Decisions) | { kind: 'line' };

/** The reasons for the selected match. Those for a line with none are in misses.ts. */
export const why = finding('selection', ({ analysis: { options }, matches, target, tree }): Why => {
  const { runner } = matches;
  if (target.kind === 'line') return { kind: 'line' };
  const groups = Array.from(
    { length: Math.min(runner.program.groupCount, APP_LIMITS.listedGroups) },
    (_, i) => i + 1,
  );
  const lineStart = options.lines ? lineAround(runner.text, tree!.root.start)[0] : 0;
  const searchedFrom = Math.max(lineStart, matches.endBefore(target.index));

  // The reasons are those of POSIX. Where glibc splits the match otherwise, only those for its end hold.
  const { root } = tree!;
  const posix = posixRunnerFor(runner);
  const posixTree =
    posix === runner ? tree! : new ParseTree(posix, { ...root, fragment: posix.program.root });
  const { decisions, truncated, unlisted } = explainChoices(posixTree);
  if (posix !== runner && String(groupsOf(posix, posixTree.root)) !== String(groupsOf(runner, root))) {
    const ends = decisions.filter(({ kind }) => kind === 'end');
    return { kind: 'match', searchedFrom, notes: [], decisions: ends, truncated: false, unlisted };
  }
  const notes = groups.flatMap((group) => explainGroup(posixTree, group) ?? []);
  return { kind: 'match', searchedFrom, notes, decisions, truncated, unlisted };
});

/** The selected match's groups by the rules of POSIX, GNU and Perl. Null for a line with no match, and for a match that is too long to compare. */
export const engines = finding('selection', ({ matches, tree }): { compared: Engines | null } => ({
  compared:
    tree && tree.root.end - tree.root.start <= APP_LIMITS.tracedMatch
      ? compareEngines(matches.runner, tree.root, APP_LIMITS.listedGroups + 1)
      : null,
}));

/** The same as `engines`, for where it is no more than a hint. */
export const differing = engines;
