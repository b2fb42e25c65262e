/** Tells a binary file from a text with control characters in it. */
import { type Message, msg } from '../../engine/message.ts';

const compressedWith = (tool: string): Message => msg`it is compressed with ${tool}`;

/** How well-known formats begin, with each byte as one character. Some of them are nearly all text. */
const SIGNATURES: [start: RegExp, reason: Message][] = [
  [/^PK\cC\cD/, msg`it is a zip archive or an Office document, not text`],
  [/^[^]{257}ustar[\0 ]/, msg`it is a tar archive, not text`],
  [/^BZh\d1AY&SY/, compressedWith('bzip2')],
  [/^\xfd7zXZ\0/, compressedWith('xz')],
  [/^\(\xb5\/\xfd/, compressedWith('zstd')],
  [/^%PDF-\d/, msg`it is a PDF document, not text`],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, msg`it is an image, not text`],
  [/^SQLite format 3\0/, msg`it is an SQLite database, not text`],
];

/** Controls with a use in text: NUL and the other separators, framing, the bell, backspace, shifts, Ctrl+Z and DEL. */
const USED_IN_TEXT = new Set([0, 1, 2, 3, 4, 7, 8, 14, 15, 26, 28, 29, 30, 31, 127]);
/** One text uses few of them, however often. */
const KINDS_IN_TEXT = 4;

/** Says which binary format the file has, if it is a well-known one. */
export function formatOf(bytes: Uint8Array): Message | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 300));
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

function isControl(unit: number): boolean {
  return unit < 9 || (unit > 13 && unit < 32 && unit !== 27) || unit === 127;
}

/** Whether `at` lies in a stretch of garbage, such as a crash can leave in a log. */
export function isInGarbage(bytes: Uint8Array, at: number): boolean {
  return bytes
    .subarray(Math.max(0, at - 80), at + 80)
    .some((byte) => isControl(byte) && !USED_IN_TEXT.has(byte));
}

/**
 * Whether over `share` of the first `length` units are controls that text has no use for. A crash or a truncation
 * leaves a run of NULs of any length in a log, so a run counts once. A run of set bits counts as a control.
 */
function hasStrayControls(units: ArrayLike<number>, length: number, share: number): boolean {
  const counts = new Map<number, number>();
  let [size, controls] = [0, 0];
  for (let at = 0; at < units.length && size < length; at++, size++) {
    const unit = units[at];
    const isFill = unit === 0xffff || (unit === 0xff && units[at + 1] === 0xff);
    if (!isFill && !isControl(unit)) continue;
    while (units[at + 1] === unit) at++;
    controls++;
    counts.set(unit, (counts.get(unit) ?? 0) + 1);
  }
  const explained = [...counts]
    .flatMap(([unit, count]) => (USED_IN_TEXT.has(unit) ? [count] : []))
    .sort((a, b) => b - a)
    .slice(0, KINDS_IN_TEXT)
    .reduce((sum, count) => sum + count, 0);
  return controls > size / 2 || controls - explained > Math.max(1, size * share);
}

/** `units` are bytes, or the code units of UTF-16. Many formats are mostly text, after a header that is not. */
export function looksBinary(units: ArrayLike<number>): boolean {
  return hasStrayControls(units, 256, 0.02) || hasStrayControls(units, 65_536, 0.01);
}
