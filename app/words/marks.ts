/** Combining marks: characters that are drawn on the one before them. */
import { codePointName } from '../../engine/text.ts';

const NAMES = new Map([
  [0x300, 'grave accent'],
  [0x301, 'acute accent'],
  [0x302, 'circumflex'],
  [0x303, 'tilde'],
  [0x304, 'macron'],
  [0x306, 'breve'],
  [0x307, 'dot above'],
  [0x308, 'diaeresis'],
  [0x30a, 'ring'],
  [0x30c, 'caron'],
  [0x323, 'dot below'],
  [0x327, 'cedilla'],
  [0x328, 'ogonek'],
]);

/** Null for any other character. */
export function nameMark(char: string): string | null {
  if (!/^\p{M}$/u.test(char)) return null;
  const code = char.codePointAt(0)!;
  const name = /\p{VS}/u.test(char) ? 'variation selector' : `combining ${NAMES.get(code) ?? 'mark'}`;
  return `a ${name} (${codePointName(code)})`;
}
