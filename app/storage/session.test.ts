import fc from 'fast-check';
import { deleteDB, openDB } from 'idb';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import EXERCISES from '../../e2e/fixtures/exercises-1.json' with { type: 'json' };
import { word as inEnglish } from '../../engine/message.ts';
import { runs } from '../../engine/testing/arbitraries.ts';
import { collectBackup } from '../backup/collect.ts';
import { readBackup, writeBackup } from '../backup/format.ts';
import { mergeBackup } from '../backup/merge.ts';
import { useNotices } from '../notices.ts';
import { changeCopy, openCopy } from '../work/copies.ts';
import { enterCourse, leaveCourse, rereadFile } from '../work/desk.ts';
import { beginStandIn, edit, endStandIn, redo, undo } from '../work/piece.ts';
import { listDrafts, loadDraft } from './drafts.ts';
import { getSubject } from './indexedDb.ts';
import { keyOf } from './largeSubjects.ts';
import { listMyWork, renameWork } from './myWork.ts';
import { searchWork } from './searchWork.ts';
import { slimDrafts } from './storageGuard.ts';
import { BYTES, HUGE, inNewBrowsers, LARGE, newBrowser, room, Tab } from './testing/browser.ts';

inNewBrowsers();

const storedSubjects = async () => (await openDB('leftmost', 1)).count('subjects');
const messages = () =>
  useNotices
    .getState()
    .notices.flatMap(({ tone, message }) => (tone === 'problem' ? inEnglish(message) : []));

/** Each typed word is unique, so it can be traced. */
const wordsIn = ({ pattern, subject, tests }) =>
  new Set(`${pattern} ${subject} ${tests.map(({ text }) => text)}`.match(/<\d+>/g));

const textsOf = ({ pattern, command, subject }) => [pattern, command, keyOf(subject)];

const onListed = (act) => (tab, _, n) => {
  const listed = listMyWork(tab.desk.getState());
  return listed.length > 0 && act(tab, listed[n % listed.length].bookmark, n);
};
let exported;

const MOVES = {
  pattern: (tab, word) => tab.change((piece) => edit(piece, { pattern: piece.work.pattern + word })),
  subject: (tab, word) => tab.append(word),
  'subject start': (tab, word) => tab.append(word, 0),
  paste: (tab, word) => tab.append(LARGE + word),
  test: (tab, text) =>
    tab.change((piece) => edit(piece, { tests: [...piece.work.tests, { text, mustMatch: true }] })),
  delete: (tab) => tab.change((piece) => edit(piece, { pattern: '' })),
  undo: (tab) => tab.change(undo),
  redo: (tab) => tab.change(redo),
  debug: (tab) =>
    tab.change((piece) => beginStandIn(piece, piece.work.tests[0] ?? { text: 'x', mustMatch: true })),
  'end debug': (tab) => tab.change(endStandIn),
  link: (tab, _, n) => tab.navigate(`#v=1&p=link${n % 2}`),
  'bad link': (tab) => tab.navigate('#v=1&z=AAAA'),
  example: (tab) => tab.show('example'),
  contents: (tab) => tab.session.go((desk) => enterCourse(desk, '')),
  lesson: (tab) => tab.navigate('#v=1&lesson=one').then(() => tab.show('demo')),
  exercise: (tab) => tab.navigate(EXERCISES.pattern).then(() => tab.show('answer')),
  'close course': (tab) => tab.session.go(leaveCourse),
  file: (tab, _, n) => tab.openFile(n % 2 ? LARGE : 'small'),
  encoding: (tab, _, n) => tab.piece.file && tab.openFile(`${LARGE}${n % 2}`, rereadFile),
  'my work': onListed((tab, bookmark) => tab.session.open(bookmark)),
  duplicate: onListed((tab, bookmark) =>
    tab.session.open(bookmark, (desk, piece) => openCopy(desk, piece, 'copy', 'A copy.')),
  ),
  rename: onListed((tab, bookmark, n) => renameWork(tab.desk, bookmark, `name ${n}`)),
  'as a command': (tab, _, n) => tab.session.go((desk) => changeCopy(desk, { command: `grep ${n}` })),
  export: async (tab) => (exported = writeBackup(await collectBackup(tab.desk.getState()))),
  import: (tab) => exported && mergeBackup(tab.desk.getState(), readBackup(Buffer.from(exported))),
  'way back': (tab) => tab.desk.getState().wayBack && tab.session.open(tab.desk.getState().wayBack),
  back: (tab) => tab.travel(-1),
  forward: (tab) => tab.travel(1),
  reload: (tab) => tab.reload(),
  'late reload': (tab) => tab.lateReload(),
  pause: (tab) => tab.pause(),
};
const TYPES = ['pattern', 'subject', 'subject start', 'paste', 'test'];
const OPENS = ['example', 'file', 'my work', 'duplicate', 'as a command', 'way back'];
const REMOVES = ['delete', 'undo', 'redo'];

