/** Which characters a pattern allows directly before or after one of its parts. */
import { charSetOf } from '../automata/sets.ts';
import { type CharSet, EVERYTHING, NEWLINE } from '../locale/charset.ts';
import type { Node } from '../syntax/ast.ts';
import type { Context } from './context.ts';

export type Direction = 'before' | 'after';

export interface Neighbours {
  /** One for each part that can stand there. An anchor counts as a newline, which is neither word nor digit. */
  sets: CharSet[];
  /** Whether the match can end there, so that the text may go on with anything. */
  isOpen: boolean;
}

/** Text that is plain here, but which its author may have meant as a class or an operator. */
function isForeign(context: Context, node: Node): boolean {
  if (node.type === 'group') return context.ahead(node.span[0], /\\?\(\?/) !== null;
  const spelling = context.basic ? /^\\[a-z\d]$|^\\?[+?(){}|]$/i : /^\\[a-z\d]$/i;
  return node.type === 'char' && spelling.test(context.source(node));
}

export function neighboursOf(context: Context, node: Node, side: Direction): Neighbours {
  const sets: CharSet[] = [];
  const { extent } = context.settings;
  /** Adds the nearest parts of a run of nodes, and says whether the run can be empty. */
  const gather = (run: readonly Node[]): boolean =>
    (side === 'after' ? run : run.toReversed()).every((next) => {
      if (isForeign(context, next) || next.type === 'backref') sets.push(EVERYTHING);
      else if (next.type === 'assertion') sets.push(next.kind === 'notWordBoundary' ? EVERYTHING : NEWLINE);
      else if (next.type === 'empty') return true;
      else if (next.type === 'alternation') return next.children.map((one) => gather([one])).includes(true);
      else if (next.type === 'repeat') return gather(next.children) || next.min === 0;
      else if ('children' in next) return gather(next.children);
      else sets.push(charSetOf(next, context.settings));
      return false;
    });

  let [inner, canEnd] = [node, true];
  for (let outer; (outer = context.parent(inner)); inner = outer) {
    if (isForeign(context, outer)) return { sets: [EVERYTHING], isOpen: true };
    if (canEnd && outer.type === 'repeat' && outer.max > 1) gather(outer.children);
    if (!canEnd || outer.type !== 'sequence') continue;
    const at = outer.children.indexOf(inner);
    canEnd = gather(side === 'after' ? outer.children.slice(at + 1) : outer.children.slice(0, at));
  }
  const isPinned = extent !== undefined && (extent !== 'start' || side === 'before');
  return canEnd && isPinned ? { sets: [...sets, NEWLINE], isOpen: false } : { sets, isOpen: canEnd };
}
