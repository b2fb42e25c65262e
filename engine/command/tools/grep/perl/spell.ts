/** Writes a tree as an ERE, for text that has neither a newline nor a NUL. */
import {
  type CharSet,
  complement,
  has,
  membersOf,
  range,
  sizeOf,
  subtract,
  union,
} from '../../../../locale/charset.ts';
import { type ClassName, classSet } from '../../../../locale/classes.ts';
import { type Member, spellBracket, spellLiteral, spellRepetition } from '../../../../syntax/spell.ts';
import { type Anchor, itemsOf, type PerlNode } from './tree.ts';

const ABSENT = union([range(0), range(10)]);
/** The classes that would be unreadable as lists. Outside ASCII, they hold more than Perl's do. */
const CLASSES: ClassName[] = ['space', 'punct', 'cntrl'];
const MOST_LISTED = 40;
const LARGEST_BOUND = 255;
const ANCHORS: Record<Anchor, string> = {
  start: '^',
  lineStart: '^',
  end: '$',
  lineEnd: '$',
  lastLineEnd: '$',
  wordBoundary: '\\b',
  notWordBoundary: '\\B',
};

/** Thrown for what an ERE cannot say. */
class Unspellable extends Error {}

function membersIn(set: CharSet): Member[] {
  const members: Member[] = [];
  let rest = set;
  const take = (part: CharSet, member: Member): void => {
    members.push(member);
    rest = subtract(rest, part);
  };
  const printable = classSet('print', 'C');
  if (subtract(printable, set).length === 0) take(printable, { type: 'range', first: ' ', last: '~' });
  for (const name of ['upper', 'lower', 'digit'] as const) {
    const runs = subtract(rest, complement(classSet(name, 'C')));
    for (let at = 0; at < runs.length; at += 2) {
      const [first, last] = [runs[at], runs[at + 1] - 1].map((code) => String.fromCharCode(code));
      if (runs[at + 1] - runs[at] > 2) take(runs.slice(at, at + 2), { type: 'range', first, last });
    }
  }
  for (const name of CLASSES) {
    const own = classSet(name, 'C');
    if (subtract(own, union([rest, ABSENT])).length === 0) take(own, { type: 'class', name });
  }
  // `\h` has a dozen wide spaces.
  if ([9, 32, 0x2003].every((code) => has(rest, code)))
    take(union([classSet('blank', 'glibc'), ...[0xa0, 0x180e, 0x2007, 0x202f].map((code) => range(code))]), {
      type: 'class',
      name: 'blank',
    });
  if (sizeOf(rest) > MOST_LISTED) throw new Unspellable();
  return [
    ...members,
    ...Array.from(membersOf(rest), (code): Member => ({ type: 'element', text: String.fromCodePoint(code) })),
  ];
}

function spellSet(set: CharSet): string {
  const negated = has(set, 0x10ffff);
  const members = membersIn(subtract(negated ? complement(set) : set, ABSENT));
  const [first] = members;
  if (members.length === 0 && !negated) throw new Unspellable();
  if (members.length === 0) return '.';
  return !negated && members.length === 1 && first.type === 'element'
    ? spellLiteral(first.text, 'ere')
    : spellBracket(members, negated);
}

class EreWriter {
  groupCount = 0;
  /** The ERE's number for each of Perl's groups. */
  readonly numbers = new Map<number, number>();

  constructor(private readonly ignoresCase: boolean) {}

  private grouped(node: PerlNode, group?: number): string {
    this.groupCount++;
    if (group !== undefined) this.numbers.set(group, this.groupCount);
    const text = this.write(node);
    if (text === '') throw new Unspellable();
    return `(${text})`;
  }

  write(node: PerlNode): string {
    const items = itemsOf(node);
    if (items.length !== 1)
      return items
        .map((item) => (item.type === 'alternation' ? this.grouped(item) : this.write(item)))
        .join('');
    const [only] = items;
    switch (only.type) {
      case 'set':
        return spellSet((this.ignoresCase && only.written) || only.set);
      case 'anchor':
        return ANCHORS[only.kind];
      case 'group':
        return this.grouped(only.body, only.group);
      case 'alternation': {
        const filled = only.children.filter((child) => itemsOf(child).length > 0);
        if (filled.length === only.children.length) return filled.map((child) => this.write(child)).join('|');
        return `${this.grouped({ type: 'alternation', children: filled })}?`;
      }
      case 'repeat': {
        const { min, max, body } = only;
        if (min > LARGEST_BOUND || (max > LARGEST_BOUND && max < Infinity)) throw new Unspellable();
        const inner = itemsOf(body);
        const isAtom = inner.length === 1 && ['set', 'group', 'backref'].includes(inner[0].type);
        return (isAtom ? this.write(body) : this.grouped(body)) + spellRepetition(min, max, 'ere');
      }
      case 'backref': {
        const number = this.numbers.get(only.group)!;
        if (number > 9 || only.ignoreCase !== this.ignoresCase) throw new Unspellable();
        return `\\${number}`;
      }
      default:
        throw new Unspellable();
    }
  }
}

/** With the ERE's number for each group of the tree. Null if it has no spelling. Lazy repetition is written as greedy. */
export function spellEre(
  root: PerlNode,
  ignoresCase: boolean,
): { pattern: string; numbers: Map<number, number> } | null {
  const writer = new EreWriter(ignoresCase);
  try {
    const pattern = writer.write(root);
    return /(?![\t\r])\p{Cc}/u.test(pattern) ? null : { pattern, numbers: writer.numbers };
  } catch (error) {
    if (error instanceof Unspellable) return null;
    throw error;
  }
}