test(
  'whatever the user does, typed text stays reachable, Back returns, and no draft gets another work’s text',
  { tags: ['long'] },
  async () => {
    const move = fc.tuple(fc.constantFrom(...Object.keys(MOVES), ...TYPES, 'undo'), fc.nat(3), fc.nat(9));
    await fc.assert(
      fc.asyncProperty(fc.array(move, { minLength: 20, maxLength: 50 }), async (moves) => {
        newBrowser();
        exported = null;
        const tabs = [await new Tab().load()];
        const owed = new Set();
        /** For each word, the words that were or came to be in the same work as it by typing. */
        const company = new Map();
        const seenBy = new Map();
        const expectOneWork = (words) => {
          const inOrder = [...words].sort((a, b) => a.slice(1, -1) - b.slice(1, -1));
          for (const word of inOrder) expect(company.get(inOrder.at(-1))).toContain(word);
        };

        for (const [step, [name, which, n]] of moves.entries()) {
          const tab = which === 3 ? (tabs[1] ??= await new Tab().load()) : tabs[0];
          const word = `<${step}>`;
          const { id, work, owner } = tab.piece;
          const before = wordsIn(work);
          seenBy.set(id, new Set([...(seenBy.get(id) ?? []), ...before]));
          const { course } = tab.desk.getState();
          await MOVES[name](tab, word, n);
          const after = wordsIn(tab.piece.work);

          if (TYPES.includes(name)) {
            owed.add(word);
            company.set(word, new Set([...before, word]));
          }
          if (REMOVES.includes(name)) {
            for (const gone of before) if (!after.has(gone)) owed.delete(gone);
            for (const kept of after) expect(seenBy.get(id)).toContain(kept);
          }
          if (name.endsWith('reload') && !tab.desk.getState().course) {
            const lost = [...before].filter((word) => owed.has(word) && !after.has(word));
            expect(lost).toEqual([]);
            if (owner === 'user')
              expect(inEnglish(tab.desk.getState().origin ?? '')).not.toContain('from a link');
          }
          expectOneWork(after);
          if (OPENS.includes(name) && !course && tab.piece.id !== id && n < 5) {
            const opened = tab.piece.work;
            await tab.travel(-1);
            expect(textsOf(tab.piece.work)).toEqual(textsOf(work));
            await tab.travel(1);
            expect(textsOf(tab.piece.work)).toEqual(textsOf(opened));
          }
        }

        for (const tab of tabs) await tab.reload();
        const drafts = await Promise.all(listDrafts().map(loadDraft));
        const stored = drafts.map(({ work }) => wordsIn(work));
        stored.forEach(expectOneWork);
        expect([...owed].filter((word) => !stored.some((words) => words.has(word)))).toEqual([]);
      }),
      runs(120),
    );
  },
);

test('a large subject is stored once however often it is opened, and its edits survive a reload', async () => {
  const tab = await new Tab().load();
  for (const text of [HUGE, HUGE, 'other', HUGE]) await tab.openFile(text).then(() => tab.pause());
  tab.append('first ', 0);
  tab.append('last');
  await tab.reload();
  expect(`${tab.piece.work.subject}` === `first ${HUGE}last`).toBe(true);
  expect([await storedSubjects(), listDrafts().length]).toEqual([1, 3]);
  expect(JSON.stringify(localStorage).length).toBeLessThan(2000);
  for (const { bookmark } of listMyWork(tab.desk.getState())) await tab.session.remove(bookmark);
  expect(await storedSubjects()).toBe(0);
});

