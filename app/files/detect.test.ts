import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { word } from '../../engine/message.ts';
import { detectEncoding } from './detect.ts';
import { decode } from './encodings.ts';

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
    ['windows-1252', 'Größe;Straße;München\n12;Müller;Köln\n'],
    ['windows-1251', 'Ошибка при открытии файла: нет такого файла или каталога.\n'],
    ['koi8-r', 'Ошибка при открытии файла: нет такого файла или каталога.\n'],
    ['windows-1250', 'Příliš žluťoučký kůň se na louce pásl a potom se podíval na to, co je pro něj nové.\n'],
  ].map(([encoding, text]) => [encoding, 'guess', legacy(text, encoding), text]),
])('case %# is %s (%s)', (encoding, basis, bytes, text) => {
  expect(detectEncoding(bytes)).toMatchObject({ encoding, basis });
  expect(decode(bytes, encoding)).toBe(text);
});

const bytesOf = (text) => Buffer.from(text, 'latin1');
const LOG = Array.from({ length: 200 }, (_, i) => `INFO request ${i} served\n`).join('');

test.each([
  ['user Jos\xc3\xa9 ok\nbad \xff byte\n', 'user José ok\nbad \ufffd byte\n'],
  ['Jos\xc3\xa9 and Ren\xc3', 'José and Ren\ufffd'],
  ['only Ren\xc3', 'only Ren\ufffd'],
  ['cut \xe2\x82\nnext \xe2\x82\xac\n', 'cut \ufffd\nnext €\n'],
  ['\xa9 \xe6\x97\xa5\xe6\x9c\xac', '\ufffd 日本'],
  ['M\xc3\xbcller, and one caf\xe9\0', 'Müller, and one caf\ufffd\0'],
  ['\xf0\x9f\x98\x80 \xf0\x9f\x98', '😀 \ufffd'],
])('UTF-8 with a bad or cut-off byte stays UTF-8: %j', (bytes, text) => {
  for (const before of ['', LOG])
    expect(decode(bytesOf(before + bytes), detectEncoding(bytesOf(before + bytes)).encoding)).toBe(
      before + text,
    );
});

test('a log stays UTF-8 around a stretch of garbage, or after early lines in another encoding', () => {
  const garbage = createHash('shake256', { outputLength: 300 }).digest();
  const early = Array.from({ length: 500 }, (_, i) => `caf\xe9${i}\n`).join('');
  for (const parts of [
    [bytesOf(LOG), garbage, Buffer.from(`\n${LOG}José\n`)],
    [bytesOf(early), Buffer.from('Привет\n'.repeat(500))],
  ])
    expect(detectEncoding(Buffer.concat(parts))).toEqual({ basis: 'guess', encoding: 'utf-8' });
});

test.each([
  ['shift_jis', Buffer.from('8fa4956996bc2c89bf8a690a', 'hex'), '商品名,価格\n'],
  ['euc-kr', Buffer.from('c1d6bcd22cbaceBBea0a', 'hex'), '주소,부산\n'],
  ['gb18030', Buffer.concat([bytesOf(LOG), Buffer.from('c7ebc7f3b3accab1', 'hex')]), `${LOG}请求超时`],
  ['big5', Buffer.from('b373bd75a5a2b1d10a', 'hex'), '連線失敗\n'],
  ...[
    ['windows-1252', 'café\n'],
    ['koi8-r', 'цена,товар\n'],
    ['windows-1251', 'цена,товар\n'],
    ['windows-874', 'ไม่พบแฟ้ม\n'],
    ['iso-8859-6', 'الملف غير موجود\n'],
    ['windows-1256', 'الملف غير موجود\n'],
    ['windows-1255', 'הקובץ לא נמצא\n'],
    ['windows-1252', 'l’été “chaud” à 5 €\n'],
  ].map(([encoding, text]) => [encoding, legacy(text, encoding), text]),
])('a few words of %s are enough', (encoding, bytes, text) => {
  expect(detectEncoding(bytes).encoding).toBe(encoding);
  expect(decode(bytes, encoding)).toBe(text);
});

test('where it is too close to call, each likely reading is given once, however often the word repeats', () => {
  const { basis, readings } = detectEncoding(legacy('login: Kovačić\n'.repeat(500), 'windows-1250'));
  expect(basis).toBe('close call');
  expect(readings).toContainEqual({ encoding: 'windows-1250', sample: 'Kovačić' });
  expect(readings).toContainEqual({ encoding: 'windows-1252', sample: 'Kovaèiæ' });
  expect(new Set(readings.map(({ sample }) => sample)).size).toBe(readings.length);
});

test.each([
  ['a run of NULs from a crash', `boot\n${'\0'.repeat(4096)}again\n`],
  ['the hole that truncation leaves', `${'\0'.repeat(200_000)}${LOG}`],
  ['find -print0', './a\0./bc\0./d/e\0'],
  ['colour resets', '\x1b[31mE\x1b[m\x0f x\n'.repeat(9)],
  ['FIX separators', '8=FIX.4.2\x019=65\x0135=A\x01\n'],
  ['ASCII separators', 'a\x1fb\x1ec\x1fd\x1e\x1d\n'],
  ['overstruck bold', 'N\bNA\bAM\bME\bE\n'],
])('%s is text', (_, text) => {
  expect(detectEncoding(bytesOf(text))).toEqual({ basis: 'valid', encoding: 'utf-8' });
});

test('UTF-16 without a mark is known when it is cut off, or has no ASCII but line feeds', () => {
  expect(detectEncoding(utf16(TEXT, 'le').subarray(0, -1)).encoding).toBe('utf-16le');
  expect(detectEncoding(utf16('连接失败\n请求超时\n', 'be')).encoding).toBe('utf-16be');
});

test.each([
  ['an image', readFileSync(new URL('../../public/icon-192.png', import.meta.url))],
  ['a PDF', bytesOf('%PDF-1.4\n1 0 obj\n')],
  ['a tar archive', bytesOf(`${'a.log'.padEnd(257, '\0')}ustar\0${LOG}`)],
  ['binary', Buffer.alloc(100)],
  ['binary', Uint8Array.from(Array(256).keys())],
  ['binary', new Uint8Array(Uint32Array.from(Array(100).keys()).buffer)],
  ['binary', deflateSync(LOG)],
])('what is %s is refused, with an encoding to open it in anyway', (words, bytes) => {
  const { reason, ...rest } = detectEncoding(bytes);
  expect(rest).toEqual({ basis: 'binary', encoding: 'utf-8' });
  expect(word(reason)).toContain(words);
});

test('UTF-32 is refused by name', () => {
  expect(word(detectEncoding(Buffer.from('fffe000061000000', 'hex')).reason)).toContain('UTF-32');
  const unmarked = Uint32Array.from('one\ntwo\n', (char) => char.charCodeAt(0));
  expect(word(detectEncoding(new Uint8Array(unmarked.buffer)).reason)).toContain('UTF-32');
});
