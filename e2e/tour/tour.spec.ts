/** One tour of the playground, which must go the same way in Chromium, Firefox and WebKit. */
import { gzipSync } from 'node:zlib';
import { Key, Select } from 'selenium-webdriver';
import { SUB_PATH } from './site.ts';
import { ALERT, COMMAND, expect, GROUPS, PATTERN, PRINTED, STATUS, SUBJECT, test } from './visitor.ts';

const LOG = Array.from(
  { length: 40 },
  (_, i) =>
    `Mar ${10 + (i % 9)} 06:25:${10 + i} web1 sshd[${2200 + 7 * i}]: ${i % 3 ? 'Failed' : 'Accepted'} password for ${['root', 'ada', 'deploy', 'git'][i % 4]} from 203.0.113.${5 + 3 * i} port ${40_000 + 13 * i} ssh2`,
).join('\n');
const RULE = String.raw`^([A-Z][a-z]{2}) ([ 0-9]{2}) ([0-9:]{8}) [._[:alnum:]-]+ sshd\[([0-9]+)\]: Failed password for ([^ ]+) from ([0-9.]+) port ([0-9]{1,5})( ssh2)?$`;

test('typing finds matches, also after the worker has loaded more of its code', async ({ app }) => {
  await app.open();
  await app.text(STATUS).toBe('7 matches');
  await app.look('first visit');
  await app.type('Subject', 'banana');
  await app.type('Pattern', 'a');
  await app.text(STATUS).toBe('3 matches');
  await app.open({ p: 'b', s: 'a banana' });
  await app.reload();
  await app.click('Why');
  await app.text('section[aria-label=Why]').toContain('Leftmost');
  await app.type('Pattern', '(an)+(a|$)');
  await app.text(STATUS).toBe('1 match');
  await app.click('Submatches');
  await app.texts(GROUPS).toEqual(['anana', 'an', 'a']);
  await app.marked('.cm-match').toEqual(['anana']);
});

test('highlights lie on their text in wrapped lines, at any width', async ({ app }) => {
  const numbers = Array.from({ length: 50 }, (_, i) => String(10_000 + 997 * i));
  const gaps = [' ', '\t', '   and ', ' -> '];
  await app.open({ p: '[0-9]+', s: numbers.map((number, i) => number + gaps[i % gaps.length]).join('') });
  await app.marked('.cm-match').toEqual(numbers);
  await app.look('wrapped lines');
  await app.resize(1100, 650);
  await app.marked('.cm-match').toEqual(numbers);
  await app.open({ p: '<([^>]*)>', s: '語<日本>😀<é👍>\tx<привет>\nשלום <עולם> end' });
  await app.marked('.cm-group').toEqual(['日本', 'é👍', 'привет', 'עולם']);
  await app.look('wide characters');
});

test('every panel answers for a long pattern on a log', async ({ app }) => {
  await app.open({ p: RULE, s: LOG, r: String.raw`\5@\6`, t: 'y:zzz' });
  await app.text(STATUS).toBe('26 matches');
  await app.texts(GROUPS).toContain('203.0.113.8');
  await app.look('log');
  await app.click('Theme');
  await app.click('Step forward');
  await app.text('[aria-label=NFA]').toContain('Position');
  await app.look('dark and stepping');
  await app.click('Theme');
  await app.click('All matches');
  await app.text('[role=listbox]').toContain('deploy');
  await app.look('all matches');
  for (const [tab, text] of Object.entries({
    Why: 'Leftmost',
    Replace: 'ada@203.0.113.8',
    Tests: '0 of 1',
    Reference: 'Any',
  })) {
    await app.click(tab, '[role=tab]');
    await app.text(`section[aria-label="${tab === 'Replace' ? 'Output' : tab}"]`).toContain(text);
    await app.look(`tab ${tab}`);
  }
});

