/** Sorts lines without a match by their first cause, so that many lines read as a few problems. */
import type { Fragment } from '../../automata/nfa.ts';
import type { Runner } from '../../match/runner.ts';
import type { Span } from '../../span.ts';
import type { Cause } from './causes.ts';
import { findMiss, type Miss } from './miss.ts';
import type { Neighbour } from './similar.ts';

export interface CauseGroup {
  /** `unlike`: the lines are not close to the pattern. `long`: they are too long to align. */
  kind: 'cause' | 'unlike' | 'blank' | 'long';
  /** The start of each line. */
  lines: number[];
  /** The first line's cause. */
  cause: Cause | null;
  /** The part of the pattern where the first line differs. The other lines differ in the same field. */
  pattern: Span | null;
}

/** A group with no blank in it is one field, such as an address. Wherever in it a line differs, the problem is the same. */
function fieldOf({ aligned, causes: [cause] }: Miss): Span {
  const { parsed, nfa } = aligned.runner.program;
  let field = cause.pattern;
  if (cause.kind === 'extra') return field;
  for (
    let outer: Fragment | undefined = nfa.fragments[cause.nodes[0]];
    outer;
    outer = aligned.parentOf(outer)
  ) {
    const { type, span } = outer.node;
    if (type === 'group' && span[1] >= field[1] && !parsed.pattern.slice(...span).includes(' ')) field = span;
  }
  return field;
}

/** A cause that is only a part of its field must not be told as if the whole field were missing or different. */
function partOf({ cause, pattern: field }: CauseGroup, source: string): Span | null {
  if (!cause || !field) return null;
  const around = source.slice(field[0], cause.pattern[0]) + source.slice(cause.pattern[1], field[1]);
  return /^(\\?\()*(\\?\))*$/.test(around) ? field : cause.pattern;
}

export class CauseTally {
  private readonly groups = new Map<string, CauseGroup>();

  constructor(
    private readonly runner: Runner,
    private readonly matching: Neighbour[],
  ) {}

  add(line: Span): void {
    const isBlank = this.runner.text.slice(...line).trim() === '';
    const miss = isBlank ? null : findMiss(this.runner, line, this.matching);
    const cause = miss?.likeness === 'close' ? (miss.causes[0] ?? null) : null;
    const kind = cause ? 'cause' : isBlank ? 'blank' : miss ? 'unlike' : 'long';
    const pattern = cause && fieldOf(miss!);
    const key = `${kind} ${pattern}`;
    if (!this.groups.has(key)) this.groups.set(key, { kind, lines: [], cause, pattern });
    this.groups.get(key)!.lines.push(line[0]);
  }

  /** The largest first. Extra words beside a field that has causes of its own are counted with those. */
  get all(): CauseGroup[] {
    const source = this.runner.program.parsed.pattern;
    const groups = [...this.groups.values()].map((group) => ({ ...group }));
    for (const group of groups.filter(({ cause }) => cause?.kind === 'extra')) {
      const [at] = group.pattern!;
      const isBeside = ([start, end]: Span): boolean => start === at || source.slice(end, at) === ' ';
      const field = groups.find(({ cause, pattern }) => cause?.kind === 'different' && isBeside(pattern!));
      if (field) [field.lines, group.lines] = [[...field.lines, ...group.lines].sort((a, b) => a - b), []];
    }
    return groups
      .filter(({ lines }) => lines.length > 0)
      .map((group) => ({ ...group, pattern: partOf(group, source) }))
      .sort((a, b) => b.lines.length - a.lines.length);
  }
}
