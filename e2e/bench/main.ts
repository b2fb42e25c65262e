/**
 * `npm run bench:app [FILTER]`: typing latency, memory and first-load size of the production build, in headless
 * Chromium. With a filter, only the typing rows that contain it.
 */
import { readFileSync } from 'node:fs';
import { printTable } from '../../engine/bench/report.ts';
import { firstLoadBytes } from '../support/size.ts';
import { load, settled, withSite } from './site.ts';
import { typing } from './typing.ts';

/** The peak resident memory of the page's process, which holds the worker too. Linux only. */
async function memory(app, browser) {
  await load(app, 'p', '([0-9]+)', 'took 1234 ms for 56\n'.repeat(500_000));
  await app.button('Previous match').click();
  await app.tab('All matches');
  await app.clickSelected();
  await app.page.keyboard.press('End');
  await app.page.keyboard.type(' 7 and 8 and 9', { delay: 150 });
  await settled(app);
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peak = ({ id }) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1] / 1000;
  return [
    await app.status.textContent(),
    Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(peak)),
  ];
}

const [filter = ''] = process.argv.slice(2);
await typing(filter);
if (!filter) {
  if (process.platform === 'linux') printTable(['10 MB log', 'peak MB'], [await withSite('dist', memory)]);
  const bytes = await withSite('dist', (app) => firstLoadBytes(app.page, () => app.open()));
  console.log(`First-load JavaScript: ${bytes} bytes gzipped`);
}