test('a typed command prints what grep and sed do', async ({ app }) => {
  await app.open({ s: 'banana\ncherry\nmango\n' });
  await app.type('Pattern', 'grep an | sed s/an/X/');
  await app.click('Read it as a command');
  await app.texts(PRINTED).toEqual(['bXana\n', 'mXgo\n']);
  await app.type('Command', "grep an | sed 's/an/X/g'");
  await app.texts(PRINTED).toEqual(['bXXa\n', 'mXgo\n']);
  await app.text('[aria-label=Systems]').toContain('same on');
  await app.look('command');
  await app.click('Steps');
  await app.text('[aria-label=Output]').toContain('s/an/X/g');
  await app.look('steps');
});

test('a pipeline with awk runs to its end, and grep -P marks its matches', async ({ app }) => {
  await app.open({ c: "awk '$2 ~ /^5/ { print $1 }' | sort -u", s: 'b 500\n5 200\na 503\nb 502\n' });
  await app.texts(PRINTED).toEqual(['a\n', 'b\n']);
  await app.texts('[aria-label=Stages] li').toEqual(['4 lines', 'awk 3', 'sort 2']);
  await app.look('pipeline');
  await app.click('Steps');
  await app.text('[aria-label=Output]').toContain('Record 1');
  await app.look('awk steps');
  await app.type('Command', String.raw`grep -oP 'b \K\d+'`);
  await app.marked('.cm-match').toEqual(['500', '502']);
});

test('a fix is applied, and Undo and Redo take it back and forth', async ({ app }) => {
  await app.open({ s: 'order 66\nno digits' });
  await app.type('Pattern', String.raw`\d+`);
  await app.find('[aria-label=Advice] button', 'Write');
  await app.look('advice');
  await app.click('Write', '[aria-label=Advice] button');
  await app.text(PATTERN).toBe('[0-9]+');
  await app.marked('.cm-match').toEqual(['66']);
  await app.pressWithControl('z');
  await app.text(PATTERN).toBe(String.raw`\d+`);
  await app.pressWithControl('y');
  await app.text(PATTERN).toBe('[0-9]+');
});

test('lines without a match are counted by cause, and the cause is marked and mended', async ({ app }) => {
  await app.open({ p: RULE, s: LOG });
  await app.click('14 unmatched lines');
  await app.marked('.cm-overlay .cm-cause').toEqual(['Accepted']);
  await app.click('Why', '[role=tab]');
  await app.click('14 unmatched lines have 1 cause');
  await app.text('.cause-groups').toContain('The line has Accepted instead of Failed');
  await app.find('.remedy button', 'Write');
  await app.look('causes');
  await app.click('Write', '.remedy button');
  await app.text(STATUS).toBe('40 matches');
});

test('text that is selected by keys gets patterns, and a match can be ruled out', async ({ app }) => {
  await app.open({ p: 'x' });
  await app.type('Subject', 'export 22 on port 8080');
  await app.driver.actions().keyDown(Key.SHIFT).sendKeys(Key.LEFT.repeat(4)).keyUp(Key.SHIFT).perform();
  await app.click('Suggest a pattern');
  await app.text('.suggestions').toContain('[0-9]');
  await app.look('suggestions');
  await app.click('Use', '.suggestions button');
  await app.text('section[aria-label=Submatches]').toContain('8080');
  await app.open({ p: 'port', s: 'export 22 on port 8080' });
  await app.click('Why', '[role=tab]');
  await app.click('This should not match');
  await app.find('.unwanted button', 'Match whole words');
  await app.look('unwanted match');
  await app.click('Match whole words');
  await app.text(STATUS).toBe('1 match');
});

test('work comes back after a reload, after Back, and from its link', async ({ app }) => {
  await app.open({ s: `${LOG}\n`.repeat(3) });
  await app.type('Pattern', 'for (root|git)');
  await app.text(STATUS).toBe('60 matches');
  await app.click('Share');
  await app.text('body').toContain('Link copied.');
  await app.press(Key.ESCAPE);
  await app.linkKey('z').not.toBeNull();
  const link = await app.driver.getCurrentUrl();
  await app.reload();
  await app.text(STATUS).toBe('60 matches');
  await app.open({ p: 'other', s: 'other' });
  await app.text(STATUS).toBe('1 match');
  await app.driver.navigate().back();
  await app.text(STATUS).toBe('60 matches');

  await app.driver.get(`${app.site.url}phone.html`);
  await app.run(() => localStorage.clear());
  await app.driver.get(link);
  await app.text(PATTERN).toBe('for (root|git)');
  await app.text(STATUS).toBe('60 matches');
});

