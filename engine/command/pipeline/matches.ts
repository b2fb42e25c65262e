/** The matches of a line, one after another, as each system's tools look for them. */
import type { Scanner } from '../../match/scanner.ts';
import { type Matcher, ToolMatch } from '../../systems/matcher.ts';
import { widthAt } from '../../text.ts';

/** It is no generator, because resuming one costs as much as finding a short match. */
export class LineMatches {
  /** Where the text that the last match was found in begins. */
  shift = 0;
  /** That match is empty, and lies at the end of the one before. GNU never finds such a match. */
  touches = false;
  private readonly scanner: Scanner | null;
  private from = 0;
  private follows = false;

  constructor(
    private readonly searchesAfresh: boolean,
    private readonly matcher: Matcher,
    private readonly text: string,
  ) {
    this.scanner = searchesAfresh ? null : matcher.scanner(text);
  }

  next(): ToolMatch | null {
    if (this.searchesAfresh) return this.nextInRest();
    const { scanner } = this;
    const part = scanner && scanner.next();
    return part && new ToolMatch(this.matcher, scanner.runner, part);
  }

  private nextInRest(): ToolMatch | null {
    const { text, from } = this;
    const match = from <= text.length ? this.matcher.exec(text.slice(from), { notBol: from > 0 }) : null;
    if (!match) return null;
    this.shift = from;
    this.touches = this.follows && match.end === 0;
    this.follows = match.end > match.start;
    this.from += match.end;
    if (!this.follows) this.from += widthAt(text, this.from);
    return match;
  }
}
