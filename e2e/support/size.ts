import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';

/** The gzipped size of every script that the page and its worker ask for during `load`. */
export async function firstLoadBytes(page, load) {
  const names = new Set();
  const note = (source) => source.url().endsWith('.js') && names.add(basename(source.url()));
  page.on('request', note).on('worker', note);
  await load();
  await page.waitForLoadState('networkidle');
  if (![...names].some((name) => name.startsWith('worker-'))) throw new Error('The worker was not counted.');
  return [...names].reduce((sum, name) => sum + gzipSync(readFileSync(`dist/assets/${name}`)).length, 0);
}
