/**
 * Which loops of the form `for (k in a)` can show their order. A loop cannot if it only counts, adds up, deletes
 * or sets elements under its own key, and reads nothing that it changes. Every other loop is taken to show it.
 */
import { msg } from '../../../../message.ts';
import type { Problem } from '../../../pipeline/problem.ts';
import { allNodes, type Expression, type AwkNode, type AwkNodeOf, nodesIn, type Tree } from './ast.ts';

type Loop = AwkNodeOf<'each'>;

const PURE = /^(length|index|substr|sprintf|int|sqrt|exp|log|sin|cos|atan2|tolower|toupper|gensub)$/;

/** For the program, whatever its input. */
export function orderAdvice({ key, name, place }: Loop): Problem {
  const message = msg`\`for (${key.name} in ${name})\` visits the keys in an unspecified order. Sort the output if the order matters.`;
  return { code: 'unspecified-order', message, place };
}

/** For an output that the order has reached. */
export function unspecifiedOrder({ key, name, place }: Loop): Problem {
  const message = msg`The order of \`for (${key.name} in ${name})\` is unspecified, so a real awk may visit the keys in a different order.`;
  return { code: 'unspecified-order', message, place };
}

/** A `printf` that may leave its line open joins the keys in their order. */
function printsLines(node: AwkNode): boolean {
  if ((node.type !== 'print' && node.type !== 'printf') || node.file) return false;
  if (node.type === 'print') return true;
  const [format] = node.args;
  return format?.type === 'string' && format.value.endsWith('\n');
}

/** `isSorted`: the order of the printed lines does not count. */
function isOrderless({ key, body }: Loop, isSorted: boolean): boolean {
  const nodes = nodesIn(body);
  const isOwn = (subscripts: Expression[] | null): boolean =>
    subscripts?.length === 1 && subscripts[0].type === 'variable' && subscripts[0].name === key.name;
  /** The updates that can be done in any order, their targets, and the names of those. */
  const harmless = new Set<AwkNode>();
  const changed = new Set<string>();
  for (const node of nodes) {
    if (node.type === 'delete' && isOwn(node.subscripts)) changed.add(node.name);
    const update = node.type === 'expression' ? node.expression : null;
    if ((update?.type !== 'step' && update?.type !== 'assign') || update.target.type === 'field') continue;
    const { target } = update;
    const adds = update.type === 'step' || update.operator === '+' || update.operator === '-';
    if (!adds && !(target.type === 'element' && isOwn(target.subscripts))) continue;
    harmless.add(update).add(target);
    changed.add(target.name);
  }
  const sharesElements = (name: string): boolean =>
    nodes.some(
      (node) =>
        (node.type === 'element' || node.type === 'in') && node.name === name && !isOwn(node.subscripts),
    );
  return nodes.every((node) => {
    if (harmless.has(node) || (isSorted && printsLines(node))) return true;
    if (node.type === 'delete') return isOwn(node.subscripts);
    if (node.type === 'element' || node.type === 'in')
      return !changed.has(node.name) || !sharesElements(node.name);
    if (node.type === 'variable') return !changed.has(node.name);
    if (node.type === 'builtin') return PURE.test(node.name);
    return !/^(assign|step|call|getline|printf?|each|break|next|nextfile|exit|return)$/.test(node.type);
  });
}

export function orderedLoops(tree: Tree, isSorted = false): Set<Loop> {
  const nodes = allNodes(tree);
  const loops = nodes.filter((node) => node.type === 'each');
  // After the loop, its variable holds the last key.
  const isReadAfter = ({ key: { name } }: Loop): boolean => {
    const binds = (node: AwkNode): boolean =>
      node.type === 'each'
        ? node.key.name === name
        : node.type === 'loop' &&
          nodesIn(node.start ?? []).some((inner) => inner.type === 'variable' && inner.name === name);
    const bound = new Set(nodesIn(nodes.filter(binds)));
    return nodes.some((node) => node.type === 'variable' && node.name === name && !bound.has(node));
  };
  return new Set(loops.filter((loop) => !isOrderless(loop, isSorted) || isReadAfter(loop)));
}
