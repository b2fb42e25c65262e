/** Writes single constructs as pattern text. */
import type { Syntax } from '../options.ts';
import { type BracketItem, childrenOf, type NodeOf } from './ast.ts';

export const SPECIAL: Record<Syntax, string> = { ere: '^.[$()|*+?{\\', bre: '^.[$*\\' };

/** A pattern that matches exactly `text`. */
export function spellLiteral(text: string, syntax: Syntax): string {
  return Array.from(text, (char) => (SPECIAL[syntax].includes(char) ? `\\${char}` : char)).join('');
}

/** The shortest portable operator. */
export function spellRepetition(min: number, max: number, syntax: Syntax): string {
  if (min === 0 && max === Infinity) return '*';
  if (syntax === 'ere' && min === 1 && max === Infinity) return '+';
  if (syntax === 'ere' && min === 0 && max === 1) return '?';
  const counts = min === max ? `${min}` : `${min},${max === Infinity ? '' : max}`;
  return syntax === 'ere' ? `{${counts}}` : `\\{${counts}\\}`;
}

/**
 * The repetition of one character or list, as an ERE with no bound. Null if that takes more than `most` copies, or
 * if it is minimal.
 */
export function writtenOut(
  { min, max, minimal, children: [body] }: NodeOf<'repeat'>,
  pattern: string,
  most: number,
): string | null {
  const isShort = max > 0 && (max === Infinity ? min : max) <= most;
  if (!isShort || minimal || childrenOf(body).length > 0 || body.type === 'assertion') return null;
  const atom = pattern.slice(...body.span);
  return atom.repeat(min) + (max < Infinity ? `${atom}?`.repeat(max - min) : min > 0 ? '+' : `${atom}*`);
}

type WithoutSpan<T> = T extends unknown ? Omit<T, 'span'> : never;
export type Member = WithoutSpan<BracketItem>;

export const element = (text: string): Member => ({ type: 'element', text });
export const range = (first: string, last: string): Member => ({ type: 'range', first, last });

/** A bracket expression, with `]`, `[`, `^` and `-` moved to where they are ordinary. */
export function spellBracket(members: readonly Member[], negated: boolean): string {
  const spell = (text: string): string =>
    [...text].length > 1 || '[]^-'.includes(text) ? `[.${text}.]` : text;
  const awkward = new Set<string>();
  const parts = new Set<string>();
  for (const member of members) {
    if (member.type === 'class') parts.add(`[:${member.name}:]`);
    else if (member.type === 'equivalence') parts.add(`[=${member.text}=]`);
    else if (member.type === 'range') parts.add(`${spell(member.first)}-${spell(member.last)}`);
    else if ([...'[]^-'].includes(member.text)) awkward.add(member.text);
    else parts.add(spell(member.text));
  }
  const only = (chars: string): string => [...chars].filter((char) => awkward.has(char)).join('');
  let list = only(']') + [...parts].join('') + only('[^-');
  if (!negated && list.startsWith('^')) list = list === '^' ? '[.^.]' : '-^';
  return `[${negated ? '^' : ''}${list}]`;
}
