/** Bytes to text: the one place that decides a file's encoding. Line ends are left as they are. */
import { analyse } from 'chardet';

export const ENCODINGS: Readonly<Record<string, string>> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252 (Western)',
  'iso-8859-15': 'ISO 8859-15 (Western)',
  macintosh: 'Mac Roman',
  'windows-1250': 'Windows-1250 (Central European)',
  'iso-8859-2': 'ISO 8859-2 (Central European)',
  'windows-1251': 'Windows-1251 (Cyrillic)',
  'koi8-r': 'KOI8-R (Cyrillic)',
  'iso-8859-5': 'ISO 8859-5 (Cyrillic)',
  ibm866: 'IBM 866 (Cyrillic)',
  'windows-1253': 'Windows-1253 (Greek)',
  'iso-8859-7': 'ISO 8859-7 (Greek)',
  'windows-1254': 'Windows-1254 (Turkish)',
  'windows-1255': 'Windows-1255 (Hebrew)',
  'windows-1256': 'Windows-1256 (Arabic)',
  'windows-1257': 'Windows-1257 (Baltic)',
  shift_jis: 'Shift JIS (Japanese)',
  'euc-jp': 'EUC-JP (Japanese)',
  gb18030: 'GB 18030 (Chinese)',
  big5: 'Big5 (Chinese)',
  'euc-kr': 'EUC-KR (Korean)',
};

export type Detection =
  { encoding: string; basis: 'byte-order mark' | 'valid' | 'guess' } | { refusal: string };

const SAMPLE = 64 * 1024;
const BINARY = 'it is a binary file, not text';

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, i) => bytes[i] === byte);
}

/** Text may hold a stray NUL or an escape for colours. A binary file is full of controls. */
function looksBinary(text: string): boolean {
  const controls = text.match(/[^\P{Cc}\t-\r\x80-\x9f]/gu)?.filter((char) => char !== '\x1b').length ?? 0;
  return controls > 2 && controls > text.length / 50;
}

/** Without a mark, UTF-16 shows by its high bytes: nearly all zero, or one small value for another alphabet. */
function unmarkedUtf16(sample: Uint8Array): string | null {
  const share = (parity: number): number =>
    sample.filter((byte, i) => i % 2 === parity && byte < 8).length / (sample.length / 2);
  const [even, odd] = [share(0), share(1)];
  if (sample.length % 2 === 1 || Math.min(even, odd) > 0.15 || Math.max(even, odd) < 0.4) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function guessCodePage(bytes: Uint8Array): string {
  // Only the text around the first non-ASCII byte says anything.
  const first = Math.max(0, bytes.findIndex((byte) => byte > 127) - 256);
  const sample = bytes.subarray(first, first + SAMPLE);
  const candidates = analyse(sample).flatMap(({ name, confidence }) => {
    const encoding =
      { 'ISO-8859-1': 'windows-1252', 'ISO-8859-9': 'windows-1254', 'ISO-8859-8': 'windows-1255' }[
        name as string
      ] ?? name.toLowerCase();
    return encoding in ENCODINGS && !encoding.startsWith('utf') ? [{ encoding, confidence }] : [];
  });
  // On weak evidence, the commonest code page is the better bet.
  const [best] = candidates;
  const western = candidates.find(({ encoding }) => encoding === 'windows-1252')?.confidence ?? 0;
  return best && best.confidence > Math.max(12, western + 5) ? best.encoding : 'windows-1252';
}

export function detectEncoding(bytes: Uint8Array): Detection {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    return { refusal: 'it is UTF-32, which browsers cannot read. Save it as UTF-8' };
  }
  if (startsWith(bytes, 0x1f, 0x8b)) return { refusal: 'it is compressed with gzip. Unpack it first' };
  const sample = bytes.subarray(0, SAMPLE);
  const marked = startsWith(bytes, 0xef, 0xbb, 0xbf)
    ? 'utf-8'
    : startsWith(bytes, 0xff, 0xfe)
      ? 'utf-16le'
      : startsWith(bytes, 0xfe, 0xff)
        ? 'utf-16be'
        : null;
  const wide = marked ?? (sample.length > 0 ? unmarkedUtf16(sample) : null);
  if (looksBinary(decode(sample, wide ?? 'utf-8'))) return { refusal: BINARY };
  if (wide) return { encoding: wide, basis: marked ? 'byte-order mark' : 'guess' };

  const text = decode(bytes, 'utf-8');
  if (!text.includes('\ufffd') || isValidUtf8(bytes)) return { encoding: 'utf-8', basis: 'valid' };
  if (sample.includes(0)) return { refusal: BINARY };
  // A log with one damaged line is still UTF-8, if most of its other characters are sound.
  const others = text.replace(/\p{ASCII}+/gu, '');
  const isMostlySound = others.replaceAll('\ufffd', '').length > 0.75 * others.length;
  return { encoding: isMostlySound ? 'utf-8' : guessCodePage(bytes), basis: 'guess' };
}

function isValidUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Drops a byte-order mark. Bytes that the encoding cannot read become U+FFFD. */
export function decode(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding).decode(bytes);
}
