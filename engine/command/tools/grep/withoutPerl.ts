/**
 * Writes a call of `grep -P` as `grep -E`. Which lines match depends neither on laziness nor on `\K`. What `-o` prints
 * does, so there the ERE must be proved to find the same text. It then takes the lookaround and what precedes `\K` into
 * the match, and a sed cuts them off. A sed alone would print only one match of each line.
 */
import { withAllCases } from '../../../locale/case.ts';
import { complement, subtract } from '../../../locale/charset.ts';
import { msg } from '../../../message.ts';
import { Stop } from '../../pipeline/problem.ts';
import type { Replacement, Side } from '../../pipeline/tool.ts';
import { PIECES, switchOption } from '../../pipeline/written.ts';
import { quoteWord } from '../../shell/quoting.ts';
import type { ShellProgram } from '../../shell/wrappers.ts';
import type { GrepProgram } from './run.ts';
import { firstIsLongest } from './perl/longest.ts';
import { spellEre } from './perl/spell.ts';
import {
  firstSet,
  isFixed,
  itemsOf,
  lengthsOf,
  mapNodes,
  nodesOf,
  type PerlNode,
  type PerlNodeOf,
  sequence,
  WORD,
} from './perl/tree.ts';

interface Translation {
  root: PerlNode;
  /** It matches the lines that the pattern does not. */
  inverts?: boolean;
  /** A pattern for one whole match of `root`, in which the group `KEPT` is what is to be printed. */
  cut?: PerlNode;
  /** A match can print nothing, and the next one can start right there, where `grep -o` passes over a character. */
  skips?: boolean;
  /** A lazy repetition now stops at the first character of what follows it, and not only at all of that. */
  stopsEarly?: boolean;
}

const KEPT = 0;
const ANY: PerlNode = { type: 'set', set: complement([]) };
const anchor = (kind: 'start' | 'end'): PerlNode => ({ type: 'anchor', kind });
const notBefore = (body: PerlNode): PerlNode => ({ type: 'look', isBehind: false, negated: true, body });

const plain = (root: PerlNode): PerlNode =>
  mapNodes(root, (node) => (node.type === 'atomic' ? node.body : node));

/** `a++` is `a+(?!a)`, which `firstIsLongest` can follow. */
const unpossessed = (root: PerlNode): PerlNode =>
  mapNodes(root, (node) => {
    if (node.type !== 'atomic' || node.body.type !== 'repeat') return node;
    const { body, max, isLazy } = node.body;
    return body.type === 'set' && max === Infinity && !isLazy ? sequence([node.body, notBefore(body)]) : node;
  });

/** What `^(?!…)` forbids, if the pattern asks for nothing else. */
function forbidden([start, look, ...rest]: (PerlNode | undefined)[]): PerlNode | null {
  if (start?.type !== 'anchor' || start.kind !== 'start' || look?.type !== 'look') return null;
  const tail = spellEre(sequence(rest as PerlNode[]), false)?.pattern;
  return look.negated && !look.isBehind && ['', '.*', '.*$'].includes(tail ?? '?')
    ? sequence([start, look.body])
    : null;
}

/** For a call that only selects lines. Lookaround at either end may then take what it looks at. */
function forLines(pattern: PerlNode, isEnclosed: boolean): Translation | null {
  const whole = mapNodes(pattern, (node) => (node.type === 'keep' ? sequence([]) : node));
  if (nodesOf(whole).some(({ type }) => type === 'atomic'))
    return firstIsLongest(unpossessed(whole), plain(whole)) ? { root: plain(whole) } : null;
  if (isEnclosed) return { root: whole };
  const inverse = forbidden(itemsOf(whole));
  if (inverse) return { root: inverse, inverts: true };
  const open = (branch: PerlNode): PerlNode =>
    sequence(
      itemsOf(branch).map((item, at, { length }): PerlNode => {
        if (item.type !== 'look' || at !== (item.isBehind ? 0 : length - 1)) return item;
        if (!item.negated) return item.body;
        const [only, second] = itemsOf(item.body) as (PerlNode | undefined)[];
        if (only?.type !== 'set' || second) return item;
        const other: PerlNode = { type: 'set', set: complement(only.set) };
        return {
          type: 'alternation',
          children: item.isBehind ? [anchor('start'), other] : [other, anchor('end')],
        };
      }),
    );
  return {
    root: whole.type === 'alternation' ? { ...whole, children: whole.children.map(open) } : open(whole),
  };
}

