/** The twelve character classes in each locale. */
import type { Locale } from '../options.ts';
import { type CharSet, range, subtract, union } from './charset.ts';
import { unicodeSet } from './unicode.ts';

/** Pairs of characters: the first and the last of each range. */
const ASCII = {
  alnum: '09AZaz',
  alpha: 'AZaz',
  blank: '\t\t  ',
  cntrl: '\x00\x1f\x7f\x7f',
  digit: '09',
  graph: '!~',
  lower: 'az',
  print: ' ~',
  punct: '!/:@[`{~',
  space: '\t\r  ',
  upper: 'AZ',
  xdigit: '09AFaf',
};

export type ClassName = keyof typeof ASCII;
export const CLASS_NAMES = Object.keys(ASCII) as ClassName[];

export function isClassName(name: string): name is ClassName {
  return Object.hasOwn(ASCII, name);
}

function asciiClass(name: ClassName): CharSet {
  return Array.from(ASCII[name], (char, i) => char.charCodeAt(0) + (i & 1));
}

const PRIVATE_PLANES = [range(0xf0000, 0xffffd), range(0x100000, 0x10fffd)];

/** Follows the POSIX-compatible column of Unicode Technical Standard 18, annex C. */
function unicodeClass(name: ClassName): CharSet {
  const other = (name: ClassName): CharSet => classSet(name, 'unicode');
  switch (name) {
    case 'digit':
    case 'xdigit':
      return asciiClass(name);
    case 'alpha':
      return unicodeSet('\\p{Alphabetic}');
    case 'alnum':
      return union([other('alpha'), other('digit')]);
    case 'lower':
      return unicodeSet('\\p{Lowercase}');
    case 'upper':
      return unicodeSet('\\p{Uppercase}');
    case 'space':
      return unicodeSet('\\p{White_Space}');
    case 'blank':
      return unicodeSet('\\p{Zs}\\t');
    case 'cntrl':
      return unicodeSet('\\p{Cc}');
    case 'punct':
      return subtract(unicodeSet('\\p{P}\\p{S}'), other('alpha'));
    case 'graph':
      return union([unicodeSet('^\\p{White_Space}\\p{Cc}\\p{Cn}'), ...PRIVATE_PLANES]);
    case 'print':
      return subtract(union([other('graph'), other('blank')]), other('cntrl'));
  }
}

const unicodeClasses = new Map<ClassName, CharSet>();

export function classSet(name: ClassName, locale: Locale): CharSet {
  if (locale === 'C') return asciiClass(name);
  if (!unicodeClasses.has(name)) unicodeClasses.set(name, unicodeClass(name));
  return unicodeClasses.get(name)!;
}

/** What word boundaries and `\w` count as part of a word. */
export function wordSet(locale: Locale): CharSet {
  return union([classSet('alnum', locale), range(0x5f)]);
}
