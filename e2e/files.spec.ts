import { gzipSync } from 'node:zlib';
import { expect, test } from './support/playground.ts';

test('a file opens in its encoding, which can be changed, and keeps its line ends @quick', async ({
  app,
  page,
}) => {
  await app.open({ p: 'é€$' });
  await app.openFile('wide.txt', Buffer.from('\ufeffcafé€\r\nx\r\n', 'utf16le'));
  await expect(page.getByLabel('Encoding')).toHaveValue('utf-16le');
  await expect(app.status).toHaveText('No match');
  await app.button('Convert to LF').click();
  await expect(app.status).toHaveText('1 match');

  await app.openFile('old.txt', Buffer.from('636166e980', 'hex'));
  await expect(app.subject).toHaveText('café€');
  await page.getByLabel('Encoding').selectOption('windows-1251');
  await expect(app.subject).toHaveText('cafйЂ');
});

test('a dropped file opens, and a binary or oversized one leaves the text alone', async ({ app, page }) => {
  await app.open({ p: 'x', s: 'before' });
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['dropped'], 'a.txt'));
    return transfer;
  });
  await app.subject.dispatchEvent('drop', { dataTransfer });
  await expect(app.subject).toHaveText('dropped');
  await app.openFile('a.bin', Uint8Array.from(Array(256).keys()));
  await expect(page.getByRole('alert')).toContainText('binary file');
  await app.openFile('huge.log', Buffer.alloc(33_000_000, 'a'));
  await expect(page.getByRole('alert')).toContainText('the limit is 32 MB');
  await expect(app.subject).toHaveText('dropped');
});

test('a damaged log opens as UTF-8 with its controls visible, and a binary file opens on request', async ({
  app,
  page,
}) => {
  await app.open({ p: 'José' });
  await app.openFile('crash.log', Buffer.from('Jos\xc3\xa9\0\0\0\x1b[m\x0f Ren\xc3', 'latin1'));
  await expect(app.status).toHaveText('1 match');
  await expect(app.subject).toHaveText(/José.*NUL.*NUL.*NUL.*ESC.*Ren�/);
  await app.openFile('a.bin', Buffer.concat([Uint8Array.from(Array(256).keys()), Buffer.from('José José')]));
  await app.button('Open anyway').click();
  await expect(app.status).toHaveText('2 matches');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a close call shows each reading, and Undo takes a choice back', async ({ app, page }) => {
  await app.open({ p: 'čić' });
  await app.openFile('names.txt', Buffer.from('Kova\xe8i\xe6\n', 'latin1'));
  const readings = page.getByRole('group', { name: 'Choose the text that looks right' });
  await readings.getByRole('button', { name: 'Kovačić Windows-1250' }).click();
  await expect(app.status).toHaveText('1 match');
  await readings.getByRole('button', { name: 'Kovaèiæ Windows-1252' }).click();
  await expect(app.status).toHaveText('No match');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.subject).toHaveText('Kovačić');
  await expect(readings.getByRole('button', { pressed: true })).toHaveText('Kovačić Windows-1250');
});

test('a gzipped log opens with all its members, or as far as it goes, and only within the limit @quick', async ({
  app,
  page,
}) => {
  const log = gzipSync(Array.from({ length: 20_000 }, (_, i) => `hit ${(i * 7919) % 10007}\n`).join(''));
  await app.open({ p: '^hit' });
  await app.openFile('app.log.1.gz', Buffer.concat([log, gzipSync('hit again\n')]));
  await expect(app.status).toHaveText('20,001 matches');
  await app.openFile('cut.gz', log.subarray(0, -8));
  await expect(page.getByRole('alert')).toContainText('is incomplete');
  await expect(app.status).toHaveText('20,000 matches');
  await app.openFile('padded.gz', Buffer.concat([gzipSync('hit\nhit\n'), Buffer.alloc(512)]));
  await expect(app.status).toHaveText('2 matches');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await app.openFile('checksum.gz', Buffer.from(log).fill(0, log.length - 8, log.length - 4));
  await expect(page.getByRole('alert')).toContainText('has a wrong checksum');
  await expect(app.status).toHaveText('20,000 matches');
  await app.openFile('bomb.gz', gzipSync(Buffer.alloc(40_000_000, 'a')));
  await expect(page.getByRole('alert')).toContainText('decompressed size is over the limit of 32 MB');
  await expect(app.status).toHaveText('20,000 matches');
});