/** `.*?x` as `[^x]*x`. Each item stays one item. */
function withoutLazy(items: PerlNode[]): PerlNode[] {
  return items.map((item, at): PerlNode => {
    if (item.type !== 'repeat' || !item.isLazy || item.body.type !== 'set' || item.max < Infinity)
      return item;
    const next = items.at(at + 1);
    const stop = next?.type === 'repeat' ? next.body : next;
    const needed: PerlNode[] =
      item.min === 0 ? [] : [item.min === 1 ? item.body : { ...item, max: item.min }];
    if (stop?.type !== 'set') return next ? item : sequence(needed);
    const body: PerlNode = { type: 'set', set: subtract(item.body.set, stop.set) };
    return sequence([...needed, { ...item, min: 0, isLazy: false, body }]);
  });
}

function cutFor(before: PerlNode[], kept: PerlNode[], after: PerlNode[]): PerlNode {
  const isForced = [...before, ...after].every(isFixed);
  // sed cannot see the text around the match, and grep has tested that already.
  const trimmed = (items: PerlNode[], end: 0 | -1): PerlNode[] =>
    items.at(end)?.type === 'anchor' ? items.toSpliced(end, 1) : items;
  const own = after.length > 0 ? kept : trimmed(kept, -1);
  const body: PerlNode = isForced
    ? { type: 'repeat', min: 1, max: Infinity, isLazy: false, body: ANY }
    : sequence(before.length > 0 ? own : trimmed(own, 0));
  const outer = (items: PerlNode[], end: 0 | -1): PerlNode[] =>
    isForced ? items.filter(({ type }) => type !== 'anchor') : trimmed(items, end);
  return sequence([
    anchor('start'),
    ...outer(before, 0),
    { type: 'group', group: KEPT, body },
    ...outer(after, -1),
    anchor('end'),
  ]);
}

/** For a call that prints or colours the matches. */
function forMatches(pattern: PerlNode, isWord: boolean): Translation | null {
  const items = itemsOf(mapNodes(pattern, (node) => (node.type === 'group' ? node.body : node)));
  const lookedAt = (item: PerlNode | undefined, isBehind: boolean): PerlNode[] | null =>
    item?.type === 'look' && item.isBehind === isBehind && !item.negated ? itemsOf(item.body) : null;
  const [behind, ahead] = [lookedAt(items.at(0), true), lookedAt(items.at(-1), false)];
  const middle = items.slice(Number(behind !== null), ahead ? -1 : undefined);
  const keep = middle.findLastIndex(({ type }) => type === 'keep');
  const before = [...(behind ?? []), ...middle.slice(0, keep + 1).filter(({ type }) => type !== 'keep')];
  const all = [...before, ...middle.slice(keep + 1), ...(ahead ?? [])];
  // Nothing could ask the last item to give something back.
  if (all.length > 0 && !isWord && all.at(-1)!.type === 'atomic')
    all.push((all.pop() as PerlNodeOf<'atomic'>).body);
  const [start, end] = [before.length, all.length - (ahead?.length ?? 0)];
  const needsCut = start > 0 || end < all.length;
  if (needsCut && isWord) return null;

  const closed = (nodes: PerlNode[]): PerlNode =>
    sequence(isWord ? [...nodes, notBefore({ type: 'set', set: WORD })] : nodes);
  const listed = withoutLazy(all);
  const finds = (perl: PerlNode[], posix: PerlNode[]): boolean =>
    firstIsLongest(unpossessed(closed(perl)), closed(posix.map(plain)));
  const exact = [listed, all].find((nodes) => finds(all, nodes));
  // `<b>[^<]*</b>` is the usual way to write `<b>.*?</b>`, though it takes less.
  const stopsEarly = !exact;
  if (stopsEarly && !finds(listed, listed)) return null;
  const found = (exact ?? listed).map(plain);
  const root = sequence(found);
  if (!needsCut) return { root, stopsEarly };
  // A lazy repetition that is written as a greedy one can give the same match, and split it elsewhere.
  const parts = [found.slice(0, start), found.slice(start, end), found.slice(end)] as const;
  const cut = cutFor(...parts);
  const kept = sequence(parts[1]);
  const skips =
    lengthsOf(kept)[0] === 0 && (parts[1].length > 1 || subtract(firstSet(root), firstSet(kept)).length > 0);
  return nodesOf(cut).some((node) => node.type === 'repeat' && node.isLazy && node.min < node.max)
    ? null
    : { root, cut, skips, stopsEarly };
}

