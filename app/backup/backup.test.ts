import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { word } from '../../engine/message.ts';
import { allProgress, recordAnswer, recordSolved } from '../learn/progress.ts';
import { listDrafts, loadDraft } from '../storage/drafts.ts';
import { getSubject } from '../storage/indexedDb.ts';
import { listMyWork } from '../storage/myWork.ts';
import { linkTo } from '../storage/session.ts';
import { BYTES, HUGE, inNewBrowsers, LARGE, newBrowser, room, Tab } from '../storage/testing/browser.ts';
import { openCopy } from '../work/copies.ts';
import { edit } from '../work/piece.ts';
import { lineWork } from '../work/work.ts';
import { collectBackup } from './collect.ts';
import { readBackup, writeBackup } from './format.ts';
import { mergeBackup } from './merge.ts';
import { reportOnMerge } from './report.ts';

inNewBrowsers();

const FROZEN = readFileSync(new URL('../../e2e/fixtures/export-1.json', import.meta.url), 'utf8');

const exportFrom = async (tab) => writeBackup(await collectBackup(tab.desk.getState()));
async function importInto(tab, text, openExercise) {
  const merged = await mergeBackup(tab.desk.getState(), readBackup(Buffer.from(text)), openExercise);
  return word(reportOnMerge(merged).message);
}
const elsewhere = () => (newBrowser(), new Tab().load());
const storedWorks = async () => (await Promise.all(listDrafts().map(loadDraft))).map(({ work }) => work);

test('everything arrives: edits to a large subject, a file’s bytes, twins, and work that storage did not take', async () => {
  let tab = await new Tab().load();
  await tab.openFile(HUGE).then(() => tab.pause());
  await tab.check();
  tab.append('edit \ud800');
  await tab.session.go((desk) => openCopy(desk, desk.open, '', ''));
  await tab.pause();
  tab = await new Tab().load();
  await tab.show('unsaved');
  room.quota = 0;
  tab.append(' only here');
  await tab.pause();
  const file = await exportFrom(tab);
  expect(file.length).toBeLessThan(1.2 * HUGE.length);

  tab = await elsewhere();
  expect(await importInto(tab, file)).toBe('3 items were added.');
  const subjects = (await storedWorks()).map(({ subject }) => `${subject}`.replace(HUGE, 'HUGE '));
  expect(subjects.sort()).toEqual(['HUGE edit \ud800', 'HUGE edit \ud800', 'text only here']);
  const { file: details, fileName } = listDrafts().find(({ large }) => large);
  expect([fileName, details.isEdited, await getSubject(details.key)]).toEqual(['a.log', true, BYTES]);

  const stored = JSON.stringify(localStorage);
  expect(await importInto(tab, file)).toBe('The file contains nothing new. 3 items were already here.');
  expect(JSON.stringify(localStorage)).toBe(stored);
});

test('the form of an exercise is saved and exported with its piece, and is not in its link', async () => {
  let tab = await new Tab().load();
  tab.change((piece) => edit(piece, { pattern: 'a' }));
  await tab.pause();
  const without = await exportFrom(tab);
  const exerciseForm = { text: 'typed lines', checks: 'matches' };
  const { hash } = await linkTo(tab.desk.getState().open.work);
  tab.change((piece) => ({ ...piece, exerciseForm }));
  await tab.pause();
  tab = await new Tab().load();
  expect(tab.desk.getState().open.exerciseForm).toEqual(exerciseForm);
  expect((await linkTo(tab.desk.getState().open.work)).hash).toBe(hash);
  const file = await exportFrom(tab);

  tab = await elsewhere();
  await importInto(tab, without);
  expect(await importInto(tab, file)).toBe('1 item was added.');
  expect(listDrafts().flatMap((draft) => draft.exerciseForm ?? [])).toEqual([exerciseForm]);
  expect(await importInto(tab, file)).toContain('nothing new');
});

test('a piece that was edited after its export keeps the edit, and the older version is added', async () => {
  const tab = await new Tab().load();
  tab.change((piece) => edit(piece, { pattern: 'old' }));
  const file = await exportFrom(tab);
  tab.change((piece) => edit(piece, { pattern: 'new' }));
  await tab.pause();
  await importInto(tab, file);
  expect(
    listDrafts()
      .map(({ work }) => work.pattern)
      .sort(),
  ).toEqual(['new', 'old']);
});

test('a solved exercise stays solved, and of two answers both are kept', async () => {
  const answer = (id, pattern) => recordAnswer(id, lineWork(pattern, ''));
  answer('price', 'theirs');
  answer('only-there', 'a');
  answer('open', 'b');
  answer('same', 'c');
  recordSolved('same');
  const file = await exportFrom(await new Tab().load());

  const tab = await elsewhere();
  answer('price', 'ours');
  recordSolved('price');
  answer('same', 'c');
  expect(await importInto(tab, file, 'open')).toMatch(
    /^Progress in 2 exercises was added. 2 exercises already have different/,
  );
  expect(await importInto(tab, file, 'open')).toBe('The file contains nothing new.');
  expect(allProgress()).toMatchObject({
    price: { solved: true, answer: 'ours' },
    'only-there': { solved: false, answer: 'a' },
    same: { solved: true, answer: 'c' },
  });
  expect(
    listDrafts()
      .map(({ work }) => `${work.pattern}: ${work.title}`)
      .sort(),
  ).toEqual(['b: Imported answer to an exercise from a link', 'theirs: Imported answer to “A price”']);
});

