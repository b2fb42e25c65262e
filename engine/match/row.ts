/**
 * A shortcut for glibc.ts, for patterns that are a row of pieces once their groups are opened, as in
 * `^(.*) (GET|POST) ([^ ]+)`. A piece is a run, or has at most one end from any start. Perl's order then tries
 * the longer end of an earlier run first, and that is the order of guess.ts.
 */
import { type Fragment, hasGroups, singleSet } from '../automata/nfa.ts';
import { perProgram, type Program } from '../automata/program.ts';
import type { Span } from '../span.ts';
import { guessPieceEnds } from './guess.ts';
import type { Runner } from './runner.ts';
import { overlap, runOf } from './runs.ts';

/** Each pair of branches is compared. */
const MOST_BRANCHES = 16;

interface Row {
  /** The pieces, as a sequence with an id that no fragment has. */
  sequence: Fragment;
  /** For each group from 1: its first piece, and the one after its last. */
  bounds: number[];
}

/** Whether it takes just one character of a set. That of `.` may be two units long. */
const isCharacter = ({ nfa }: Program, fragment: Fragment): boolean =>
  fragment.type !== 'repeat' && singleSet(nfa, fragment) !== null;

/** Whether no text of a branch begins with a text of another, as in `GET|POST|PUT`. */
function hasDistinctWords(program: Program, { type, children }: Fragment): boolean {
  if (type !== 'alternation' || children.length > MOST_BRANCHES) return false;
  const words = children.map((branch) => (branch.type === 'sequence' ? branch.children : [branch]));
  if (!words.flat().every((letter) => isCharacter(program, letter))) return false;
  const sets = words.map((word) => word.map((letter) => runOf(program, letter).flags!));
  return sets.every((word, i) =>
    sets.slice(0, i).every((other) => word.some((set, at) => at < other.length && !overlap(set, other[at]))),
  );
}

const rowOf = perProgram((program): Row | null => {
  const pieces: Fragment[] = [];
  const bounds: number[] = [];
  const add = (fragment: Fragment): boolean => {
    const { node, children, minLength, maxLength } = fragment;
    if (node.type === 'sequence') return children.every(add);
    if (node.type === 'group') {
      bounds[2 * node.group - 2] = pieces.length;
      const fits = add(children[0]);
      bounds[2 * node.group - 1] = pieces.length;
      return fits;
    }
    pieces.push(fragment);
    return (
      !hasGroups(fragment) &&
      (minLength === maxLength ||
        runOf(program, fragment).flags !== null ||
        hasDistinctWords(program, fragment))
    );
  };
  const { root, nfa } = program;
  return add(root) ? { sequence: { ...root, id: nfa.fragments.length, children: pieces }, bounds } : null;
});

/** glibc's groups for a match of the whole pattern, or null if this way cannot tell. */
export function rowGroups(runner: Runner, start: number, end: number): (Span | null)[] | null {
  const row = rowOf(runner.program);
  if (!row) return null;
  const { sequence, bounds } = row;
  const ends = new Array<number>(sequence.children.length);
  if (!guessPieceEnds(runner, sequence, start, end, ends)) return null;
  const groups: (Span | null)[] = runner.program.unsetGroups.slice();
  groups[0] = [start, end];
  for (let i = 0; i < bounds.length; i += 2)
    groups[1 + (i >> 1)] = [bounds[i] === 0 ? start : ends[bounds[i] - 1], ends[bounds[i + 1] - 1]];
  return groups;
}
