import { deflateRawSync, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import frozen from '../../e2e/fixtures/version-1.json';
import { runs } from '../../engine/testing/arbitraries.ts';
import { BLANK_WORK, lineWork } from '../work/work.ts';
import { linkIn, readLink, writeLink } from './link.ts';
import { worded } from './testing.ts';

const linkOf = async (work) => (await writeLink(work, work.subject)).hash;
const packed = (bytes) => `#v=1&z=${bytes.toString('base64url')}`;
const noise = (length) =>
  fc.sample(fc.string({ unit: 'grapheme-ascii', minLength: length, maxLength: length }), {
    seed: 1,
    numRuns: 1,
  })[0];

test.each(frozen.links)('the version 1 link $hash opens whole', async ({ hash, work }) => {
  expect(await readLink(hash)).toEqual({ kind: 'work', work: { ...BLANK_WORK, ...work } });
});

test('any work survives a link exactly', async () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'\r\n\0 +%&=#.*\ufeff', '\ud800', '\udc00') }),
  );
  const flag = fc.boolean();
  const reading = {
    syntax: fc.constantFrom('ere', 'bre'),
    dialect: fc.constantFrom('posix', 'gnu'),
    locale: fc.constantFrom('C', 'czech', 'unicode'),
    ignoreCase: flag,
    newline: flag,
  };
  const work = fc.record({
    pattern: text,
    subject: fc.tuple(text, fc.constantFrom(1, 1, 300)).map(([part, times]) => part.repeat(times)),
    options: fc.record({
      ...reading,
      notBol: flag,
      notEol: flag,
      lines: flag,
    }),
    replacement: fc.option(text),
    occurrence: fc.record({ nth: fc.integer({ min: 1, max: 3 }), onward: flag }),
    tests: fc.array(fc.record({ text, mustMatch: flag }), { maxLength: 3 }),
    second: fc.option(
      fc.record({
        pattern: text.filter(Boolean),
        options: fc.option(fc.record(reading)),
      }),
    ),
    focus: fc.oneof(
      fc.record({ kind: fc.constant('match'), index: fc.nat(3) }),
      fc.record({ kind: fc.constant('cursor'), at: fc.nat(3) }),
    ),
    step: fc.option(fc.nat(3)),
    stepView: fc.constantFrom('threads', 'path'),
  });
  await fc.assert(
    fc.asyncProperty(work, async (fields) => {
      const work = { ...BLANK_WORK, ...fields };
      expect(await readLink(new URL(await linkOf(work), 'https://example.org/').hash)).toEqual({
        kind: 'work',
        work,
      });
    }),
    runs(300),
  );
});

test('short work gets a link that a person can read', async () => {
  expect(await linkOf(lineWork('ab', 'cab', { ignoreCase: true }))).toBe('#v=1&len=14&p=ab&s=cab&flags=il');
});

test.each([lineWork('(é|b)+', 'some text é'), lineWork('a', noise(2000))])(
  'a link that is cut anywhere says so (%#)',
  async (work) => {
    const hash = await linkOf(work);
    for (
      let length = '#v=1&'.length;
      length < hash.length;
      length += length < 80 || length > hash.length - 20 ? 1 : 13
    ) {
      const opened = worded(await readLink(hash.slice(0, length)));
      expect(opened.message ?? opened.warning, hash.slice(0, length)).toContain('cut off');
    }
  },
);

test('a changed character in a compressed link is noticed', async () => {
  const hash = await linkOf(lineWork('a', noise(2000)));
  for (let at = 10; at < hash.length - 2; at += 41) {
    expect(
      (await readLink(hash.slice(0, at) + (hash[at] === 'A' ? 'B' : 'A') + hash.slice(at + 1))).kind,
    ).toBe('refused');
  }
});

test.each([
  ['#v=2&p=a', 'newer version'],
  ['#v=one&p=a', 'damaged'],
  ['#section', 'damaged'],
  ['#v=1&z=***', 'damaged'],
  [packed(deflateSync('[1]')), 'damaged'],
  [packed(deflateSync('{"p":"a"}').subarray(0, -4)), 'damaged'],
  [packed(deflateSync('{"p":"a"}').fill(0, 13)), 'damaged'],
  [packed(Buffer.concat([deflateSync('{"p":"a"}'), Buffer.from('more')])), 'damaged'],
  [packed(Buffer.concat([deflateRawSync('{"p":"a"}'), Buffer.from('more')])), 'damaged'],
  [packed(deflateSync(`{"s":"${'a'.repeat(50_000_000)}"}`)), 'limit of 4,000,000 bytes'],
])('link %# is refused with its reason', async (hash, words) => {
  expect(worded(await readLink(hash))).toEqual({ kind: 'refused', message: expect.stringContaining(words) });
});

test('what can be read of a faulty link is opened, with a warning', async () => {
  expect(worded(await readLink('#v=1&p=a&syntax=perl'))).toMatchObject({
    work: { pattern: 'a' },
    warning: expect.stringContaining('`syntax`'),
  });
  expect(worded(await readLink('#v=1&p=a&s=%C3'))).toMatchObject({
    work: { pattern: 'a' },
    warning: expect.stringContaining('cut off'),
  });
  expect(worded(await readLink(packed(deflateSync('{"p":"a","s":{}}'))))).toMatchObject({
    warning: expect.stringContaining('`s`'),
  });
});

