import { rank } from '../locale/charset.ts';
import { isMinimal } from '../match/minimal/shape.ts';
import { type Level, levelOf, type Part } from '../match/parts.ts';
import type { Runner } from '../match/runner.ts';

/** Past this many levels, only long parts are remembered. */
const MANY_LEVELS = 20_000;
const LONG_PART = 256;

/** The parse tree of one match. It remembers its levels, so each explanation and step need not settle them again. */
export class ParseTree {
  private readonly levels = new Map<string, Level>();

  constructor(
    readonly runner: Runner,
    readonly root: Part,
  ) {}

  level(part: Part): Level {
    if (part.children || part.fragment.children.length === 0) return levelOf(this.runner, part);
    const key = `${part.fragment.id} ${part.start} ${part.end}`;
    const level = this.levels.get(key) ?? levelOf(this.runner, part);
    if (this.levels.size < MANY_LEVELS || part.end - part.start > LONG_PART) this.levels.set(key, level);
    return level;
  }

  /** The children of `part` that touch the positions `from` to `to`, each with its index. */
  *within(part: Part, from: number, to: number): Generator<[child: Part, index: number]> {
    const level = this.level(part);
    for (let index = rank(level.ends, from - 1); index < level.ends.length; index++) {
      const child = level.part(index);
      if (child.start > to) return;
      yield [child, index];
    }
  }
}

/** The parts of the minimal repetitions that lie in no other, from left to right. Rule 8 settles these first. */
export function* minimalParts(tree: ParseTree, part = tree.root): Generator<Part> {
  if (isMinimal(part.fragment)) yield part;
  else if (part.fragment.holdsMinimal)
    for (const [child] of tree.within(part, part.start, part.end)) yield* minimalParts(tree, child);
}