/** Whether `-i` would change nothing in what the pattern's own flags make of it. */
const suitsIgnoreCase = (root: PerlNode): boolean =>
  nodesOf(root).every(
    (node) =>
      node.type !== 'set' || (node.written ?? String(withAllCases(node.set, 'C')) === String(node.set)),
  );

function sedFor(cut: PerlNode, ignoreCase: boolean): string | null {
  const { pattern, numbers } = spellEre(cut, ignoreCase) ?? {};
  const group = numbers?.get(KEPT);
  if (!pattern || !group || group > 9) return null;
  const mayBeEmpty = itemsOf(cut).some((item) => item.type === 'group' && lengthsOf(item)[0] === 0);
  const regex = pattern.replace(PIECES, (piece) => (piece === '/' ? '\\/' : piece));
  return `sed -nE ${quoteWord(`s/${regex}/\\${group}/${ignoreCase ? 'I' : ''}${mayBeEmpty ? ';/./p' : 'p'}`)}`;
}

function replacementOf({ call: { parsed } }: Side<GrepProgram>, program: ShellProgram): Replacement | null {
  const { options, perl, name } = parsed;
  const { onlyMatching, colour, whole, invert } = options;
  if (!perl || options.end === '\0') return null;
  const { regex, root } = perl;
  // With `-w`, GNU's two matchers disagree on empty words.
  if (whole === 'word' && lengthsOf(root)[0] === 0) return null;
  const showsMatches = (onlyMatching || colour) && !options.count && !options.quiet && !options.list;
  const isAllOfLine = whole === 'line' && !nodesOf(root).some(({ type }) => type === 'keep');
  const translation =
    showsMatches && !isAllOfLine ? forMatches(root, whole === 'word') : forLines(root, whole !== null);
  if (!translation) return null;
  const { inverts, cut, skips, stopsEarly = false } = translation;
  const ignoreCase =
    suitsIgnoreCase(root) && (options.ignoreCase || nodesOf(root).some((node) => 'written' in node));
  const ere = spellEre(translation.root, ignoreCase)?.pattern;
  if (!ere || (inverts && invert) || (options.ignoreCase && !ignoreCase)) return null;

  const hasPrefix = options.lineNumbers || options.byteOffsets || (options.withName ?? name === null);
  const hasValues = program.args[regex.argument].chars.some(({ given, site }) => given ?? site);
  const isBare =
    !hasPrefix && !hasValues && !colour && !whole && !invert && options.separator === null && !options.bytes;
  const sequel = cut && isBare ? sedFor(cut, ignoreCase) : null;
  if (cut && !sequel) return null;

  const added = `${ignoreCase && !options.ignoreCase ? 'i' : ''}${inverts ? 'v' : ''}E`;
  const isWider = !options.bytes && (whole === 'word' || /\[:|\\[bB]/.test(ere));
  const overlaps = cut && nodesOf(root).some(({ type }) => type === 'look');
  return {
    edits: [
      ...switchOption(program, { valued: 'efmABCdD' }, ['P', /^--perl/], added),
      { argument: regex.argument, span: regex.span, text: ere.replace(/^-/, '[-]') },
    ],
    sequel,
    forms: [sequel ? 'grep -P as grep and sed' : 'grep -P as grep -E'],
    isApproximate: stopsEarly,
    caveats: [
      ...(stopsEarly
        ? [
            msg`A bracket expression replaces the lazy repetition, so the new command can miss matches in other text.`,
          ]
        : []),
      ...(isWider
        ? [msg`On other text, the result can differ for letters and whitespace outside ASCII.`]
        : []),
      ...(skips ? [msg`The result can differ where a match comes directly after an empty match.`] : []),
      ...(overlaps
        ? [msg`The new command misses a match if its lookahead or lookbehind overlaps the previous match.`]
        : []),
    ],
  };
}

export function withoutPerl(side: Side<GrepProgram>, program: ShellProgram): Replacement | null {
  try {
    return replacementOf(side, program);
  } catch (error) {
    // The pattern is too large to be compared.
    if (error instanceof Stop) return null;
    throw error;
  }
}