test('links written by hand or by another program open', async () => {
  expect(await readLink('#v=1&p=100%&s=a%')).toEqual({
    kind: 'work',
    work: lineWork('100%', 'a%', { lines: false }),
  });
  expect((await readLink(packed(deflateRawSync('{"p":"raw"}')))).work.pattern).toBe('raw');
});

test('a subject that is too large is left out, and the link says so', async () => {
  const work = lineWork('a', noise(400_000));
  expect(await writeLink(work, work.subject)).toEqual({ hash: '#v=1&len=8&p=a&flags=l', hasSubject: false });
});

const wrapped = (hash, width, gap) => hash.replace(new RegExp(`.{${width}}`, 'g'), `$&${gap}`);
const MANGLINGS = {
  '&amp;': (hash) => hash.replaceAll('&', '&amp;'),
  '&amp; twice': (hash) => hash.replaceAll('&', '&amp;amp;'),
  'a numeric entity': (hash) => hash.replaceAll('&', '&#38;'),
  'its escapes escaped': (hash) => encodeURI(hash),
  'being encoded whole': (hash) => `#${encodeURIComponent(hash.slice(1))}`,
  'a mail scanner': (hash) => `#${encodeURIComponent(hash.slice(1))}&data=05&reserved=0`,
  'quoted-printable': (hash) => wrapped(hash.replaceAll('=', '=3D'), 75, '= '),
  wrapping: (hash) => wrapped(hash, 17, ' '),
  'wrapping in a quoted mail': (hash) => wrapped(hash, 30, ' > '),
  'zero-width spaces': (hash) => wrapped(hash, 20, '\u200b'),
  'a tracking key': (hash) => `${hash}&utm_source=chat`,
  ...Object.fromEntries(
    ['.', ')', '>', ').', '>,', '"', '&gt;', '。'].map((end) => [`a final ${end}`, (hash) => hash + end]),
  ),
  'all at once': (hash) => `${wrapped(encodeURI(hash).replaceAll('&', '&amp;'), 40, ' ')}>.`,
};
const TRAVELLERS = [
  lineWork('(é|b)+ [0-9]', 'GET /a%20b?x=1&amp;y=%41 ok'),
  lineWork('<(a|b)>', 'ends in <a>', { lines: false }),
  lineWork('\\.$', 'ends in a dot (or not).', { lines: false }),
  lineWork('a', noise(2000)),
];

test.each(Object.entries(MANGLINGS))('a link opens whole after %s', async (_, mangle) => {
  for (const work of TRAVELLERS) {
    const { hash } = new URL(mangle(await linkOf(work)), 'https://example.org/');
    expect(await readLink(hash), hash.slice(0, 200)).toEqual({ kind: 'work', work });
  }
});

test.each([
  ['#v=1&len=4&p=a&s=bcd', 'more text', 'a'],
  ['#v=1&len=2&p=a&dialect=gnu', 'more text', 'a'],
  ['#v=1&amp;len=40&amp;p=a&amp;s=b', 'cut off', 'a'],
  ['#v=1&amp;s=b&amp;p=(a%20b)', 'no `len`', '(a b)'],
])('a repair of %s is not confirmed, so it warns', async (hash, words, pattern) => {
  expect(worded(await readLink(hash))).toMatchObject({
    work: { pattern },
    warning: expect.stringContaining(words),
  });
});

test('a link that needs no repair gets none', async () => {
  for (const hash of ['#v=1&p=(a%20%2541).', '#v=1&len=9&p=(a%20%2541).'])
    expect(await readLink(hash)).toEqual({ kind: 'work', work: { ...BLANK_WORK, pattern: '(a %41).' } });
});

test('a link to a lesson is repaired too', async () => {
  expect(await readLink('#v=1&amp;lesson=brackets).')).toEqual({ kind: 'lesson', id: 'brackets' });
});

test('a compressed link never ends in a mark that is trimmed, and an older one that lost it opens', async () => {
  const works = Array.from({ length: 300 }, (_, i) => lineWork(`${i}`, `${'ab'.repeat(800 + i)}${i}`));
  const hashes = await Promise.all(works.map(linkOf));
  expect(hashes.filter((hash) => !/[a-z\d]$/i.test(hash))).toEqual([]);
  const index = hashes.findIndex((hash) => /%(2D|5F)$/.test(hash));
  for (const hash of [hashes[index], hashes[index].slice(0, -3)])
    expect(await readLink(hash)).toEqual({ kind: 'work', work: works[index] });
});

test.each([
  ['http://127.0.0.1:10032/#v=1&len=2&p=a', '#v=1&len=2&p=a'],
  [' <https://example.org/tools/\nleftmost/?x#v=1&amp;z=eJw>\n', '#v=1&amp;z=eJw>'],
  ['localhost:10032/#p=a', '#p=a'],
  ['#v=2&p=a', '#v=2&p=a'],
  ['https://example.org/%23v%3D1%26p%3Da', '#v%3D1%26p%3Da'],
  ['https://example.org/#section', null],
  ['^https?://[^#]*#v=1&p=a', null],
  ["/bin/grep 'http://example.org/#v=1&p=a' log", null],
])('the link in %j is %j', (text, hash) => {
  expect(linkIn(text)).toBe(hash);
});