test('lines that end in CR alone get a note and a button', async ({ app, page }) => {
  await app.open({ p: '^t' });
  await app.openFile('mac.txt', 'one\rtwo\rthree\r');
  await expect(page.getByText('Lines end in CR only')).toBeVisible();
  await app.button('Convert to LF').click();
  await expect(app.status).toHaveText('2 matches');
  await expect(app.button('Convert to LF')).toHaveCount(0);
});

test('of two files, the one that was chosen last stays open, though the other is read later', async ({
  app,
  page,
}) => {
  await app.open({ p: 'file' });
  await page.evaluate(() => {
    const read = Blob.prototype.arrayBuffer;
    File.prototype.arrayBuffer = async function () {
      const bytes = await read.call(this);
      if (this.name === 'slow.txt') await new Promise((resolve) => (window.finish = resolve));
      return bytes;
    };
  });
  await app.openFile('slow.txt', 'first file');
  await page.waitForFunction(() => window.finish);
  await app.openFile('quick.txt', 'second file');
  await expect(app.subject).toHaveText('second file');
  await page.evaluate(() => window.finish());
  await expect(app.subject).toHaveText('second file');
});

test('a reload keeps a file’s name and encoding, and another can still be chosen', async ({ app, page }) => {
  const encoding = page.getByLabel('Encoding');
  await app.open({ p: 'caf' });
  for (const [name, hex, first, chosen] of [
    ['old.txt', '636166e980', 'windows-1252', 'cafйЂ'],
    ['new.txt', '636166c3a9', 'utf-8', 'cafГ©'],
  ]) {
    await app.openFile(name, Buffer.from(hex, 'hex'));
    await expect(page.locator('.file-name')).toHaveText(name);
    await encoding.selectOption('koi8-r');
    await expect.poll(() => app.linkKey('s')).toMatch(/^caf[Иц]/);
    await page.reload();
    await expect(page.locator('.file-name')).toHaveText(name);
    await expect(encoding).toHaveValue('koi8-r');
    await encoding.selectOption('windows-1251');
    await expect(app.subject).toHaveText(chosen);
    await encoding.selectOption(first);
    await expect(app.subject).toContainText('café');
  }
  await app.subject.fill('edited');
  await page.reload();
  await encoding.selectOption('windows-1251');
  await expect(app.subject).toHaveText('cafГ©');
  await app.button('Hide the file’s details').click();
  await page.reload();
  await app.button('My work').click();
  await expect(app.dialog.locator('.entry')).toHaveText([
    /new.txt · cafГ©/,
    /new.txt · edited/,
    /old.txt · café€/,
  ]);
  await expect(encoding).toHaveCount(0);
});

test('a file whose bytes are gone says that it must be opened again', async ({ app, page }) => {
  await app.open({ p: 'caf' });
  await app.openFile('old.txt', Buffer.from('636166e980', 'hex'));
  await expect.poll(() => app.linkKey('s')).toBe('café€');
  await page.addInitScript(() => indexedDB.deleteDatabase('leftmost'));
  await page.reload();
  await page.getByLabel('Encoding').selectOption('koi8-r');
  await expect(page.getByRole('alert')).toContainText('Open the file again');
  await expect(page.getByLabel('Encoding')).toHaveValue('windows-1252');
  await expect(app.subject).toHaveText('café€');
});
