/**
 * The page in a made-up language, in which every letter of the catalogue is its full-width twin. Any plain Latin word
 * that is left is out of a translator's reach, unless it is the user's text, code or a name. Each test opens some
 * work and presses every control that it meets, so a new panel or dialog is visited without a change here.
 */
import { ENCODINGS } from '../app/files/encodings.ts';
import { LESSONS } from '../app/learn/lessons/index.ts';
import { extract } from '../engine/catalogue/extract.ts';
import { CATALOGUE } from './support/language.ts';
import { expect, test } from './support/playground.ts';

const widened = (text) =>
  text.replace(/[a-z]/gi, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0));
const TEXTS = Object.fromEntries(Object.keys(extract().texts).map((text) => [text, widened(text)]));

const wordsOf = (text) => text.match(/[a-z]{2,}/gi) ?? [];

/** These are the same in every language. */
const NAMES = wordsOf(`Leftmost English POSIX GNU BSD ERE BRE NFA AST Perl macOS Alpine BusyBox glibc musl
  grep sed awk gawk mawk find expr bash zsh dash sh JSON CSV TSV SVG PNG DOT Markdown HTML CR LF CRLF UTF KB MB
  Linux regex newline notBol notEol ${Object.values(ENCODINGS).map(([name]) => name)}`);
/** A tooltip cannot mark code, and a rewritten command may have these. */
const CLASS = /\[:[a-z]+:\]/g;
const ERROR_CODE = /^(BAD|E)[A-Z]{2,}$/;

/** Runs in the page. It notes every text that is shown or spoken, also one that is there only for a moment. */
function watchTexts() {
  const ATTRIBUTES = [
    'aria-label',
    'aria-description',
    'aria-valuetext',
    'aria-roledescription',
    'title',
    'placeholder',
    'alt',
    'label',
  ];
  const OWN_TEXT = 'code, kbd, pre, textarea, script, noscript, .without-files, .cm-line';
  const [shown, typed] = [new Set(), new Set()];
  Object.assign(window, { shown, typed });
  new MutationObserver(() => {
    for (const element of document.querySelectorAll('body *')) {
      for (const name of ATTRIBUTES) shown.add(element.getAttribute(name) ?? '');
      if (element.matches('.cm-line')) typed.add(element.textContent);
      if (element.closest(OWN_TEXT) && !element.closest('.cm-placeholder')) continue;
      for (const node of element.childNodes) if (node.nodeType === Node.TEXT_NODE) shown.add(node.data);
    }
  }).observe(document, { subtree: true, childList: true, characterData: true, attributeFilter: ATTRIBUTES });
}

/** Runs in the page. It presses the control that has appeared last, and returns false if all have been pressed. */
function pressNext(root) {
  const CONTROLS = 'button, summary, [role=tab], input[type=radio], input[type=checkbox]';
  const nameOf = (control) =>
    (control.ariaLabel ?? (control.closest('label') ?? control).textContent).replace(/[ -~]/g, '') ||
    control.closest('label')?.textContent;
  const dialog = document.querySelector('dialog[open]');
  const controls = [...(dialog ?? document.querySelector(root)).querySelectorAll(CONTROLS)].filter(
    (control) => control.checkVisibility() && !control.disabled && control.ariaDisabled !== 'true',
  );
  const met = (window.met ??= new Map());
  const turn = (window.turn = (window.turn ?? 0) + 1);
  for (const control of controls) if (!met.has(nameOf(control))) met.set(nameOf(control), turn);
  // What closes or hides other controls waits until they have had their turn.
  const isLast = (control) =>
    /^(Close|Hide|Collapse|Maximise|Dismiss|Back|Leave)/.test((nameOf(control) ?? '').normalize('NFKC'));
  const rank = (control) => (isLast(control) ? 0.1 : control.role === 'tab' ? 0.5 : met.get(nameOf(control)));
  const [next] = controls.filter((control) => met.get(nameOf(control)) > 0).sort((a, b) => rank(b) - rank(a));
  if (!next) return Boolean(dialog) && (dialog.close(), true);
  met.set(nameOf(next), 0);
  next.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
  next.click();
  return true;
}

/** Runs in the page. Resolves when nothing has changed for some frames. */
function atRest() {
  return new Promise((resolve) => {
    let quiet = 0;
    const observer = new MutationObserver(() => (quiet = 0));
    observer.observe(document, { subtree: true, childList: true });
    const frame = (left) =>
      ++quiet > 6 || left === 0
        ? resolve(observer.disconnect())
        : requestAnimationFrame(() => frame(left - 1));
    frame(60);
  });
}

