/** The files in `recordings/`, with one case on each line. */
import { readFileSync } from 'node:fs';

export const recordingPath = (name) => new URL(`../recordings/${name}.jsonl`, import.meta.url);

export function recording(name) {
  return readFileSync(recordingPath(name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** The column `mawk` is for GNU's tools with mawk as `awk`. */
export const asMawk = (command) => command.replace(/(?<=^|\| *|^\w+=\S* )awk\b/g, 'mawk');
