import fc from 'fast-check';
import { IDBFactory } from 'fake-indexeddb';
import 'fake-indexeddb/auto';
import { deleteDB, openDB } from 'idb';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createStore } from 'zustand';
import { runs } from '../../engine/testing/arbitraries.ts';
import { useNotices } from '../notices.ts';
import { enterCourse, leaveCourse, newDesk, rereadFile, takeFile, visit } from '../work/desk.ts';
import { beginStandIn, edit, editShown, endStandIn, newPiece, redo, shownWork, undo } from '../work/piece.ts';
import { FIRST_MATCH, lineWork, toOpenWork, toText } from '../work/work.ts';
import { listDrafts, loadDraft } from './drafts.ts';
import { getSubject } from './indexedDb.ts';
import { keyOf } from './largeSubjects.ts';
import { listMyWork } from './myWork.ts';
import { Session } from './session.ts';
import { slimDrafts, StorageGuard } from './storageGuard.ts';

const LARGE = 'a line of a log\n'.repeat(4000);
const HUGE = LARGE.repeat(20);
const BYTES = Uint8Array.of(1, 2);
let quota;

function newBrowser() {
  const items = {};
  const method = (value) => ({ value });
  Object.defineProperties(items, {
    getItem: method((key) => items[key] ?? null),
    removeItem: method((key) => delete items[key]),
    setItem: method((key, value) => {
      const size = Object.values({ ...items, [key]: value }).reduce((sum, { length }) => sum + length, 0);
      if (size > quota) throw new DOMException('full', 'QuotaExceededError');
      items[key] = value;
    }),
  });
  quota = 5_000_000;
  vi.stubGlobal('localStorage', items);
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal('navigator', { storage: { persist: vi.fn(async () => true) } });
  vi.clearAllTimers();
  useNotices.setState({ notices: [] });
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  newBrowser();
});
afterEach(() => vi.useRealTimers());

/** A browser tab. Its pause in the typing comes only when a test asks for it. */
class Tab {
  entries = [{ hash: '', entry: null }];
  at = 0;
  written = [];

  async load() {
    const desk = (this.desk = createStore(newDesk));
    this.session = new Session(desk, {
      read: () => this.entries[this.at],
      replace: (entry) =>
        desk === this.desk &&
        this.written.push(entry) &&
        (this.entries[this.at] = { hash: entry.hash, entry }),
      recall: () =>
        this.written.some(({ hash }) => hash === this.entries[this.at].hash)
          ? this.written.at(-1)
          : undefined,
      hasHad: (id) => this.written.some(({ piece }) => piece === id),
    });
    this.guard = new StorageGuard(desk, this.session.autosave);
    await this.session.follow(true);
    return this;
  }

  /** The page asks before it closes with something unsaved, and this user waits. */
  async reload() {
    if (this.session.wouldLose()) await this.session.autosave.finished();
    expect(this.session.wouldLose()).toBe(false);
    await this.session.autosave.finished();
    await this.load();
  }

  async pause() {
    await this.session.settle();
    await this.session.autosave.finished();
  }

  /** The look at storage that comes every two seconds. */
  async check() {
    await this.guard.check();
    await this.session.autosave.finished();
  }

  /** A reload that has taken the address before the page's last write of it. The browser then drops the entry. */
  async lateReload() {
    const { hash } = this.entries[this.at];
    const isKnown = this.written.some((entry) => entry.hash === hash);
    await this.pause();
    if (isKnown) this.entries[this.at] = { hash, entry: null };
    await this.load();
  }

  navigate(hash) {
    this.entries.splice(++this.at, Infinity, { hash, entry: null });
    return this.session.follow();
  }

  travel(by) {
    if (!this.entries[this.at + by]) return undefined;
    this.at += by;
    return this.session.follow();
  }

  get piece() {
    return this.desk.getState().open;
  }

  change(transition) {
    this.desk.setState({ open: transition(this.piece) });
  }