describe('what storage does not take is counted, and leaves nothing behind,', () => {
  const fileWith = (...subjects) =>
    writeBackup({
      pieces: subjects.map((subject) => ({ work: lineWork('a', subject), savedAt: 1, lacksSubject: false })),
      exercises: { price: { solved: true } },
    });

  test('when it is full, and a second import adds the rest', async () => {
    const [tab, file] = [await new Tab().load(), fileWith('small', 'x'.repeat(2000))];
    room.quota = 0;
    expect(await importInto(tab, file)).toMatch(
      /^2 items were not imported. Progress in 1 exercise was not imported. Browser storage is full/,
    );
    expect([listDrafts(), allProgress()]).toEqual([[], {}]);
    room.quota = 1000;
    expect(await importInto(tab, file)).toMatch(/^1 item was added.* 1 item was not imported/);
    room.quota = 5000;
    expect(await importInto(tab, file)).toBe('1 item was added. 1 item was already here.');
  });

  test('without IndexedDB', async () => {
    vi.stubGlobal('indexedDB', undefined);
    const tab = await new Tab().load();
    expect(await importInto(tab, fileWith(LARGE, HUGE))).toMatch(
      /1 item was not imported. This browser does not/,
    );
    expect((await storedWorks()).map(({ subject }) => subject.length)).toEqual([LARGE.length]);
  });
});

test('an export marks a subject that the browser has cleared, and counts drafts that it cannot read', async () => {
  const large = { key: 'gone', edits: [], start: 'a' };
  localStorage.setItem('leftmost.draft.a', JSON.stringify({ v: 2, savedAt: 1, large, work: { p: 'kept' } }));
  localStorage.setItem('leftmost.draft.b', JSON.stringify({ v: 3 }));
  expect(await collectBackup((await new Tab().load()).desk.getState())).toMatchObject({
    pieces: [{ work: { pattern: 'kept' }, lacksSubject: true }],
    unreadable: 1,
  });
});

test('the frozen file of version 1 imports whole', async () => {
  const tab = await new Tab().load();
  expect(await importInto(tab, FROZEN)).toBe('3 items were added. Progress in 2 exercises was added.');
  const listed = listMyWork(tab.desk.getState());
  expect(listed).toMatchObject([
    { work: { title: 'Ceny v Kč', note: 'Two\nlines', pattern: '[0-9]+ Kč', tests: [{ text: '5 Kč' }] } },
    {
      work: { command: 'grep -c "$word" app.log', system: 'macos', variables: { word: 'GET' } },
      fileName: 'app.log',
    },
    { work: { pattern: 'é' }, fileName: 'old.txt', file: { encoding: 'windows-1252', isEdited: false } },
  ]);
  expect(await Promise.all(listed.map((one) => one.readSubject()))).toEqual([
    'čaj 35 Kč\r\nvoda',
    'GET /a 200\nPUT /b 500\n',
    'café€',
  ]);
  expect(await getSubject(listed[2].file.key)).toEqual(Uint8Array.of(99, 97, 102, 233, 128));
  expect(allProgress().price).toMatchObject({ solved: true, answer: '[0-9]+\\.[0-9]{2}' });
});

const changed = (change) => {
  const fields = JSON.parse(FROZEN);
  change(fields);
  return JSON.stringify(fields);
};
const reversedKeys = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;

test.each([
  ['a byte-order mark and CRLF', Buffer.from(`\ufeff${FROZEN.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${FROZEN}`, 'utf16le')],
  ['its keys in another order', Buffer.from(JSON.stringify(JSON.parse(FROZEN), reversedKeys))],
  ['no checksum', Buffer.from(changed((file) => delete file.check))],
  ['a key of a later release', Buffer.from(changed((file) => (file.more = 1)))],
])('a file with %s reads the same', (_, bytes) => {
  expect(readBackup(bytes)).toEqual(readBackup(Buffer.from(FROZEN)));
});

test.each([
  ['', 'is empty'],
  ['GET /a 200', 'Leftmost did not export this file'],
  ['{"v": 2, "pieces": []}', 'Leftmost did not export this file'],
  ['null', 'Leftmost did not export this file'],
  [FROZEN.slice(0, -40), 'damaged or cut off'],
  [changed((file) => (file.v = 2)), 'newer version of Leftmost (format 2)'],
  [FROZEN.replace('35 Kč', '36 Kč'), 'has changed since it was exported'],
  [changed((file) => file.pieces.pop()), 'has changed since it was exported'],
  [changed((file) => delete file.v), '`v`'],
  [changed((file) => (file.pieces[1].work.system = 'dos')), '`pieces[1].work.system`'],
  [changed((file) => (file.pieces[1].subject = 9)), '`pieces[1].subject`'],
  [changed((file) => (file.pieces[2].file.encoding = 'x')), '`pieces[2].file.encoding`'],
  [changed((file) => (file.contents[1].base64 = '?')), '`contents[1]`'],
  [changed((file) => (file.exercises.price.solved = 'yes')), '`exercises.price.solved`'],
])('a bad file is refused with its cause (%#)', (text, cause) => {
  expect(word(readBackup(Buffer.from(text)).problem)).toContain(cause);
});
