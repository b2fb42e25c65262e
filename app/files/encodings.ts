import { type Message, msg } from '../../engine/message.ts';

/** The encodings that a file can be read in, by the browser's name for each. Of two that read alike, the earlier is named. */
export const ENCODINGS: Readonly<Record<string, [name: string, usedFor?: Message]>> = {
  'utf-8': ['UTF-8'],
  'utf-16le': ['UTF-16 LE'],
  'utf-16be': ['UTF-16 BE'],
  'windows-1252': ['Windows-1252', msg`Western Europe`],
  'iso-8859-15': ['ISO 8859-15', msg`Western Europe`],
  macintosh: ['Mac Roman'],
  'windows-1250': ['Windows-1250', msg`Central Europe`],
  'iso-8859-2': ['ISO 8859-2', msg`Central Europe`],
  'windows-1251': ['Windows-1251', msg`Cyrillic`],
  'koi8-r': ['KOI8-R', msg`Cyrillic`],
  'koi8-u': ['KOI8-U', msg`Cyrillic`],
  'iso-8859-5': ['ISO 8859-5', msg`Cyrillic`],
  ibm866: ['IBM 866', msg`Cyrillic`],
  'windows-1253': ['Windows-1253', msg`Greek`],
  'iso-8859-7': ['ISO 8859-7', msg`Greek`],
  'windows-1254': ['Windows-1254', msg`Turkish`],
  'windows-1255': ['Windows-1255', msg`Hebrew`],
  'windows-1256': ['Windows-1256', msg`Arabic`],
  'iso-8859-6': ['ISO 8859-6', msg`Arabic`],
  'windows-1257': ['Windows-1257', msg`Baltic`],
  'windows-874': ['Windows-874', msg`Thai`],
  shift_jis: ['Shift JIS', msg`Japanese`],
  'euc-jp': ['EUC-JP', msg`Japanese`],
  gb18030: ['GB 18030', msg`Chinese`],
  big5: ['Big5', msg`Chinese`],
  'euc-kr': ['EUC-KR', msg`Korean`],
};

/** Drops a byte-order mark, and leaves line ends as they are. Bytes that the encoding cannot read become U+FFFD. */
export function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // In one call, Node 20 reads Windows-1252 as Latin-1, and tests would not see what browsers do.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
