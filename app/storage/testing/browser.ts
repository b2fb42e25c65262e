/** A browser's storage and tabs, for tests. */
import { IDBFactory } from 'fake-indexeddb';
import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { createStore } from 'zustand';
import { useNotices } from '../../notices.ts';
import { newDesk, takeFile, visit } from '../../work/desk.ts';
import { editShown, newPiece, shownWork } from '../../work/piece.ts';
import { FIRST_MATCH, lineWork, toOpenWork, toText } from '../../work/work.ts';
import { Session } from '../session.ts';
import { StorageGuard } from '../storageGuard.ts';

export const LARGE = 'a line of a log\n'.repeat(4000);
export const HUGE = LARGE.repeat(20);
export const BYTES = Uint8Array.of(1, 2);
/** In characters of `localStorage`. */
export const room = { quota: 0 };

export function newBrowser() {
  const items = {};
  const method = (value) => ({ value });
  Object.defineProperties(items, {
    getItem: method((key) => items[key] ?? null),
    removeItem: method((key) => delete items[key]),
    setItem: method((key, value) => {
      const size = Object.values({ ...items, [key]: value }).reduce((sum, { length }) => sum + length, 0);
      if (size > room.quota) throw new DOMException('full', 'QuotaExceededError');
      items[key] = value;
    }),
  });
  room.quota = 5_000_000;
  vi.stubGlobal('localStorage', items);
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal('navigator', { storage: { persist: vi.fn(async () => true) } });
  vi.clearAllTimers();
  useNotices.setState({ notices: [] });
}

/** Gives each test a new browser. */
export function inNewBrowsers() {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    newBrowser();
  });
  afterEach(() => vi.useRealTimers());
}

/** A browser tab. Its pause in the typing comes only when a test asks for it. */
export class Tab {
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
      push: () => desk === this.desk && this.entries.splice(this.at + 1, Infinity, this.entries[this.at++]),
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
