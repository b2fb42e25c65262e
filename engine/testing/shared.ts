/** Public test data lives beside the checkout, in `../shared`. CI needs it; elsewhere its tests skip. */
import { existsSync, readFileSync } from 'node:fs';

export function sharedCases(...files) {
  const paths = files.map((file) => new URL(`../../../shared/${file}`, import.meta.url));
  if (paths.every((path) => existsSync(path))) {
    return paths.flatMap((path) =>
      readFileSync(path, 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    );
  }
  const notice = `../shared/${files[0]} is missing`;
  if (process.env.CI) throw new Error(`${notice}, and CI must run these cases.`);
  process.stderr.write(`Notice: ${notice}, so its tests are skipped.\n`);
  return null;
}