  append(text, at = shownWork(this.piece).subject.length) {
    this.change((piece) =>
      editShown(piece, shownWork(piece).subject.replace(at, at, toText(text)), FIRST_MATCH),
    );
  }

  openFile(text, transition = takeFile) {
    return this.session.go((desk) =>
      transition(desk, toText(text), { name: 'a.log', encoding: 'utf-8', key: 'bytes', content: BYTES }),
    );
  }

  show(pattern) {
    return this.session.go((desk) =>
      visit(desk, newPiece(toOpenWork(lineWork(pattern, 'text')), 'borrowed'), ''),
    );
  }
}

const storedSubjects = async () => (await openDB('leftmost', 1)).count('subjects');
const messages = () =>
  useNotices.getState().notices.flatMap(({ tone, message }) => (tone === 'problem' ? message : []));

/** Each typed word is unique, so it can be traced. */
const wordsIn = ({ pattern, subject, tests }) =>
  new Set(`${pattern} ${subject} ${tests.map(({ text }) => text)}`.match(/<\d+>/g));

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
  'close course': (tab) => tab.session.go(leaveCourse),
  file: (tab, _, n) => tab.openFile(n % 2 ? LARGE : 'small'),
  encoding: (tab, _, n) => tab.piece.file && tab.openFile(`${LARGE}${n % 2}`, rereadFile),
  'my work': (tab, _, n) => {
    const listed = listMyWork(tab.desk.getState());
    return listed.length > 0 && tab.session.open(listed[n % listed.length].bookmark);
  },
  'way back': (tab) => tab.desk.getState().wayBack && tab.session.open(tab.desk.getState().wayBack),
  back: (tab) => tab.travel(-1),
  forward: (tab) => tab.travel(1),
  reload: (tab) => tab.reload(),
  'late reload': (tab) => tab.lateReload(),
  pause: (tab) => tab.pause(),
};
const TYPES = ['pattern', 'subject', 'subject start', 'paste', 'test'];
const REMOVES = ['delete', 'undo', 'redo'];

test(
  'whatever the user does, typed text stays reachable, and no draft gets another work’s text',
  { tags: ['long'] },
  async () => {
    const move = fc.tuple(fc.constantFrom(...Object.keys(MOVES), ...TYPES, 'undo'), fc.nat(3), fc.nat(9));
    await fc.assert(
      fc.asyncProperty(fc.array(move, { minLength: 20, maxLength: 50 }), async (moves) => {
        newBrowser();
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
            if (owner === 'user') expect(tab.desk.getState().origin ?? '').not.toContain('from a link');
          }
          expectOneWork(after);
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
  quota = 1500;
  tab.append('y'.repeat(1000));
  await tab.show('third');
  expect(messages()).toEqual([expect.stringContaining('storage is full')]);
  expect(tab.session.wouldLose()).toBe(true);
  const [unsaved, saved] = listMyWork(tab.desk.getState());
  expect([unsaved.title, unsaved.savedAt]).toEqual(['second', null]);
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
  const shown = ({ piece, desk }) => [piece.work.pattern, piece.owner, desk.getState().origin];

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
    quota = 0;
    await retype(tab, 'new');
    quota = 5_000_000;
    expect([shown(await tab.load()), patterns()]).toEqual([['new', 'user', null], ['new']]);
  });

  test('when the draft is ahead of an address that once was ahead of it', async () => {
    const tab = await tabWith('old');
    quota = 0;
    await retype(tab, 'new');
    quota = 5_000_000;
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
        expect.stringContaining('as this tab had it'),
      ]);
    expect(patterns()).toEqual(['theirs']);
  });
});

test('a pause in the typing does not overwrite an address that has just changed', async () => {
  const tab = await new Tab().load();
  tab.append('mine');
  tab.entries[++tab.at] = { hash: '#v=1&p=theirs', entry: null };
  await tab.pause();
  await tab.session.follow();
  expect(tab.piece.work.pattern).toBe('theirs');
});