test('each encoding that is tried is a step in one draft', async () => {
  const tab = await new Tab().load();
  await tab.openFile(`${LARGE}0`);
  for (const end of '123') await tab.openFile(LARGE + end, rereadFile).then(() => tab.pause());
  tab.change(undo);
  await tab.reload();
  expect([listDrafts().length, tab.piece.work.subject.sliceString(LARGE.length)]).toEqual([1, '2']);
});

test('work that storage has no room for stays under My work, and is saved once there is room', async () => {
  const tab = await new Tab().load();
  tab.append('x'.repeat(1000));
  await tab.show('second');
  room.quota = 1500;
  tab.append('y'.repeat(1000));
  await tab.show('third');
  expect(messages()).toEqual([expect.stringContaining('storage is full')]);
  expect(tab.session.wouldLose()).toBe(true);
  const [unsaved, saved] = listMyWork(tab.desk.getState());
  expect([unsaved.work.pattern, unsaved.savedAt]).toEqual(['second', null]);
  await tab.session.remove(saved.bookmark);
  expect([messages(), listDrafts().map(({ work }) => work.pattern)]).toEqual([[], ['second']]);
});

test('without IndexedDB a draft holds what it can, and the message names the cause until it is gone', async () => {
  vi.stubGlobal('indexedDB', undefined);
  const tab = await new Tab().load();
  await tab.openFile(LARGE);
  await tab.reload();
  expect([tab.piece.work.subject.length, messages()]).toEqual([LARGE.length, []]);
  tab.append(HUGE);
  await tab.pause();
  expect(messages()).toEqual([expect.stringContaining('IndexedDB')]);
  expect([tab.session.wouldLose(), listDrafts()[0].work.subject.length]).toEqual([true, LARGE.length]);
  tab.change(undo);
  await tab.pause();
  expect(messages()).toEqual([]);
});

test('copies of a large subject in version 1 drafts become one, and open whole', async () => {
  for (const id of 'abc')
    localStorage.setItem(
      `leftmost.draft.${id}`,
      JSON.stringify({ v: 1, savedAt: 5, work: { p: id, s: LARGE } }),
    );
  await slimDrafts();
  const drafts = await Promise.all(listDrafts().map(loadDraft));
  expect(drafts.map(({ draft, work }) => [draft.savedAt, work.pattern, `${work.subject}` === LARGE])).toEqual(
    [...'abc'].map((id) => [5, id, true]),
  );
  expect([await storedSubjects(), JSON.stringify(localStorage).length < 2000]).toEqual([1, true]);
});

const clearDrafts = () => Object.keys(localStorage).forEach((key) => localStorage.removeItem(key));
const CLEARINGS = {
  'the database is deleted': () => deleteDB('leftmost'),
  'its store is emptied': async () => {
    const database = await openDB('leftmost', 1);
    await database.clear('subjects');
    database.close();
  },
  'localStorage is cleared': clearDrafts,
  'both are cleared': () => (clearDrafts(), deleteDB('leftmost')),
};

describe.each(Object.entries(CLEARINGS))('when %s', (_, clear) => {
  test.each(['', 'edit '])('the next visit has the open and the earlier work (%j)', async (word) => {
    const tab = await new Tab().load();
    await tab.openFile(LARGE).then(() => tab.pause());
    vi.setSystemTime(Date.now() + 1000);
    await tab.openFile(HUGE).then(() => tab.pause());
    await tab.check();
    await clear();
    vi.setSystemTime(Date.now() + 1000);
    if (word) tab.append(word, 0);
    await tab.pause();
    await tab.check();
    const drafts = await Promise.all(listDrafts().map(loadDraft));
    expect(drafts.map(({ work }) => work.subject.length)).toEqual([HUGE.length + word.length, LARGE.length]);
    expect([messages(), tab.session.wouldLose()]).toEqual([[], false]);
    await tab.check();
    expect(await getSubject('bytes')).toEqual(BYTES);
  });

  test('a reload that comes first takes the subject from the address', async () => {
    const tab = await new Tab().load();
    tab.append(LARGE);
    await tab.pause();
    const { length } = tab.piece.work.subject;
    await clear();
    await tab.load().then(() => tab.pause());
    expect(tab.piece.work.subject.length).toBe(length);
    expect(listDrafts().length).toBeLessThan(2);
  });
});

