/** Combining marks: characters that are drawn on the one before them. */
import { type Message, msg } from '../../engine/message.ts';
import { codePointName } from '../../engine/text.ts';

const NAMES = new Map([
  [0x300, msg`a combining grave accent`],
  [0x301, msg`a combining acute accent`],
  [0x302, msg`a combining circumflex`],
  [0x303, msg`a combining tilde`],
  [0x304, msg`a combining macron`],
  [0x306, msg`a combining breve`],
  [0x307, msg`a combining dot above`],
  [0x308, msg`a combining diaeresis`],
  [0x30a, msg`a combining ring`],
  [0x30c, msg`a combining caron`],
  [0x323, msg`a combining dot below`],
  [0x327, msg`a combining cedilla`],
  [0x328, msg`a combining ogonek`],
]);

/** Null for any other character. */
export function nameMark(char: string): Message | null {
  if (!/^\p{M}$/u.test(char)) return null;
  const code = char.codePointAt(0)!;
  const name = /\p{VS}/u.test(char) ? msg`a variation selector` : (NAMES.get(code) ?? msg`a combining mark`);
  return msg`${name} (${codePointName(code)})`;
}
