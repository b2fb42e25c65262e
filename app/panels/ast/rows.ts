/** The tree as rows. A run of plain characters is one row, which unfolds into them. */
import type { Outline, OutlineNode } from '../../../engine/explain/outline.ts';
import type { Span } from '../../../engine/span.ts';
import type { Picture } from '../../connection/results.ts';
import { t } from '../../locales/words.ts';
import { meaningOf } from '../../words/meaning.ts';

export interface AstRow {
  /** The child indices from the root, which outlast most edits of the pattern. */
  key: string;
  /** The same node, except for a run. */
  first: OutlineNode;
  last: OutlineNode;
  /** For each ancestor below the root and then the row itself, whether a sibling follows it. */
  guides: boolean[];
  /** Null for a leaf. */
  isOpen: boolean | null;
}

export const MOST_ROWS = 400;
/** Nodes with more children, or deeper than this, start folded. */
const WIDE = 40;
const DEEP = 12;

type Run = [first: OutlineNode, last: OutlineNode];

function childRuns(outline: Outline, [first, last]: Run): Run[] {
  if (first !== last) return outline.slice(first.id, last.id + 1).map((node) => [node, node]);
  const runs: Run[] = [];
  for (const id of first.children) {
    const [node, previous] = [outline[id], runs.at(-1)];
    if (first.type === 'sequence' && node.type === 'char' && previous?.[1].type === 'char')
      previous[1] = node;
    else runs.push([node, node]);
  }
  return runs;
}

/** `toggled` holds the keys of the rows that are not as they started. It stops one row past `MOST_ROWS`, unless asked for all. */
export function rowsOf(outline: Outline, toggled: ReadonlySet<string> | 'all'): AstRow[] {
  const rows: AstRow[] = [];
  const add = (run: Run, key: string, guides: boolean[]): void => {
    if (toggled !== 'all' && rows.length > MOST_ROWS) return;
    const children = childRuns(outline, run);
    // A sequence that is one run needs no row of its own.
    if (run[0].type === 'sequence' && children.length === 1) return add(children[0], key, guides);
    const startsOpen =
      run[0] === run[1] && children.length <= WIDE && (guides.length === 0 || guides.length % DEEP !== 0);
    const isOpen =
      children.length === 0 ? null : toggled === 'all' ? run[0] === run[1] : startsOpen !== toggled.has(key);
    rows.push({ key, first: run[0], last: run[1], guides, isOpen });
    if (isOpen)
      children.forEach((child, i) => add(child, `${key}.${i}`, [...guides, i < children.length - 1]));
  };
  add([outline[0], outline[0]], '0', []);
  return rows;
}

export function sourceSpan({ first, last }: AstRow): Span {
  return [first.span[0], last.span[1]];
}

export function rowMeaning({ first, last }: AstRow, { options }: Picture): string {
  return first === last ? meaningOf(first, options) : t`this text`;
}

/** What the row took last; null for nothing; undefined when no match is selected. */
export function taken({ first, last }: AstRow, { selection }: Picture): Span | null | undefined {
  if (selection.kind !== 'match') return undefined;
  const [from, to] = [selection.nodes![first.id].last, selection.nodes![last.id].last];
  return from && to && [from[0], to[1]];
}