test('a large file and an edit to it come back after a reload', async ({ app }) => {
  await app.open({ p: 'Failed' });
  await app.openFile('auth.log', `${LOG}\n`.repeat(500));
  await app.text(STATUS).toBe('13,000 matches');
  await app.look('file');
  await app.click('', `${SUBJECT} .cm-line:nth-child(2)`);
  await app.press(Key.HOME, 'Failed ');
  await app.text(STATUS).toBe('13,001 matches');
  await expect.poll(() => app.run(() => JSON.stringify(localStorage))).toContain('large');
  await app.reload();
  await app.text(STATUS).toBe('13,001 matches');
});

test('a large subject is stored again when the browser clears it', async ({ app }) => {
  const storedCount = () =>
    app.run(() => Object.keys(localStorage).filter((key) => localStorage[key].includes('"large"')).length);
  await app.open({ p: 'Failed' });
  await app.openFile('auth.log', `${LOG}\n`.repeat(50));
  await expect.poll(storedCount).toBe(1);
  await app.run(
    () =>
      new Promise(
        (resolve) => (indexedDB.deleteDatabase('leftmost').onsuccess = () => resolve(localStorage.clear())),
      ),
  );
  await app.type('Pattern', 'Accepted');
  await expect.poll(storedCount).toBe(1);
  await app.reload();
  await app.text(STATUS).toBe('700 matches');
});

test('typing at the end of a CRLF line goes before the CR, and Enter makes a CRLF', async ({ app }) => {
  await app.open({ p: 'o.$', s: 'one\r\ntwo\r\n' });
  await app.wake();
  await app.click('one', `${SUBJECT} .cm-line`);
  await app.press(Key.END, ' go', Key.ENTER, 'no');
  await app.linkKey('s').toBe('one go\r\nno\r\ntwo\r\n');
  await app.text(STATUS).toBe('3 matches');
  await app.look('CRLF');
});

test('a file in an old encoding is read, and a reload keeps its name and the encoding chosen', async ({
  app,
}) => {
  await app.open({ p: 'é' });
  await app.openFile('old.txt', Buffer.from('636166e980', 'hex'));
  await app.text(SUBJECT).toBe('café€');
  await new Select(await app.find('select', 'Encoding')).selectByValue('windows-1251');
  await app.text(SUBJECT).toBe('cafйЂ');
  await app.reload();
  await app.text(SUBJECT).toBe('cafйЂ');
  await app.text('.file-bar').toContain('old.txt');
  await app.text('.file-bar option:checked').toContain('1251');
});

test('a gzip file opens whole with padding, and with a warning if its checksum is bad or it is cut', async ({
  app,
}) => {
  const packed = gzipSync(`${LOG}\n`);
  await app.open({ p: 'Failed' });
  await app.openFile('padded.gz', Buffer.concat([packed, packed, Buffer.alloc(512)]));
  await app.text(STATUS).toBe('52 matches');
  await app.texts(ALERT).toEqual([]);
  await app.openFile('bad.gz', Buffer.concat([packed.subarray(0, -8), Buffer.alloc(4), packed.subarray(-4)]));
  await app.text(STATUS).toBe('26 matches');
  await app.text(ALERT).toContain('checksum');
  await app.look('bad checksum');
  await app.openFile('cut.gz', Buffer.concat([packed, packed, packed.subarray(0, -8)]));
  await app.text(STATUS).toBe('78 matches');
  await app.text(ALERT).toContain('is incomplete');
});

test('a lesson grades an answer, in a field that grows with it', async ({ app }) => {
  await app.open();
  await app.click('Learn');
  await app.click('Anchors and lines');
  await app.click('Only digits', '.card button');
  const answer = '[aria-label="Your answer"]';
  await app.type('Your answer', '^[^ ]+$');
  await app.text('.card.current').toContain('This line must not match');
  const { height } = await app.boxOf(answer);
  await app.type('Your answer', `^(${[...'0123456789'].join('|')}|[[:digit:]]|[0-9])([[:digit:]]|[0-9])*$`);
  await app.text('.card.current').toContain('Correct.');
  await app.look('lesson');
  expect((await app.boxOf(answer)).height).toBeGreaterThan(height + 10);
});

