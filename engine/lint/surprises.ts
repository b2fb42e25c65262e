/** Correct patterns that often behave otherwise than their authors expect. All of these are notes. */
import type { ClassName } from '../locale/classes.ts';
import { msg, sentences } from '../message.ts';
import { isWithin } from '../span.ts';
import type { Node } from '../syntax/ast.ts';
import { writtenOut } from '../syntax/spell.ts';
import { supportInWords } from '../systems/words.ts';
import type { Context } from './context.ts';
import { type Finding, note, respell, write } from './finding.ts';

const isLiteral = (node: Node): boolean =>
  node.type === 'char' || (node.type === 'sequence' && node.children.every(isLiteral));

export function* letterRanges(context: Context): Iterable<Finding> {
  if (context.settings.locale === 'C') return;
  for (const node of context.all('bracket')) {
    const source = context.source(node);
    const found = /a-zA-Z|A-Za-z|a-z|A-Z/.exec(source);
    const ranges = node.items.filter(({ type }) => type === 'range').map((item) => context.source(item));
    if (!found || !ranges.includes(found[0].slice(0, 3))) continue;
    const className = (range: string): ClassName =>
      range.length > 3 ? 'alpha' : range === 'a-z' ? 'lower' : 'upper';
    const text = source.replace(/a-zA-Z|A-Za-z|a-z|A-Z/g, (range) => `[:${className(range)}:]`);
    const message = msg`\`${found[0]}\` does not match letters such as é here, and other systems order a range by the locale. \`[:${className(found[0])}:]\` matches such letters in any UTF-8 locale.`;
    yield note('letter-range', node.span, message, { ...write(node.span, text), sign: 'adds' });
  }
}

export function* awkBounds(context: Context): Iterable<Finding> {
  if (context.basic || context.settings.flavour) return;
  for (const node of context.all('repeat')) {
    const { operator } = node;
    if (context.pattern[operator[0]] !== '{' || node.minimal) continue;
    const spelled = context.isRepeated(node) ? null : writtenOut(node, context.pattern, 5);
    const message = supportInWords('bound', context.source(operator), 'awk');
    const fix = spelled === null ? undefined : respell(node.span, spelled, msg('Write out the repetition'));
    yield note('awk-bound', operator, message, fix);
  }
}

/** Above this, comparing every pair of branches costs more than the note is worth. */
const MOST_BRANCHES = 100;

export function* branchOrder(context: Context): Iterable<Finding> {
  for (const node of context.all('alternation')) {
    if (node.children.length > MOST_BRANCHES || !node.children.every(isLiteral)) continue;
    // A lazy repetition prefers the shorter branch.
    if (context.minimals.some(({ span }) => isWithin(node.span, span))) continue;
    const texts = node.children.map((branch) => context.source(branch));
    const longer = (text: string, i: number): string | undefined =>
      texts.slice(i + 1).find((later) => later !== text && later.startsWith(text));
    const index = texts.findIndex(longer);
    if (index < 0) continue;
    const reordered = texts.toSorted((a, b) => b.length - a.length).join(context.operator('|'));
    const message = sentences(
      msg`POSIX prefers \`${longer(texts[index], index)!}\` because it is longer. A Perl-style engine prefers \`${texts[index]}\` because it comes first.`,
      context.gnu &&
        context.parsed.groupCount > 0 &&
        msg('GNU tools also prefer the first alternative when both lead to the same match.'),
    );
    const fix = { ...respell(node.span, reordered, msg('Put the longer alternative first')), reorders: true };
    yield note('branch-order', node.span, message, fix);
  }
}
