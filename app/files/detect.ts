/** The one place that decides whether a file is text, and in which encoding. */
import { type Message, msg } from '../../engine/message.ts';
import { formatOf, looksBinary } from './binary.ts';
import { decode } from './encodings.ts';
import { likelyReadings, type Decoding } from './guess.ts';

/** A `reason` is a sentence without its full stop, to follow the file's name and a colon. */
export type Detection =
  | { basis: 'byte-order mark' | 'valid' | 'guess'; encoding: string }
  /** `encoding` is that of the first reading. */
  | { basis: 'close call'; encoding: string; readings: Decoding[] }
  /** `encoding` is for a user who wants it opened anyway. */
  | { basis: 'binary'; encoding: string; reason: Message }
  | { basis: 'unreadable'; reason: Message };

const SAMPLE = 64 * 1024;
const UTF_32: Detection = {
  basis: 'unreadable',
  reason: msg`it is UTF-32, which browsers cannot read. Save it as UTF-8`,
};
const MARKS = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

function startsWith(bytes: Uint8Array, prefix: number[]): boolean {
  return prefix.every((byte, i) => bytes[i] === byte);
}

/** Whether `decode` drops a mark from these bytes. */
export function hasMark(bytes: Uint8Array, encoding: string): boolean {
  return Object.entries(MARKS).some(([name, mark]) => name === encoding && startsWith(bytes, mark));
}

/**
 * Without a mark, UTF-16 shows by its high bytes: nearly all zero, or one small value for another alphabet.
 * In a script with high bytes of all kinds, it shows by its line feeds, which have a NUL on the same side.
 */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  const share = (parity: number): number =>
    sample.filter((byte, i) => i % 2 === parity && byte < 8).length / (sample.length / 2);
  const [even, odd] = [share(0), share(1)];
  if (Math.min(even, odd) <= 0.15 && Math.max(even, odd) >= 0.4 && sample.length >= 4)
    return odd > even ? 'utf-16le' : 'utf-16be';
  const lineFeeds = (text: string): number => text.split('\n').length - 1;
  const least = Math.max(2, 0.6 * lineFeeds(decode(sample, 'utf-8')));
  return ['utf-16le', 'utf-16be'].find((encoding) => lineFeeds(decode(sample, encoding)) >= least);
}

/** Without a mark, UTF-32 shows by its top bytes, since no character is above U+10FFFF. */
function isUnmarkedUtf32(sample: Uint8Array): boolean {
  const view = new DataView(sample.buffer, sample.byteOffset);
  const codes = (isLittleEndian: boolean): number[] =>
    Array.from({ length: sample.length >> 2 }, (_, i) => view.getUint32(4 * i, isLittleEndian));
  return (
    sample.length >= 16 &&
    [true, false].some((order) => codes(order).every((code) => code > 0 && code <= 0x10ffff))
  );
}

function isValidUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The guess looks only at the first words. This sees a long text in UTF-8 whose damage comes early. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const letters = decode(bytes, 'utf-8').replace(/\p{ASCII}+/gu, '');
  return letters.length > 100 && letters.replaceAll('\ufffd', '').length > 0.75 * letters.length;
}

export function detectEncoding(bytes: Uint8Array): Detection {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) return UTF_32;
  const format = formatOf(bytes);
  if (format) return { basis: 'binary', encoding: 'utf-8', reason: format };

  const sample = bytes.subarray(0, SAMPLE);
  const marked = Object.entries(MARKS).find(([, mark]) => startsWith(bytes, mark))?.[0];
  const known = marked ?? unmarkedUtf16(sample);
  const units = known?.startsWith('utf-16')
    ? Array.from(decode(sample, known), (char) => char.charCodeAt(0))
    : bytes;
  if (looksBinary(units))
    return {
      basis: 'binary',
      encoding: marked ?? 'utf-8',
      reason: msg`it looks like a binary file, not text`,
    };
  if (isUnmarkedUtf32(sample)) return UTF_32;
  if (known) return { basis: marked ? 'byte-order mark' : 'guess', encoding: known };
  if (isValidUtf8(bytes)) return { basis: 'valid', encoding: 'utf-8' };
  if (isMostlyUtf8(bytes)) return { basis: 'guess', encoding: 'utf-8' };

  const readings = likelyReadings(bytes);
  const [{ encoding }] = readings;
  // eslint-disable-next-line local/no-bare-text -- The basis is a code.
  return readings.length > 1 ? { basis: 'close call', encoding, readings } : { basis: 'guess', encoding };
}