test('a subject that cannot be stored again is reported, and the page asks before it closes', async () => {
  const tab = await new Tab().load();
  await tab.openFile(HUGE).then(() => tab.pause());
  vi.stubGlobal('indexedDB', undefined);
  await tab.check();
  expect([messages(), tab.session.wouldLose()]).toEqual([[expect.stringContaining('IndexedDB')], true]);
});

test('a connection that the browser closes during a write is opened again', async () => {
  const tab = await new Tab().load();
  vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementationOnce(() => {
    throw new DOMException('The connection is closing.', 'InvalidStateError');
  });
  await tab.openFile(HUGE).then(() => tab.session.autosave.finished());
  expect([messages(), tab.session.wouldLose()]).toEqual([[], false]);
});

test('work that is deleted in another tab comes back only at its next edit, and then whole', async () => {
  const tab = await new Tab().load();
  await tab.openFile(HUGE).then(() => tab.pause());
  await tab.check();
  const other = await new Tab().load();
  await other.session.remove(listMyWork(other.desk.getState())[0].bookmark);
  await tab.check();
  expect([listDrafts(), await getSubject(keyOf([HUGE]))]).toEqual([[], undefined]);
  tab.append('more');
  await tab.pause();
  expect((await new Tab().load()).piece.work.subject.length).toBe(HUGE.length + 4);
});

test.each(['mine', LARGE])('two tabs with the same work bring it back once (%#)', async (text) => {
  const tab = await new Tab().load();
  tab.append(text);
  await tab.pause();
  const other = await new Tab().load();
  clearDrafts();
  for (const each of [tab, other]) await each.check();
  expect(listDrafts()).toHaveLength(1);
});

test('persistent storage is asked for once, and not for a first try', async () => {
  const tab = await new Tab().load();
  tab.append('a word');
  await tab.pause().then(() => tab.check());
  expect(navigator.storage.persist).not.toHaveBeenCalled();
  for (let visit = 0; visit < 2; visit++) {
    tab.append('a line of a log\n'.repeat(50));
    await tab.pause().then(() => tab.check());
    await tab.reload();
  }
  expect(navigator.storage.persist).toHaveBeenCalledOnce();
});

describe('the user’s own work is not taken for a link, or saved twice,', () => {
  async function tabWith(pattern) {
    const tab = await new Tab().load();
    await retype(tab, pattern);
    return tab;
  }
  const retype = (tab, pattern) => (tab.change((piece) => edit(piece, { pattern })), tab.pause());
  const patterns = () => listDrafts().map(({ work }) => work.pattern);
  const shown = ({ piece, desk }) => {
    const { origin } = desk.getState();
    return [piece.work.pattern, piece.owner, origin && inEnglish(origin)];
  };

  test('after a reload that took the address before a fix', async () => {
    const tab = await tabWith('old');
    tab.change((piece) => edit(piece, { pattern: 'fixed' }));
    await tab.lateReload();
    expect([shown(tab), patterns()]).toEqual([['fixed', 'user', null], ['fixed']]);
  });

  test.each(['', LARGE])('in a tab that has nothing but its address (%#)', async (text) => {
    const first = await tabWith('mine');
    first.append(text);
    await first.pause();
    const tab = new Tab();
    tab.entries = [{ hash: first.entries[0].hash, entry: null }];
    expect(shown(await tab.load())).toEqual(['mine', 'user', null]);
    await retype(tab, 'more');
    expect(patterns()).toEqual(['more']);
  });

  test('in a tab that is restored with an entry from before a reload', async () => {
    const tab = await tabWith('old');
    const [stale] = tab.entries;
    await tab.reload();
    await retype(tab, 'new');
    tab.entries = [stale];
    expect([shown(await tab.load()), patterns()]).toEqual([['new', 'user', null], ['new']]);
  });

  test('when the address is ahead of a draft that storage had no room for', async () => {
    const tab = await tabWith('old');
    room.quota = 0;
    await retype(tab, 'new');
    room.quota = 5_000_000;
    expect([shown(await tab.load()), patterns()]).toEqual([['new', 'user', null], ['new']]);
  });

  test('when the draft is ahead of an address that once was ahead of it', async () => {
    const tab = await tabWith('old');
    room.quota = 0;
    await retype(tab, 'new');
    room.quota = 5_000_000;
    tab.change((piece) => edit(piece, { pattern: 'newest' }));
    await tab.reload();
    expect([shown(tab), patterns()]).toEqual([['newest', 'user', null], ['newest']]);
  });

  test('when another tab has changed it', async () => {
    const tab = await tabWith('old');
    await retype(await new Tab().load(), 'theirs');
    for (let reloads = 0; reloads < 2; reloads++)
      expect(shown(await tab.load())).toEqual([
        'old',
        'borrowed',
        expect.stringContaining('the last version of your work in this tab'),
      ]);
    expect(patterns()).toEqual(['theirs']);
  });
});

