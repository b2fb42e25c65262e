import { rank } from '../locale/charset.ts';
import { type Level, levelOf, type Part } from '../match/parts.ts';
import type { Runner } from '../match/runner.ts';

/** Shorter parts are settled again when asked for. */
const WORTH_CACHING = 256;

/** The parse tree of one match. It remembers long levels, so a look deep inside a long match is cheap. */
export class ParseTree {
  private readonly levels = new Map<string, Level>();

  constructor(
    readonly runner: Runner,
    readonly root: Part,
  ) {}

  level(part: Part): Level {
    if (part.end - part.start < WORTH_CACHING) return levelOf(this.runner, part);
    const key = `${part.fragment.id} ${part.start} ${part.end}`;
    if (!this.levels.has(key)) this.levels.set(key, levelOf(this.runner, part));
    return this.levels.get(key)!;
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
