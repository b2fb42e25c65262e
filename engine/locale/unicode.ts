/** Unicode property tables, read from the host's `RegExp` so that the engine ships none. */
import { previousIndex } from '../text.ts';
import type { CharSet } from './charset.ts';

/** The blocks in which Unicode assigns characters, apart from surrogates and the two private planes. */
const BLOCKS = [
  [0, 0xd800],
  [0xe000, 0x10000],
  [0x10000, 0x34000],
  [0xe0000, 0xe1000],
];
const CHUNK = 4096;

let blockTexts: string[] | undefined;

function textOf([start, end]: number[]): string {
  const chunks: string[] = [];
  for (let from = start; from < end; from += CHUNK) {
    const units: number[] = [];
    for (let c = from; c < Math.min(from + CHUNK, end); c++) {
      if (c > 0xffff) units.push(0xd7c0 + (c >> 10), 0xdc00 + (c & 0x3ff));
      else units.push(c);
    }
    chunks.push(String.fromCharCode(...units));
  }
  return chunks.join('');
}

/** The code points in a JavaScript character class such as `\p{Lowercase}`. */
export function unicodeSet(classBody: string): CharSet {
  blockTexts ??= BLOCKS.map(textOf);
  const runs = new RegExp(`[${classBody}]{1,${CHUNK}}`, 'gu');
  const set: number[] = [];
  for (const text of blockTexts) {
    for (const [run] of text.matchAll(runs)) {
      const start = run.codePointAt(0)!;
      const end = run.codePointAt(previousIndex(run, run.length))! + 1;
      if (set.at(-1) === start) set[set.length - 1] = end;
      else set.push(start, end);
    }
  }
  return set;
}
