/** What an awk checks once it has read the whole program: the arguments of each call, and the use of each name. */
import { type Message, msg } from '../../../../message.ts';
import { AWK_QUIRKS } from '../quirks.ts';
import {
  allNodes,
  type Expression,
  isTarget,
  mainNodes,
  type AwkNode,
  type AwkNodeOf,
  nodesIn,
  type Tree,
  ungrouped,
} from './ast.ts';
import type { TokenCursor } from './cursor.ts';

/** The fewest and the most arguments, and then the most in gawk. */
// prettier-ignore
const ARITY: Record<string, [number, number, number?]> = {
  and: [2, 2, 255], asort: [1, 3], asorti: [1, 3], atan2: [2, 2], close: [1, 1, 2], compl: [1, 1], cos: [1, 1],
  exp: [1, 1], fflush: [0, 1], gensub: [3, 4], gsub: [2, 3], index: [2, 2], int: [1, 1], isarray: [1, 1],
  length: [0, 1], log: [1, 1], lshift: [2, 2], match: [2, 2, 3], or: [2, 2, 255], patsplit: [2, 4], rand: [0, 0],
  rshift: [2, 2], sin: [1, 1], split: [2, 3, 4], sprintf: [1, 255], sqrt: [1, 1], srand: [0, 1], strtonum: [1, 1],
  sub: [2, 3], substr: [2, 3], system: [1, 1], tolower: [1, 1], toupper: [1, 1], xor: [2, 2, 255],
};
/** Which arguments are arrays. */
// prettier-ignore
const ARRAYS: Record<string, number[]> = { split: [1, 3], patsplit: [1, 3], match: [2], asort: [0, 1], asorti: [0, 1] };
/** Every awk's grammar has a rule for these, and so counts their arguments. */
const IN_GRAMMAR = /^(g?sub|index|match|split|substr)$/;

export function undefinedFunction(name: string, title: string): Message {
  return AWK_QUIRKS.functions.gawk.has(name)
    ? msg`${title} has no function \`${name}\`. This function is a gawk extension.`
    : msg`The function \`${name}\` is not defined.`;
}

function checkBuiltin({ name, args, place }: AwkNodeOf<'builtin'>, cursor: TokenCursor): void {
  const { quirks, dialect } = cursor;
  if (!Object.hasOwn(ARITY, name)) return;
  const [fewest, usual, inGawk = usual] = ARITY[name];
  const most = args.length > usual && dialect.meet('hasExtensions') ? inGawk : usual;
  if (args.length > most && quirks.parsesLoosely && /^(match|split)$/.test(name)) args.length = most;
  if (args.length < fewest || args.length > most) {
    if ((quirks.hasNarrowTerms && !IN_GRAMMAR.test(name)) || /^(sprintf|and|or|xor)$/.test(name))
      throw cursor.unsure(place);
    const message =
      args.length > most && args.length <= inGawk
        ? msg`Only gawk’s \`${name}\` accepts ${args.length} arguments.`
        : args.length > most
          ? msg`This \`${name}\` has too many arguments.`
          : msg`This \`${name}\` has too few arguments.`;
    throw cursor.object(message, place);
  }
  for (const at of ARRAYS[name] ?? [])
    if (args[at] && args[at].type !== 'variable') throw cursor.unsure(args[at].place);
  if (name === 'index' && args[1].type === 'regex') throw cursor.unsure(args[1].place);
  const target = /^g?sub$/.test(name) ? args[2] : undefined;
  if (target && !isTarget(target)) {
    if (/^(string|number|group)$/.test(target.type)) throw cursor.unsure(target.place);
    throw cursor.object(
      msg`The last argument of \`${name}\` must be a variable or a field, because the function changes it.`,
      place,
    );
  }
}

/** The names that these nodes use as arrays, and the variables that they use as scalars. */
function kindsIn(nodes: readonly AwkNode[]): { arrays: Set<string>; scalars: AwkNodeOf<'variable'>[] } {
  const arrays = new Set<string>();
  const either = new Set<Expression>();
  for (const node of nodes) {
    if (node.type === 'element' || node.type === 'in' || node.type === 'each' || node.type === 'delete')
      arrays.add(node.name);
    if (node.type !== 'call' && node.type !== 'builtin') continue;
    node.args.forEach((arg, at) => {
      const isArray = node.type === 'builtin' && ARRAYS[node.name]?.includes(at);
      if (isArray && arg.type === 'variable') arrays.add(arg.name);
      if (isArray || node.type === 'call' || node.name === 'length') either.add(arg);
    });
  }
  return {
    arrays,
    scalars: nodes.filter(
      (node): node is AwkNodeOf<'variable'> => node.type === 'variable' && !either.has(node),
    ),
  };
}

function checkKinds(tree: Tree, cursor: TokenCursor): void {
  const scopes = [mainNodes(tree)];
  for (const { parameters, body } of tree.functions.values()) {
    const isLocal = (node: AwkNode): boolean => 'name' in node && parameters.includes(node.name);
    const nodes = nodesIn(body);
    scopes[0].push(...nodes.filter((node) => !isLocal(node)));
    scopes.push(nodes.filter((node) => isLocal(node) || node.type === 'call' || node.type === 'builtin'));
  }
  for (const { arrays, scalars } of scopes.map(kindsIn)) {
    const both = scalars.find(({ name }) => arrays.has(name));
    if (both)
      throw cursor.refuse(msg`\`${both.name}\` is used both as an array and as a scalar.`, both.place);
  }
}

/** Whether working out `node` assigns to the variable `name`. */
function assignsTo(node: Expression, name: string): boolean {
  return nodesIn(node).some(
    (inner) => 'target' in inner && inner.target?.type === 'variable' && inner.target.name === name,
  );
}

export function checkProgram(tree: Tree, cursor: TokenCursor): void {
  const { quirks, dialect } = cursor;
  for (const node of allNodes(tree)) {
    const { place } = node;
    if (node.type === 'builtin') checkBuiltin(node, cursor);
    else if (node.type === 'call') {
      const called = tree.functions.get(node.name);
      if (!called && quirks.checksNamesEarly)
        throw cursor.refuse(undefinedFunction(node.name, dialect.title), place);
      if (called && node.args.length > called.parameters.length) throw cursor.unsure(place);
    } else if ('name' in node && tree.functions.has(node.name)) {
      if (!quirks.hasExtensions) throw cursor.unsure(place);
      throw cursor.refuse(
        msg`\`${node.name}\` is a function, so \`(\` must follow the name with no space.`,
        place,
      );
    }
    const copied =
      node.type === 'assign' && node.target.type === 'field' && !node.operator ? ungrouped(node.value) : null;
    if (quirks.freesFieldCount && copied?.type === 'variable' && copied.name === 'NF')
      throw cursor.unsure(place);
    const isUpdate = node.type === 'assign' && node.operator;
    const [left, right] =
      node.type === 'compare'
        ? [ungrouped(node.left), node.right]
        : isUpdate
          ? [node.target, node.value]
          : [];
    if (quirks.readsLeftLate && left?.type === 'variable' && assignsTo(right!, left.name))
      throw cursor.unsure(place);
  }
  if (quirks.checksNamesEarly) checkKinds(tree, cursor);
}