test('Options and each dialog open at a fitting size, and Escape closes them', async ({ app }) => {
  await app.open({ p: '(a|ab)(c|bcd)', s: 'abcd' });
  await app.type('Subject', 'abcd ac');
  await app.click('Options', 'button');
  await app.look('options');
  expect((await app.boxOf('.more-options')).height).toBeLessThan(160);
  await app.press(Key.ESCAPE);
  await app.texts(':popover-open').toEqual([]);

  // Share has a dialog only where the clipboard refuses.
  await app.run(() => {
    navigator.clipboard.write = navigator.clipboard.writeText = () => Promise.reject(new Error('refused'));
  });
  await app.click('Tests');
  await app.click('Reference');
  for (const [name, text] of Object.entries({
    Examples: 'IPv4',
    'My work': '(a|ab)(c|bcd)',
    Share: 'SVG',
    'Keyboard shortcuts': 'Undo',
    Samples: 'Lines that almost match',
  })) {
    await app.click(name);
    await app.text('dialog[open]').toContain(text);
    await app.look(`dialog ${name}`);
    const [dialog, body] = [await app.boxOf('dialog'), await app.boxOf('.dialog-body')];
    expect(dialog.bottom, name).toBeLessThan(Math.min(650, body.bottom + 4));
    await app.press(Key.ESCAPE);
    await app.texts('dialog').toEqual([]);
  }
});

test('the menu changes the page to Chinese, which it keeps offline', async ({ app }) => {
  const choose = async (name) =>
    new Select(await app.find('.language-menu select')).selectByVisibleText(name);
  await app.open({ p: RULE, s: LOG });
  await app.run(() => navigator.serviceWorker.ready.then(() => null));
  await choose('简体中文');
  await app.text(STATUS).toBe('26 处匹配');
  await app.look('Chinese log');
  await app.click('解释');
  await app.text('section[aria-label=解释]').toContain('最左');
  await app.look('Chinese Why');
  await app.open({ c: `grep Failed | awk '{ print $11 }' | sort | uniq -c`, s: LOG });
  await app.text('[aria-label=输出]').toContain('203.0.113.8');
  await app.look('Chinese pipeline');
  await app.site.stop();
  await app.reload();
  await app.text('[aria-label=输出]').toContain('203.0.113.8');
  expect(await app.run(() => document.documentElement.lang)).toBe('zh-Hans');
  await choose('English');
  await app.text('[aria-label=Output]').toContain('203.0.113.8');
});

/** Runs in the page. The punctuation that starts a row, as the paragraphs take many widths. */
function strandedPunctuation(selector) {
  const stranded = new Set();
  for (const paragraph of document.querySelectorAll(selector))
    for (let width = 240; width < 340; width += 3) {
      paragraph.style.width = `${width}px`;
      const { left } = paragraph.getBoundingClientRect();
      const walker = document.createTreeWalker(paragraph, NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) {
        const text = walker.currentNode;
        if (!/^[，。、：；]/.test(text.data)) continue;
        const range = document.createRange();
        range.setStart(text, 0);
        range.setEnd(text, 1);
        if ([...range.getClientRects()].at(-1).left < left + 2) stranded.add(text.data);
      }
    }
  return [...stranded];
}

test('no row of Chinese starts with the punctuation that follows a piece of code', async ({ app }) => {
  await app.open({ p: '《(.*?)》(好+?)', s: '我读了《红楼梦》好好', dialect: 'posix2024' });
  await new Select(await app.find('.language-menu select')).selectByVisibleText('简体中文');
  await app.click('解释');
  await app.find('.candidate');
  expect(await app.run(strandedPunctuation, '.decisions li')).toEqual([]);
  await app.open({ lesson: 'literals' });
  await app.find('.lesson p code');
  expect(await app.run(strandedPunctuation, '.lesson > p')).toEqual([]);
  await new Select(await app.find('.language-menu select')).selectByVisibleText('English');
});

