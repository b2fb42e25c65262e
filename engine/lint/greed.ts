/** A repetition takes all that it can, which may be text that was meant for what follows. */
import { charSetOf } from '../automata/sets.ts';
import { subtract } from '../locale/charset.ts';
import { msg } from '../message.ts';
import { childrenOf } from '../syntax/ast.ts';
import type { Edit } from '../syntax/edits.ts';
import { spellRepetition } from '../syntax/spell.ts';
import { type Context, flatten } from './context.ts';
import { type Finding, type Fix, insertion, labelFor, quoted, write } from './finding.ts';
import { listOf, listWithout } from './lists.ts';

/** For each pair of delimiters, text in which a pair ends and another begins. Nested pairs do want greed. */
const TWO_PAIRS = new Map(
  Object.entries({
    '""': /"[^"\n]*"[^"\n]*"/,
    "''": /'[^'\n]*'[^'\n]*'/,
    '<>': /<[^<>\n]*>[^<>\n]*</,
    '><': />[^<>\n]*<[^<>\n]*>/,
    '()': /\([^()\n]*\)[^()\n]*\(/,
    '[]': /\[[^[\]\n]*\][^[\]\n]*\[/,
    '{}': /\{[^{}\n]*\}[^{}\n]*\{/,
  }),
);

/** `".*"` goes on to the last quote. */
export function* greedyDelimiters(context: Context): Iterable<Finding> {
  const pieces = flatten(context.parsed.root);
  for (const [i, node] of pieces.entries()) {
    const [before, next] = [pieces[i - 1], pieces[i + 1]];
    if (node.type !== 'repeat' || node.max < Infinity || node.children[0].type !== 'any') continue;
    if (next?.type !== 'char' || /[\p{L}\d?]/u.test(next.char)) continue;
    const isPaired = before?.type === 'char' && TWO_PAIRS.has(before.char + next.char);
    const isSure = isPaired && context.sees(TWO_PAIRS.get(before.char + next.char)!);
    const list = context.list([{ type: 'element', text: next.char }], true);
    const name = next.char === ' ' ? msg('space') : quoted(next.char);
    yield {
      kind: isSure ? 'greedy-pair' : 'greedy-repetition',
      span: node.span,
      severity: 'info',
      standing: isSure ? 'hunch' : 'aside',
      message: msg`${quoted(context.source(node))} takes all that it can, so it goes on to the last ${name} that fits.`,
      fix: { ...write(node.children[0].span, list, msg`Stop at the first ${name}`), sign: 'adds' },
    };
  }
}

/** `.*([0-9]+)`: the earlier repetition takes all that it can, and leaves the group its minimum. */
export function* greedyPrefixes(context: Context): Iterable<Finding> {
  const { settings } = context;
  for (const node of context.all('repeat').slice(0, 200)) {
    const prefix = listOf(node.children[0]);
    if (!prefix || node.max !== Infinity || node.min > 1 || context.ahead(node.span[1], /\\?[?+]/)) continue;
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
    if (!eaten || eaten.node.type === 'char') continue;
    const group = context
      .all('group')
      .findLast(({ span }) => span[0] >= node.span[1] && span[0] < next.span[0] && span[1] >= repeat.span[1]);
    const [own, theirs] = [prefix, eaten].map((list) => charSetOf(list.node, settings));
    if (!group || subtract(theirs, own).length > 0 || subtract(own, theirs).length === 0) continue;

    const optional = after.slice(0, Math.max(0, index)).flatMap(childrenOf).flatMap(flatten);
    const other = listWithout(context, prefix, [eaten, ...optional.flatMap((piece) => listOf(piece) ?? [])]);
    if (!other) continue;
    const oneOrMore: Edit[] =
      repeat.min === 0 && !isDoubled
        ? [{ span: repeat.operator, text: spellRepetition(1, repeat.max, settings.syntax) }]
        : [];
    const source = context.source(node);
    const fixWith = (text: string, edit: Edit): Fix => ({
      label:
        oneOrMore.length > 0
          ? msg`${labelFor(text)} and ${quoted(context.source(eaten.node) + oneOrMore[0].text)}`
          : labelFor(text),
      edits: [edit, ...oneOrMore],
      sign: 'adds',
    });
    const any = `${context.source(node.children[0])}*`;
    const repeated = other + context.source({ span: node.operator });
    yield {
      kind: 'greedy-prefix',
      span: node.span,
      severity: 'info',
      message: msg`${quoted(source)} takes all that it can, and leaves group ${group.group} only as much as it must have.`,
      fix: fixWith(
        any + other,
        source === any ? insertion(node.span[1], other) : { span: node.span, text: any + other },
      ),
      second: fixWith(repeated, { span: node.span, text: repeated }),
    };
  }
}