test('an entry of an older release, whose origin is a string, still opens', async () => {
  const tab = await new Tab().load();
  await tab.navigate('#v=1&p=theirs');
  tab.entries[tab.at].entry.origin = 'Example: Range.';
  await tab.load();
  expect([tab.piece.work.pattern, inEnglish(tab.desk.getState().origin)]).toEqual([
    'theirs',
    'Example: Range.',
  ]);
});

test('a pause in the typing does not overwrite an address that has just changed', async () => {
  const tab = await new Tab().load();
  tab.append('mine');
  tab.entries[++tab.at] = { hash: '#v=1&p=theirs', entry: null };
  await tab.pause();
  await tab.session.follow();
  expect(tab.piece.work.pattern).toBe('theirs');
});

test('Back returns to the example of a first visit', async () => {
  const tab = await new Tab().load();
  const { pattern } = tab.piece.work;
  await tab.show('other');
  await tab.travel(-1);
  expect([tab.piece.work.pattern, listDrafts()]).toEqual([pattern, []]);
});

test('a name keeps its piece in its place, whether or not this tab has the piece', async () => {
  const now = vi.spyOn(Date, 'now');
  onTestFinished(() => now.mockRestore());
  let tab = await new Tab().load();
  for (const pattern of ['first', 'second', 'third']) {
    now.mockReturnValue(Date.now() + 1000);
    await tab.show(pattern);
    tab.append('!');
    await tab.pause();
  }
  const listed = () => listMyWork(tab.desk.getState());
  now.mockReturnValue(Date.now() + 1000);
  expect(renameWork(tab.desk, listed()[1].bookmark, 'parked')).toBe('edited');
  await tab.pause();
  tab = await new Tab().load();
  expect(renameWork(tab.desk, listed()[2].bookmark, 'stored')).toBe('saved');
  room.quota = 0;
  expect(renameWork(tab.desk, listed()[2].bookmark, 'refused')).toBe('full');
  expect(listed().map(({ work }) => `${work.pattern} ${work.title}`)).toEqual([
    'third ',
    'second parked',
    'first stored',
  ]);
});

test('search finds plain words in names, patterns, commands, file names and large subjects', async () => {
  let tab = await new Tab().load();
  await tab.show('[0-9]+');
  tab.change((piece) => edit(piece, { title: 'Čísla in logs' }));
  await tab.show('file');
  await tab.openFile(`${LARGE}the Needle is here\n${LARGE}`).then(() => tab.pause());
  tab.append('edited');
  await tab.show('hidden');
  tab.change((piece) => edit(piece, { command: 'sed s/x/y/' }));
  await tab.pause();
  tab = await new Tab().load();
  const search = (query) => searchWork(listMyWork(tab.desk.getState()), query);
  for (const [query, patterns] of Object.entries({
    'logs čÍsla': ['[0-9]+'],
    '[0-9]+': ['[0-9]+'],
    '.*': [],
    's/x/': ['hidden'],
    'a.log needle': ['file'],
    edited: ['file'],
    'needle sed': [],
  }))
    expect(
      (await search(query)).map(({ work }) => work.pattern),
      query,
    ).toEqual(patterns);
  expect((await search('needle'))[0].subjectStart).toMatch(/^…the Needle is here/);
});
