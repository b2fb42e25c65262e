/** A list that was meant as a range of numbers, such as `[1-31]`. */
import { isSubset, overlaps, range } from '../locale/charset.ts';
import { classesOf, wordSet } from '../locale/classes.ts';
import { type Message, msg, sentences } from '../message.ts';
import type { Syntax } from '../options.ts';
import type { Node } from '../syntax/ast.ts';
import type { Edit } from '../syntax/edits.ts';
import { spellRepetition } from '../syntax/spell.ts';
import type { Context } from './context.ts';
import { type Finding, type Fix, hunch, insertion, labelFor, note, quoted, warning } from './finding.ts';
import { neighboursOf, type Direction } from './neighbours.ts';

type Range = [low: string, high: string];

/** Branches for the numbers from `low` to `high`, which have the same length. Each is one list for each digit. */
function sameLength(low: string, high: string): string[][] {
  if (low === '') return [[]];
  const [first, last] = [Number(low[0]), Number(high[0])];
  const [lowRest, highRest] = [low.slice(1), high.slice(1)];
  const [zeros, nines] = ['0', '9'].map((digit) => digit.repeat(lowRest.length));
  const under = (from: number, to: number, ...rest: Range): string[][] => {
    const list = from === to ? `${from}` : `[${from}${to > from + 1 ? '-' : ''}${to}]`;
    return from > to ? [] : sameLength(...rest).map((digits) => [list, ...digits]);
  };
  if (first === last) return under(first, first, lowRest, highRest);
  const [isLowFull, isHighFull] = [lowRest === zeros, highRest === nines];
  return [
    ...(isLowFull ? [] : under(first, first, lowRest, nines)),
    ...under(first + Number(!isLowFull), last - Number(!isHighFull), zeros, nines),
    ...(isHighFull ? [] : under(last, last, zeros, highRest)),
  ];
}

/** Branches that match exactly the numbers of a range. Ends of one length, as in `01-12`, keep their zeros. */
export function numberBranches([low, high]: Range, syntax: Syntax): string[] {
  const branches: string[][] = [];
  for (let length = low.length; length <= high.length; length++) {
    const from = length === low.length ? low : '1'.padEnd(length, '0');
    branches.push(...sameLength(from, length === high.length ? high : '9'.repeat(length)));
  }
  return branches.map((digits) =>
    digits
      .join('')
      .replace(/(\[0-9\]){3,}/, (run) => `[0-9]${spellRepetition(run.length / 5, run.length / 5, syntax)}`),
  );
}

const DIGITS = range(0x30, 0x39);

/** The outermost part that begins, or ends, with `node` whenever it matches. */
function outermost(context: Context, node: Node, side: Direction, passesLoops: boolean): Node {
  const outer = context.parent(node);
  const isAtEdge =
    outer?.type === 'group' ||
    (outer?.type === 'repeat' && outer.min > 0 && passesLoops) ||
    (outer?.type === 'sequence' && outer.children.at(side === 'before' ? 0 : -1) === node);
  return isAtEdge ? outermost(context, outer, side, passesLoops) : node;
}

/** What keeps further digits away from one side of `node`: nothing more, or a word's edge. Null if that would not do. */
function fence(context: Context, node: Node, side: Direction, edge: string | null): Edit[] | null {
  const { sets, isOpen } = neighboursOf(context, node, side);
  const hasDigits = sets.some((set) => overlaps(set, DIGITS));
  if (!isOpen && !hasDigits) return [];
  const word = wordSet(classesOf(context.settings));
  // glibc loses an anchor inside a repetition, so it goes outside where it can.
  const outer = outermost(context, node, side, !hasDigits);
  const isRepeated = context.isRepeated(outer);
  if (!edge || isRepeated || sets.some((set) => isSubset(set, word))) return null;
  return [insertion(outer.span[side === 'before' ? 0 : 1], edge)];
}

export const fromTo = ([low, high]: string[]): Message => msg`${low} to ${high}`;

/** Puts `branches` in place of `node`, and keeps them from matching inside a longer number. `numbers` names them. */
export function writeNumbers(context: Context, node: Node, branches: string[], numbers: Message): Fix {
  const options = branches.length > 1 ? context.forAlternation : undefined;
  const edge = (sign: '<' | '>'): string | null => (options ? `\\${sign}` : context.newWordEdge(sign));
  const before = fence(context, node, 'before', branches[0][0] === '-' ? null : edge('<'));
  const after = fence(context, node, 'after', edge('>'));
  const fences = before && after ? [...before, ...after] : [];
  const [caveat, label]: Message[] =
    !before || !after
      ? [
          msg('a number also matches inside a longer number'),
          msg`Match ${numbers} even inside a longer number`,
        ]
      : fences.length > 0
        ? [msg('a number matches only as a whole word'), msg`Match ${numbers} as a whole word`]
        : [];

  const parent = context.parent(node);
  const isBare =
    branches.length === 1
      ? parent?.type !== 'repeat'
      : parent
        ? parent.type === 'group'
        : fences.length === 0;
  const text = isBare ? branches.join(context.operator('|')) : context.choice(branches);
  const edits = [{ span: node.span, text }, ...fences];
  return { label: label ?? labelFor(text, msg`Match exactly ${numbers}`), caveat, edits, options };
}

