/** The time from a key to its results, beside the floor: the same keys in a bare CodeMirror. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { accessLog, prose } from '../../engine/bench/corpus.ts';
import { median, printTable } from '../../engine/bench/report.ts';
import { load, withSite } from './site.ts';

const KEYSTROKES = 40;
const ROUNDS = Number(process.env.ROUNDS ?? 1);
/** A key is held as a finger holds it. Released at once, Playwright's own work would compete with the page's. */
const HOLD_MS = 60;
const LOG_LINE = String.raw`^([0-9]{1,3}(\.[0-9]{1,3}){3}) ([^ ]+) ([^ ]+) \[([0-9]{2}/[A-Za-z]{3}/[0-9]{4}):([^]]+)\] "(GET|POST|PUT|HEAD) ([^ ]+) HTTP/[0-9.]+" ([1-5][0-9]{2}) 1`;
const WORD_LIST = `${Array.from({ length: 5000 }, (_, i) => `word${10_000 + i}`).join('|')}|river`;

/** Each is valid with and without its last character, which is deleted and typed in turn, and changes the result. */
const PATTERNS = [
  ...[
    ['100 KB', 1e5],
    ['10 MB', 1e7],
  ].flatMap(([size, length]) => [
    [size, '`[a-z]+ing`', '[a-z]+ing', () => prose(length)],
    [size, 'word pairs', '([A-Za-z]+) ([A-Za-z]+),', () => prose(length)],
    [size, `log line, ${LOG_LINE.length} characters`, LOG_LINE, () => accessLog(length)],
  ]),
  ['1 MB on one line', '`[a-z]+ing`', '[a-z]+ing', () => prose(1e6).replaceAll('\n', ' ')],
  ['100 KB', '5,000 words', WORD_LIST, () => prose(1e5)],
  ['100 KB, not isolated', '`[a-z]+ing`', '[a-z]+ing', () => prose(1e5)],
];

const COMMANDS = [
  ['grep', 'grep -n -e 19'],
  ['grep, then sed', String.raw`grep -v POST | sed -E -e 's/^([0-9.]+) .*" ([0-9]+) .*/\2 \1/' | grep 20`],
].map(([name, line]) => ['1 MB', name, line, () => accessLog(1e6)]);

/** What each keystroke changes. The highlights are paths, which change by an attribute. */
const HIGHLIGHTS = ['[data-sheet=matches]', { attributeFilter: ['d'] }];
const named = (name) => [`[aria-label=${name}]`, { characterData: true }];

/** Runs in the page. */
function record(targets) {
  window.longTasks = [];
  new PerformanceObserver((list) => window.longTasks.push(...list.getEntries())).observe({
    type: 'longtask',
  });
  // An urgent task from a frame callback is the first thing to run once that frame is laid out and painted.
  const urgent = { priority: 'user-blocking' };
  let isInFrame = false;
  addEventListener(
    'keydown',
    () =>
      requestAnimationFrame(() => {
        isInFrame = true;
        scheduler.postTask(() => (isInFrame = false), urgent);
      }),
    true,
  );
  window.latencies = targets.map(([selector, changes]) => {
    const times = [];
    let pressedAt = null;
    addEventListener('keydown', (event) => (pressedAt = event.timeStamp), true);
    new MutationObserver(() => {
      const since = pressedAt;
      if (since === null) return;
      pressedAt = null;
      // A change that is made in the key's own frame is drawn by that frame.
      (isInFrame ? queueMicrotask : requestAnimationFrame)(() =>
        scheduler.postTask(() => times.push(performance.now() - since), urgent),
      );
    }).observe(document.querySelector(selector), { ...changes, childList: true, subtree: true });
    return times;
  });
}

/** The median time until each target has changed, and the number of long tasks. */
async function press(page, code, targets, pause) {
  await page.evaluate(record, targets);
  for (let i = 0; i < KEYSTROKES; i++) {
    await page.keyboard.press(i % 2 === 0 ? 'Backspace' : code.at(-1), { delay: HOLD_MS });
    // Every tenth pause is long enough for the link and the draft to be written. The odd
    // milliseconds spread the keys over the frame.
    await page.waitForTimeout((i % 10 === 9 ? 600 : pause) - HOLD_MS + ((i * 7) % 17));
  }
  const [times, longTasks] = await page.evaluate(() => [window.latencies, window.longTasks.length]);
  if (times[0].length < KEYSTROKES)
    throw new Error(`${targets[0][0]} followed only ${times[0].length} keys.`);
  return { medians: times.map(median), longTasks };
}

async function floorOf(folder, code, pause) {
  return withSite(folder, async ({ page, pattern }) => {
    await page.goto(`./#${encodeURIComponent(code)}`);
    await pattern.press('ControlOrMeta+End');
    await page.waitForTimeout(1000);
    return (await press(page, code, [named('Pattern')], pause)).medians[0];
  });
}

/** The floor, each target's time beyond it, and the number of long tasks. */
async function measure(floorFolder, key, [size, , code, subject], targets) {
  // Long enough for each key to be answered before the next.
  const pause = key === 'c' || code.length > 1000 ? 400 : 150;
  const floor = await floorOf(floorFolder, code, pause);
  const { medians, longTasks } = await withSite('dist', async (app) => {
    if (size.includes('not isolated'))
      await app.page.addInitScript("Object.defineProperty(window, 'crossOriginIsolated', { value: false })");
    await load(app, key, code, subject());
    return press(app.page, code, targets, pause);
  });
  return { times: [floor, ...medians.map((time) => time - floor)], longTasks };
}

function withRange(times) {
  const [middle, least, most] = [median(times), Math.min(...times), Math.max(...times)].map((time) =>
    time.toFixed(1),
  );
  return times.length > 1 ? `${middle} (${least} to ${most})` : middle;
}

export async function typing(filter) {
  const outDir = mkdtempSync(join(tmpdir(), 'leftmost-floor-'));
  await build({ root: 'e2e/bench/floor', configFile: false, logLevel: 'error', build: { outDir } });
  try {
    for (const [key, all, [first, ...titles], targets] of [
      ['p', PATTERNS, ['pattern', 'highlights', 'panels'], [HIGHLIGHTS, named('AST')]],
      ['c', COMMANDS, ['command', 'output', 'highlights'], [named('Output'), HIGHLIGHTS]],
    ]) {
      const cases = all.filter(([size, name]) => `${size} ${name}`.includes(filter));
      if (cases.length === 0) continue;
      const results = cases.map(() => []);
      // The rows take turns, so that a busy minute of the machine spoils only one round of each.
      for (let round = 0; round < ROUNDS; round++)
        for (const [i, entry] of cases.entries()) results[i].push(await measure(outDir, key, entry, targets));
      printTable(
        ['subject', first, 'floor, ms', ...titles.map((title) => `${title}, ms more`), 'tasks over 50 ms'],
        cases.map(([size, name], i) => [
          size,
          name,
          ...[0, 1, 2].map((column) => withRange(results[i].map(({ times }) => times[column]))),
          String(results[i].reduce((sum, { longTasks }) => sum + longTasks, 0)),
        ]),
      );
    }
  } finally {
    rmSync(outDir, { recursive: true });
  }
}
