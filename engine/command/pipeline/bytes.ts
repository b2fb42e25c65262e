/** UTF-8 as a string with one character for each byte. */
import { msg } from '../../message.ts';
import { doubt } from './problem.ts';

export function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function toBytes(text: string): string {
  if (isAscii(text)) return text;
  return text.replace(/[^\0-\x7f]/gu, (char) => String.fromCharCode(...encoder.encode(char)));
}

/** Null if the bytes are not UTF-8. */
export function fromBytes(bytes: string): string | null {
  try {
    return decoder.decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch {
    return null;
  }
}

/** For output, which must be text. It throws a doubt if the bytes are not UTF-8. */
export function decoded(bytes: string): string {
  const text = isAscii(bytes) ? bytes : fromBytes(bytes);
  if (text === null)
    throw doubt(msg`The output would contain bytes that are not UTF-8, and Leftmost cannot show them.`);
  return text;
}
