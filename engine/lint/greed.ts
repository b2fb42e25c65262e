/** A repetition takes all that it can, which may be text that was meant for what follows. */
import { charSetOf } from '../automata/sets.ts';
import { isSubset } from '../locale/charset.ts';
import { msg } from '../message.ts';
import { childrenOf, type NodeOf } from '../syntax/ast.ts';
import type { Edit } from '../syntax/edits.ts';
import { element } from '../syntax/spell.ts';
import { type Context, flatten } from './context.ts';
import {
  type Finding,
  type Fix,
  hunch,
  insert,
  insertion,
  labelFor,
  labelForTwo,
  note,
  quoted,
  write,
} from './finding.ts';
import { listOf, listWithout } from './lists.ts';

/** For each pair of delimiters, text in which a pair ends and another begins. Nested pairs do want greed. */
const TWO_PAIRS: Record<string, RegExp | undefined> = {
  '""': /"[^"\n]*"[^"\n]*"/,
  "''": /'[^'\n]*'[^'\n]*'/,
  '<>': /<[^<>\n]*>[^<>\n]*</,
  '><': />[^<>\n]*<[^<>\n]*>/,
  '()': /\([^()\n]*\)[^()\n]*\(/,
  '[]': /\[[^[\]\n]*\][^[\]\n]*\[/,
  '{}': /\{[^{}\n]*\}[^{}\n]*\{/,
};

/** It has no sign, so it never decides whether the advice is shown. */
function madeLazy(context: Context, node: NodeOf<'repeat'>): Fix | undefined {
  const label = labelFor(`${context.source(node)}?`);
  return context.readsMinimal ? insert(node.span[1], '?', label) : undefined;
}

/** `".*"` goes on to the last quote. */
export function* greedyDelimiters(context: Context): Iterable<Finding> {
  const pieces = flatten(context.parsed.root);
  for (const [i, node] of pieces.entries()) {
    const [before, next] = [pieces[i - 1], pieces[i + 1]];
    if (node.type !== 'repeat' || node.max < Infinity || node.children[0].type !== 'any') continue;
    if (node.minimal || next?.type !== 'char' || /[\p{L}\d?]/u.test(next.char)) continue;
    const twoPairs = before?.type === 'char' && TWO_PAIRS[before.char + next.char];
    const isSure = twoPairs && context.sees(twoPairs);
    const list = context.list([element(next.char)], true);
    const [source, char] = [context.source(node), next.char].map(quoted);
    const message =
      next.char === ' '
        ? msg`${source} matches as much as it can, so it continues to the last possible space.`
        : msg`${source} matches as much as it can, so it continues to the last possible ${char}.`;
    const label = next.char === ' ' ? msg('Stop at the first space') : msg`Stop at the first ${char}`;
    const fix = write(node.children[0].span, list, label);
    const finding = isSure
      ? hunch('greedy-pair', node.span, message, fix, 'adds')
      : note('greedy-repetition', node.span, message, { ...fix, sign: 'adds' }, 'aside');
    yield { ...finding, second: madeLazy(context, node) };
  }
}

/** `.*([0-9]+)`: the earlier repetition takes all that it can, and leaves the group its minimum. */
export function* greedyPrefixes(context: Context): Iterable<Finding> {
  const { settings } = context;
  for (const node of context.all('repeat').slice(0, 200)) {
    const prefix = listOf(node.children[0]);
    if (!prefix || node.max !== Infinity || node.min > 1 || context.ahead(node.span[1], /\\?[?+]/)) continue;
    if (node.minimal) continue;
    const after = context.followers(node, 3) ?? [];
    // An optional sign may come first, and a BRE writes `x+` as `xx*`.
    const index = after.findIndex((next, i) => i > 0 || next.type !== 'repeat' || next.max > 1);
    let [next, then] = after.slice(Math.max(0, index));
    if (next?.type === 'repeat' && next.children[0].type === 'group')
      [next, then] = flatten(next.children[0]);
    const isDoubled = then?.type === 'repeat' && context.source(then.children[0]) === context.source(next);
    const repeat = isDoubled ? then : next;
    const eaten =
      repeat?.type === 'repeat' && repeat.min < repeat.max && repeat.max > 1 && listOf(repeat.children[0]);
    if (!eaten || repeat.minimal || eaten.node.type === 'char') continue;
    const group = context
      .all('group')
      .findLast(({ span }) => span[0] >= node.span[1] && span[0] < next.span[0] && span[1] >= repeat.span[1]);
    const [own, theirs] = [prefix, eaten].map((list) => charSetOf(list.node, settings));
    if (!group || !isSubset(theirs, own) || isSubset(own, theirs)) continue;

    const optional = after.slice(0, Math.max(0, index)).flatMap(childrenOf).flatMap(flatten);
    const other = listWithout(context, prefix, [eaten, ...optional.flatMap((piece) => listOf(piece) ?? [])]);
    if (!other) continue;
    const oneOrMore: Edit[] =
      repeat.min === 0 && !isDoubled
        ? [{ span: repeat.operator, text: context.repetition(1, repeat.max) }]
        : [];
    const source = context.source(node);
    const fixWith = (text: string, edit: Edit): Fix => ({
      label:
        oneOrMore.length > 0
          ? labelForTwo(text, context.source(eaten.node) + oneOrMore[0].text)
          : labelFor(text),
      edits: [edit, ...oneOrMore],
      sign: 'adds',
    });
    const any = `${context.source(node.children[0])}*`;
    const repeated = other + context.source(node.operator);
    const message = msg`${quoted(source)} matches as much as it can, so group ${group.group} captures as little as possible.`;
    const edit = source === any ? insertion(node.span[1], other) : { span: node.span, text: any + other };
    const second = fixWith(repeated, { span: node.span, text: repeated });
    yield { ...note('greedy-prefix', node.span, message, fixWith(any + other, edit)), second };
  }
}
