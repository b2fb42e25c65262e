/** Sample lines for a pattern: some that match, and some that nearly do. Each has been run. */
import type { Program } from '../automata/program.ts';
import type { Node } from '../syntax/ast.ts';
import { unmatchedLine } from './compare.ts';
import type { Flags } from './contexts.ts';
import { cover } from './cover.ts';
import { type Miss, nearMisses } from './misses.ts';
import type { Task } from './task.ts';
import type { Choice } from './writer.ts';

/** A branch, or a repetition with its number of iterations. */
export interface ShownChoice {
  node: Node;
  count: number | null;
}

export interface Samples {
  /** Each with the branches and the ends of bounds that no earlier line shows. */
  matching: { line: string; shows: ShownChoice[] }[];
  /** Where no small fault stops a match, this is the shortest line without one, if there is any. */
  misses: (Miss | { line: string; fault: 'shortest'; node: Node })[];
  /** What no line shows. Without back references and short of the limits, no line can. */
  unshown: ShownChoice[];
  /** Whether the limit was reached before everything was shown. */
  isCut: boolean;
}

function featureOf({ fragment: { node, children }, option }: Choice): ShownChoice {
  return node.type === 'repeat' ? { node, count: option } : { node: children[option].node, count: null };
}

/** `limit` holds for each of the two lists. */
export function* samplesOf(program: Program, flags: Flags = {}, limit = 100): Task<Samples> {
  const { drafts, missed, isCut } = yield* cover(program, flags, limit);
  const shown = new Map<string, ShownChoice[]>();
  for (const { line, firsts } of drafts)
    shown.set(line, [...(shown.get(line) ?? []), ...firsts.map(featureOf)]);

  const misses: Samples['misses'] = yield* nearMisses(program, drafts, flags, limit);
  const witness = misses.length === 0 && drafts.length > 0 && (yield* unmatchedLine(program, flags)).witness;
  if (witness) misses.push({ line: witness.line, fault: 'shortest', node: program.root.node });
  return {
    matching: Array.from(shown, ([line, shows]) => ({ line, shows })),
    misses,
    unshown: missed.map(featureOf),
    isCut,
  };
}
