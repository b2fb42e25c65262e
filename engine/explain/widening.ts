/** The smallest edits that let a pattern past the point where its furthest attempt on a line stopped. */
import { flatten, piecesOf } from '../lint/context.ts';
import { type Fix, insert, labelFor, quoted, write } from '../lint/finding.ts';
import { listOf } from '../lint/lists.ts';
import { type Message, msg, type Slot } from '../message.ts';
import type { Node, NodeOf } from '../syntax/ast.ts';
import { LARGEST_BOUND } from '../syntax/repetition.ts';
import { element, type Member, spellBracket } from '../syntax/spell.ts';
import { type Failure, numbers, type Widening } from './stretches.ts';

const NEAREST_BOUNDS = 4;

const NAMES: Record<string, Message | undefined> = {
  ' ': msg('a space'),
  '\t': msg('a tab'),
  '\u00a0': msg('a no-break space'),
  '\ufeff': msg('a byte order mark'),
};
const named = (char: string): Slot => NAMES[char] ?? `\`${char}\``;

/** A letter or a digit brings its kind with it, unless the list has picked some of that kind already. */
function additionFor(char: string, members: Member[]): Member {
  const ranges = members.filter((member) => member.type === 'range');
  for (const [first, last] of ['az', 'AZ', '09']) {
    if (char < first || char > last) continue;
    if (ranges.some((range) => range.first >= first && range.last <= last)) break;
    const recased = (text: string): string => (first === 'a' ? text.toLowerCase() : text.toUpperCase());
    // Beside digits and a colon, the first letters are more likely hexadecimal.
    const isHex =
      first !== '0' &&
      /[a-f]/i.test(char) &&
      spellBracket(members, false).includes(':') &&
      !members.some(({ type }) => type === 'class') &&
      ranges.length === 1 &&
      ranges[0].last === '9';
    if (isHex) return { type: 'range', first, last: first === 'a' ? 'f' : 'F' };
    const twin = ranges.find((range) => recased(range.first) <= char && char <= recased(range.last));
    return {
      type: 'range',
      first: twin ? recased(twin.first) : first,
      last: twin ? recased(twin.last) : last,
    };
  }
  if (char > '\x7f' && /\p{L}/u.test(char)) return { type: 'class', name: 'alpha' };
  return element(char);
}

function* lists({ context, expected }: Failure, found: string): Iterable<Widening> {
  // The list that was being repeated comes before the one that follows it.
  for (const node of expected.toSorted((a, b) => a.span[0] - b.span[0])) {
    const list = node.type !== 'char' && listOf(node);
    // A list of blanks is a gap, and no place for text.
    if (!list || (/^(\[\[:(blank|space):\]\]|\\s)$/.test(context.source(node)) && /\S/.test(found))) continue;
    const source = quoted(context.source(node));
    if (list.negated) {
      const members = list.members.filter((member) => member.type !== 'element' || member.text !== found);
      if (members.length === 0 || members.length === list.members.length) continue;
      const fix = write(node.span, context.list(members, true), msg`Allow ${named(found)}`);
      yield { message: msg`${source} rules out ${named(found)}.`, fix, advances: true };
      continue;
    }
    const addition = additionFor(found, list.members);
    const what =
      addition.type === 'element' ? named(found) : `\`${spellBracket([addition], false).slice(1, -1)}\``;
    const fix = write(node.span, context.list([...list.members, addition]), msg`Add ${what} to the list`);
    yield { message: msg`${source} does not have ${named(found)}.`, fix, advances: true, addsToList: true };
  }
}

/** `[a-z]+ from` passes the first space of `invalid user from`, and fails only at the `u`. */
function* earlierList(failure: Failure): Iterable<Widening> {
  const { context, expected, passed, rest } = failure;
  const separator = context.endingAt(expected[0].span[0]);
  if (separator?.type !== 'char' || /\w/.test(separator.char) || !passed.endsWith(separator.char)) return;
  if (rest.startsWith(separator.char)) return;
  const repeat = context
    .all('repeat')
    .find(
      ({ span, max }) =>
        max === Infinity &&
        /^\\?\)?$/.test(context.pattern.slice(span[1], separator.span[0])) &&
        span[1] <= separator.span[0],
    );
  for (const widening of repeat ? lists({ ...failure, expected: [...repeat.children] }, separator.char) : [])
    yield { ...widening, advances: false };
}

/** The count nearest to `failing` that works, if `limit` does. */
function nearest(failing: number, limit: number, works: (count: number) => boolean): number | null {
  if (failing === limit || !works(limit)) return null;
  while (Math.abs(limit - failing) > 1) {
    const middle = Math.trunc((limit + failing) / 2);
    if (works(middle)) limit = middle;
    else failing = middle;
  }
  return limit;
}

