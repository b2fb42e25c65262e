/** The files in `recordings/`, with one case on each line. */
import { readFileSync } from 'node:fs';

export const recordingPath = (name) => new URL(`../recordings/${name}.jsonl`, import.meta.url);

export function recording(name) {
  return readFileSync(recordingPath(name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