test('Share copies the link, which can be pasted', async ({ app }) => {
  await app.open({ p: 'b+', s: 'abbc' });
  await app.click('Share');
  await app.text('body').toContain('Link copied.');
  await app.press(Key.ESCAPE);
  const link = await app.driver.getCurrentUrl();
  await app.click('Replace');
  await app.type('Replacement');
  await app.pressWithControl('v');
  await app.linkKey('r').toBe(link);
});

test('a command that is pasted as a pattern is run', async ({ app }) => {
  await app.open({ s: 'grep -c an' });
  await app.type('Subject');
  await app.pressWithControl('c');
  await app.type('Pattern');
  await app.pressWithControl('v');
  await app.texts(PRINTED).toEqual(['1\n']);
});

test('the panes and the graph can be dragged, and the graph exports as SVG', async ({ app }) => {
  await app.open({ p: RULE, s: LOG });
  await app.click('Zoom in');
  await app.find('[role=separator]', 'Height of the graph');
  const heightOfGraph = async () => Math.round((await app.boxOf('[aria-label=NFA]')).height);
  const height = await heightOfGraph();
  await app.drag('[aria-label="Height of the graph"]', 0, -60);
  // WebDriver rounds the pointer's place to a whole pixel.
  await expect.poll(async () => Math.abs(height - 60 - (await heightOfGraph()))).toBeLessThanOrEqual(1);
  await expect(async () => {
    const { x } = await app.boxOf('.nfa-edge');
    await app.drag('[aria-label^=Automaton]', -40, 0);
    expect((await app.boxOf('.nfa-edge')).x).toBeCloseTo(x - 40, 0);
  }).toPass({ timeout: 15_000 });

  await app.run(() => {
    URL.createObjectURL = (blob) => (window.exported = blob) && '';
    HTMLAnchorElement.prototype.click = () => {};
  });
  await app.click('Share');
  await app.click('SVG', 'dialog button');
  const exportedText = async () =>
    new DOMParser().parseFromString(await window.exported?.text(), 'text/xml').querySelector('svg')
      ?.textContent;
  await expect.poll(() => app.run(exportedText)).toContain('Failed password');
});

test('after one visit it works with the server gone', async ({ app }) => {
  await app.open({ p: 'an', s: 'banana' });
  await expect.poll(() => app.run(() => navigator.serviceWorker.controller !== null)).toBe(true);
  await app.site.stop();
  await app.reload();
  await app.text(STATUS).toBe('2 matches');
  await app.open({ c: 'sed s/an/X/', s: 'banana' });
  await app.texts(PRINTED).toEqual(['bXana\n']);
});

test('under a sub-path, a cold link to a command works, and again with the server gone', async ({ app }) => {
  app.site.url += SUB_PATH;
  await app.open({ c: 'grep an | sed s/an/X/', s: 'banana' });
  await app.texts(PRINTED).toEqual(['bXana\n']);
  await expect.poll(() => app.run(() => navigator.serviceWorker.controller !== null)).toBe(true);
  await app.site.stop();
  await app.reload();
  await app.texts(PRINTED).toEqual(['bXana\n']);
});

test('a pattern, a command and a lesson fit the width of a phone', async ({ app }) => {
  await app.openOnPhone({ s: 'Failed password for root from 203.0.113.8 port 40013 and 198.51.100.23' });
  await app.type('Pattern', String.raw`([0-9]+\.){3}[0-9]+`);
  await app.marked('.cm-match').toEqual(['203.0.113.8', '198.51.100.23']);
  await app.text('[aria-label=Systems]').toContain('same on');
  await app.look('phone');
  await app.click('Options', 'button');
  await app.look('phone options');
  const menu = await app.boxOf('.more-options');
  expect([menu.left >= 0, menu.right <= 390, menu.height < 160]).toEqual([true, true, true]);

  await app.openOnPhone({ c: "grep -o 'for [a-z]*' | sed 's/for //'", s: LOG });
  await app.text(PRINTED).toBe('root\n');
  await app.text(COMMAND).toContain('grep -o');
  await app.look('phone command');
  await app.openOnPhone({ lesson: 'anchors' });
  await app.find('.course .card.current');
  await app.look('phone lesson');
});