function* bounds({ context, expected, passed, rest, works }: Failure): Iterable<Widening> {
  const stop = Math.max(...expected.map(({ span }) => span[0]));
  const repeats = context
    .all('repeat')
    .filter(({ span, min, max }) => span[0] <= stop && (min > 0 || max < Infinity));
  const distance = ({ span }: Node): number => Math.max(0, stop - span[1]);
  for (const node of repeats.sort((a, b) => distance(a) - distance(b)).slice(0, NEAREST_BOUNDS)) {
    const { min, max, operator } = node;
    const bound = (least: number, most: number): Fix => write(operator, context.repetition(least, most));
    const source = quoted(context.source(node));
    const limit = Math.min(LARGEST_BOUND.posix, passed.length + rest.length);
    const most = max < limit && max > 0 ? nearest(max, limit, (count) => works(bound(min, count))) : null;
    if (most !== null) {
      const fix = bound(min, min === 0 && max === 1 ? Infinity : most);
      yield { message: msg`${source} takes at most ${String(max)}, and the line has ${String(most)}.`, fix };
    }
    // To do without the last piece would only cut the pattern short.
    const isLast = context.followers(node, 1)?.length === 0;
    const least = nearest(min, Math.min(min, Number(isLast)), (count) => works(bound(count, max)));
    if (least !== null) {
      const message =
        least > 0
          ? msg`${source} takes at least ${String(min)}, and the line has ${String(least)}.`
          : msg`${source} takes at least ${String(min)}, and the line has none.`;
      yield { message, fix: bound(least, max) };
    }
  }

  const before = context
    .all('group', 'bracket', 'shorthand', 'char')
    .filter((node) => node.type !== 'char' || node.char === ' ')
    .filter(
      (node) =>
        !context.isRepeated(node) &&
        context.followers(node, 1)?.some((next) => expected.some(({ span }) => span[0] === next.span[0])),
    );
  for (const node of before.reverse().slice(0, 2)) {
    const text = context.source(node) + context.oneOrMore;

    const fix = insert(node.span[1], context.oneOrMore, labelFor(text, msg('Repeat it')));
    const message =
      node.type === 'char'
        ? msg('The space matches only once, and the line has more.')
        : msg`${quoted(context.source(node))} matches only once, and the line has more.`;
    yield { message, fix, advances: node.type === 'char' && rest[0] === ' ' };
  }
}

/** One more word for a choice of words. */
function* branches({ context, expected, passed, rest }: Failure): Iterable<Widening> {
  const isWord = (branch: Node): boolean => piecesOf(branch).every(({ type }) => type === 'char');
  const choice = context
    .all('alternation')
    .find(
      (node) =>
        context.parent(node) &&
        node.children.every(isWord) &&
        node.children.flatMap(flatten).includes(expected[0]),
    );
  if (!choice) return;
  const taken = Math.max(...choice.children.map((branch) => piecesOf(branch).indexOf(expected[0])));
  const word = /^[\p{L}\d_]{1,30}/u.exec(passed.slice(passed.length - taken) + rest)?.[0];
  if (!word) return;
  const fix = insert(choice.span[1], context.operator('|') + word, msg`Add \`${word}\``);
  yield { message: msg`\`${word}\` is not one of ${quoted(context.source(choice))}.`, fix };
}

function* characters({ context, expected }: Failure, found: string | undefined): Iterable<Widening> {
  const { optional } = context;
  const isPlain = (node: Node): node is NodeOf<'char'> => node.type === 'char' && !context.isRepeated(node);
  const isMark = (char: string): boolean => !/[\p{L}\d]/u.test(char);
  for (const node of expected.filter(isPlain).slice(0, 2)) {
    const { char, span } = node;
    const message = found
      ? msg`The pattern has ${named(char)} where the line has ${named(found)}.`
      : msg`The pattern has ${named(char)} where the line has ended.`;
    if (found && isMark(char) && isMark(found)) {
      const list = /^[ \t]+$/.test(char + found) ? '[[:blank:]]' : context.list([char, found].map(element));
      yield { message, fix: write(span, list) };
    }
    if (found && /[ \t]/.test(found))
      yield { message, fix: insert(span[0], '[[:blank:]]*', msg('Allow blanks there')), advances: true };
    // To do without the last character, or to skip the one before it, would fit nearly any line.
    if (context.followers(node, 1)?.length === 0) continue;
    yield { message, fix: write(span, context.source(node) + optional, msg`Make ${named(char)} optional`) };
    if (found && !/[ \t\d]/.test(found))
      yield {
        message,
        fix: insert(span[0], context.literal(found) + optional, msg`Allow ${named(found)} there`),
      };
  }
}

/** The likeliest first. They are not all tried yet. */
export function* widenings(failure: Failure): Iterable<Widening> {
  const [found] = failure.rest.slice(0, 2);
  if (failure.expected.length === 0) return;
  yield* numbers(failure);
  if (found) yield* lists(failure, found);
  yield* bounds(failure);
  yield* branches(failure);
  yield* characters(failure, found);
  yield* earlierList(failure);
}
