import { expect, test } from 'vitest';
import { decode, detectEncoding } from './decode.ts';

const TEXT = 'café crème\r\nnaïve 😀\n';
const utf16 = (text, order) =>
  order === 'le' ? Buffer.from(text, 'utf16le') : Buffer.from(text, 'utf16le').swap16();

/** Encodes by inverting the decoder, which is enough for a single-byte code page. */
function legacy(text, encoding) {
  const table = decode(Uint8Array.from(Array(256).keys()), encoding);
  return Uint8Array.from(text, (char) => table.indexOf(char));
}

test.each([
  ['utf-8', 'valid', Buffer.from(TEXT), TEXT],
  ['utf-8', 'valid', Buffer.from(''), ''],
  ['utf-8', 'valid', Buffer.from('\x1b[31mred\x1b[0m\0'), '\x1b[31mred\x1b[0m\0'],
  ['utf-8', 'byte-order mark', Buffer.from(`\ufeff${TEXT}`), TEXT],
  ['utf-8', 'guess', Buffer.concat([Buffer.from('žluťoučký kůň '), Buffer.of(0xff)]), 'žluťoučký kůň \ufffd'],
  ['utf-16le', 'byte-order mark', utf16(`\ufeff${TEXT}`, 'le'), TEXT],
  ['utf-16be', 'byte-order mark', utf16(`\ufeff${TEXT}`, 'be'), TEXT],
  ['utf-16le', 'guess', utf16(TEXT, 'le'), TEXT],
  ['utf-16be', 'guess', utf16('Привет, мир\n', 'be'), 'Привет, мир\n'],
  ...[
    ['windows-1252', 'café\n'],
    ['windows-1252', 'Größe;Straße;München\n12;Müller;Köln\n'],
    ['windows-1251', 'Ошибка при открытии файла: нет такого файла или каталога.\n'],
    ['koi8-r', 'Ошибка при открытии файла: нет такого файла или каталога.\n'],
    ['windows-1250', 'Příliš žluťoučký kůň se na louce pásl a potom se podíval na to, co je pro něj nové.\n'],
  ].map(([encoding, text]) => [encoding, 'guess', legacy(text, encoding), text]),
])('case %# is %s (%s)', (encoding, basis, bytes, text) => {
  expect(detectEncoding(bytes)).toEqual({ encoding, basis });
  expect(decode(bytes, encoding)).toBe(text);
});

test.each([
  ['binary', Buffer.from('89504e470d0a1a0a0000000d49484452000000c0000000c00806000000', 'hex')],
  ['binary', Buffer.alloc(100)],
  ['binary', Uint8Array.from(Array(256).keys())],
  ['gzip', Buffer.from('1f8b0800', 'hex')],
  ['UTF-32', Buffer.from('fffe000061000000', 'hex')],
])('a file that is %s is refused', (words, bytes) => {
  expect(detectEncoding(bytes).refusal).toContain(words);
});
