/** Unicode properties such as `\p{L}`, and the lists that come nearest to them. */
import { type ClassName, isClassName } from '../locale/classes.ts';
import { msg, sentences } from '../message.ts';
import type { Span } from '../span.ts';
import { element, type Member, spellBracket } from '../syntax/spell.ts';
import type { Context } from './context.ts';
import { type Finding, warning, write } from './finding.ts';

export const NEAREST = msg('each Unicode property becomes the closest bracket expression');

const CLASSES: Partial<Record<ClassName, string[]>> = {
  alpha: ['l', 'l&', 'letter', 'alphabetic'],
  upper: ['lu', 'uppercase', 'uppercaseletter'],
  lower: ['ll', 'lowercase', 'lowercaseletter'],
  digit: ['n', 'nd', 'number', 'decimalnumber'],
  punct: ['p', 'punctuation'],
  space: ['z', 'whitespace', 'separator'],
  blank: ['zs', 'spaceseparator'],
  cntrl: ['c', 'cc', 'control'],
};

/** The first and the last character of each range. For a script these are its main blocks. */
const RANGES = new Map(
  Object.entries({
    ascii: '\x01\x7f',
    m: '\u0300\u036f',
    mn: '\u0300\u036f',
    sc: '$$¢¥₠₿',
    pd: '--‐―',
    latin: 'AZazÀÖØöøɏ',
    greek: 'Άώ',
    cyrillic: 'Ѐӿ',
    hebrew: 'את',
    arabic: '\u0621\u06ff',
    devanagari: '\u0900\u097f',
    thai: '\u0e01\u0e5b',
    hangul: '가힣',
    hiragana: 'ぁゖ',
    katakana: 'ァヺ',
    han: '一鿿',
  }),
);

function membersOf(name: string): Member[] | null {
  const key = name.toLowerCase().replace(/^(is|in|posix|script=|sc=)|[ _-]/g, '');
  const known = Object.entries(CLASSES).find(([, names]) => names.includes(key))?.[0] ?? key;
  if (isClassName(known)) return [{ type: 'class', name: known }];
  const ranges = RANGES.get(key)?.match(/../gs);
  return (
    ranges?.map(([first, last]) => (first === last ? element(first) : { type: 'range', first, last })) ?? null
  );
}

/** The property at the backslash `at`. Its members are null when no list comes near it. */
export function readProperty(
  context: Context,
  at: number,
): { span: Span; negated: boolean; members: Member[] | null } | null {
  const found = context.ahead(at, /\\([pP])(?:\{(\^?)([\w &=-]{1,40})\}|([LNPZ]))/);
  if (!found) return null;
  const [text, letter, caret, long, short] = found;
  return {
    span: [at, at + text.length],
    negated: (letter === 'P') !== (caret === '^'),
    members: membersOf(long ?? short),
  };
}

export function* properties(context: Context): Iterable<Finding> {
  for (const node of context.all('char')) {
    const property = /[pP]/.test(node.char) && readProperty(context, node.span[0]);
    if (!property) continue;
    const { span, negated, members } = property;
    const list = members && spellBracket(members, negated);
    const advice = list
      ? msg`The closest bracket expression is \`${list}\`.`
      : msg('List the characters that you need.');
    const message = sentences(
      msg`POSIX has no Unicode properties such as \`${context.source(property)}\`.`,
      advice,
    );
    const fix = list ? { ...write(span, list), caveat: NEAREST } : undefined;
    yield warning('unicode-property', span, message, fix);
  }
}