function rangesOf(source: string): Range[] | null {
  const parts = source.slice(1, -1).split(/, ?|\|/);
  if (!parts.every((part) => /^\d{1,9}(-\d{1,9})?$/.test(part))) return null;
  const ranges = parts.map((part): Range => [part.split('-')[0], part.split('-').at(-1)!]);
  const isOrdered = ranges.every(
    ([low, high]) =>
      (low.length === high.length || (low.length < high.length && high[0] !== '0')) &&
      Number(low) <= Number(high),
  );
  const hasLong = parts.some((part) => /-\d\d/.test(part) || (/^\d\d+$/.test(part) && source.includes('-')));
  return isOrdered && hasLong ? ranges : null;
}

export function isNumberRange(source: string): boolean {
  return rangesOf(source) !== null;
}

export function* numberRanges(context: Context): Iterable<Finding> {
  const { syntax } = context.settings;
  for (const node of context.all('group')) {
    const [body] = node.children;
    const [range, ...others] = rangesOf(`[${context.source(body)}]`) ?? [];
    if (!range || others.length > 0) continue;
    const fix = writeNumbers(context, body, numberBranches(range, syntax), fromTo(range));
    const message = msg`${quoted(context.source(body))} is plain text. A pattern matches digits, and cannot compare the values of numbers.`;
    yield hunch('number-text', body.span, message, fix, 'gains');
  }
  for (const node of context.all('bracket')) {
    const source = context.source(node);
    const [, least, most] = /^\[-([1-9]\d{0,8})-\+?(\d{1,9})\]$/.exec(source) ?? [];
    if (least && least.length + most.length > 2) {
      const below = numberBranches(['1', least], syntax).map((branch) => `-${branch}`);
      const branches = [...below, ...numberBranches(['0', most], syntax)];
      const message = msg`${quoted(source)} matches one character, not a number from -${least} to ${most}.`;
      const fix = writeNumbers(context, node, branches, fromTo([`-${least}`, most]));
      yield warning('number-range', node.span, message, fix);
    }
    const ranges = rangesOf(source);
    if (!ranges) continue;
    // `[1-35]` and `[0-68]` are good lists of digits. So is `[0-59]`, but it is nearly always the minutes.
    const [, from, to, extra] = /^\[(\d)-(\d)(\d)\]$/.exec(source)?.map(Number) ?? [];
    const isTidy = from < to && to + 1 < extra && !source.endsWith('59]');

    const parent = context.parent(node);
    const longest = Math.max(...ranges.map(([, high]) => high.length));
    // A repetition that only allows for the digits goes too.
    const countsDigits =
      parent?.type === 'repeat' &&
      parent.min > 0 &&
      (parent.max === longest || context.source(parent).endsWith('+'));
    const width = countsDigits && parent.min === parent.max ? longest : 0;
    const branchesAt = (width: number): string[] =>
      ranges.flatMap(([low, high]) =>
        numberBranches([low.padStart(width, '0'), high.padStart(width, '0')], syntax),
      );
    const [only] = ranges.length === 1 ? ranges : [];
    const fixWith = (branches: string[], numbers: Message): Fix => ({
      ...writeNumbers(context, countsDigits ? parent : node, branches, numbers),
      sign: 'adds',
    });
    const padded = (width: number): Message =>
      only ? fromTo(only.map((end) => end.padStart(width, '0'))) : msg('those numbers');
    const plain = fixWith(branchesAt(width), padded(width));
    // Hours, minutes and days are often written with two digits.
    const mayPad = longest === 2 && width === 0 && ranges[0][0].length === 1 && context.sees(/\b0\d\b/);
    const zero = `0${context.optional}`;
    const padding = branchesAt(0).map((branch) =>
      /^(\d|\[[^\]]+\])$/.test(branch) ? zero + branch : branch,
    );
    const both = only ? msg`${padded(0)} or ${padded(2)}` : msg('those numbers or their two-digit forms');
    const either = mayPad ? fixWith(padding, both) : undefined;
    const [fix, second] = either && ranges[0][0] === '0' ? [either, plain] : [plain, either];
    const mistake = only
      ? msg`${quoted(source)} matches one digit, not a number from ${only[0]} to ${only[1]}.`
      : msg`${quoted(source)} matches one digit, not those numbers.`;
    const message = sentences(mistake, msg('Each end of a range is a single character.'));
    yield { ...(isTidy ? note : warning)('number-range', node.span, message, fix), second };
  }
}