/** Returns how many controls were pressed. */
async function pressAll(page, root) {
  let count = 0;
  for (; await page.evaluate(atRest).then(() => page.evaluate(pressNext, root)); count++);
  return count;
}

/** The texts with a Latin word that is not part of `given`, of a name, or of what an editor has held. */
async function englishIn(page, given) {
  const [shown, typed] = await page.evaluate(() => [[document.title, ...window.shown], [...window.typed]]);
  const own = [...given, ...typed].join('\n');
  const isOwn = (word) => NAMES.includes(word) || ERROR_CODE.test(word) || own.includes(word);
  return shown.filter((text) => !wordsOf(text.replace(CLASS, '')).every(isOwn));
}

/** Every string of some data, but not the texts of its messages. */
const stringsIn = (value) =>
  typeof value === 'string'
    ? [value]
    : value && typeof value === 'object' && !value.slots
      ? Object.values(value).flatMap(stringsIn)
      : [];

test.use({ locale: 'zh-CN' });
test.beforeEach(async ({ page }) => {
  test.slow();
  await page.route(CATALOGUE, (route) => route.fulfill({ json: TEXTS }));
  await page.addInitScript(watchTexts);
});

/** Their words are not English, so that they hide none. */
const WORK = {
  'a pattern': { p: '(q|qx)(z|xzv)(v*)(k)?\\d?[[:alpha:]]{0,4}', s: 'qxzv\r\nwww\nqzv', r: '&', t: 'y:zzz' },
  'a log with lines that do not match': {
    p: '^([0-9]+) (qq|zz) [^ ]+$',
    s: '10 qq x\n20 QQ x\n30  zz x\n40 zz x y\n',
  },
  'a back reference': { p: '(q*)(x|qx)*\\1', s: 'qqxqq\nqxq', dialect: 'gnu' },
  'lazy repetition': { p: '<(.*?)>(q+?)', s: '<x>qq <z>q', dialect: 'posix2024' },
  'a faulty pattern': { p: '[z-q](', s: 'q' },
  'a pipeline': {
    c: `grep -E "$vv|z" | sed 'h;s/\\bq/z/g;G' | awk '/z/ { print $1 }' | sort | jq`,
    s: 'qx 1\nz 2\nw',
    var: 'vv=q',
  },
  'a script': { c: `#!/bin/sh\nset -e\ngrep -P q f\nsed -i 's/\\s/x/' f\nsed 's/q\\+//' f`, s: 'q z' },
  'an embedded view': { p: '(q)+', s: 'qq', embed: '' },
};

for (const [name, keys] of Object.entries(WORK))
  test(`no English is left in the panes for ${name}`, async ({ app, page }) => {
    await app.open(keys);
    expect(await pressAll(page, 'embed' in keys ? 'body' : 'main')).toBeGreaterThan(5);
    expect(await englishIn(page, Object.values(keys))).toEqual([]);
  });

for (const name of ['a pattern', 'a pipeline'])
  test(`no English is left in the dialogs for ${name}`, async ({ app, page }) => {
    await app.open(WORK[name]);
    for (const button of ['Share', 'My work', 'Examples']) {
      await app.button(widened(button)).click();
      await expect(app.dialog).toBeVisible();
      await (button === 'Examples' ? page.keyboard.press('Escape') : pressAll(page, 'h1'));
    }
    expect(await englishIn(page, Object.values(WORK[name]))).toEqual([]);
  });

test('no English is left for a file, a selection or a damaged link', async ({ app, page }) => {
  await app.open({ p: 'q', s: 'q' });
  await app.openFile('q.zz', Buffer.from('q\xe9z 10\nqz 20\n', 'latin1'));
  const subject = page.getByRole('textbox', { name: widened('Subject') });
  await expect(subject).toContainText('20');
  await subject.selectText();
  await app.button(widened('Suggest a pattern')).click();
  await pressAll(page, '.pane.subject');
  await app.openFile('q.zz', Buffer.from('PK\x03\x04\0\0\0\0'));
  await expect(page.getByRole('alert')).toBeVisible();
  await page.goto('./#v=1&z=qqq');
  await page.evaluate(atRest);
  expect(await englishIn(page, ['q.zz'])).toEqual([]);
});

test('no English is left in the course', async ({ app, page }) => {
  const found = [];
  for (const lesson of LESSONS) {
    await page.goto('about:blank');
    await app.open({ lesson: lesson.id });
    for (const card of await page.locator('.course .exercise h3 button').all()) await card.click();
    await page.evaluate(atRest);
    found.push(...(await englishIn(page, stringsIn(lesson))));
  }
  expect(found).toEqual([]);
});
