/** The lines on which a claim is tried where it cannot be proved. */
import type { Program } from '../automata/program.ts';
import type { Flags } from './contexts.ts';
import { cover } from './cover.ts';
import { lettersOf } from './letters.ts';
import { nearMisses } from './misses.ts';
import type { Task } from './task.ts';

const SAMPLES = 60;
/** For each of the two alphabets below. */
const SHORT_LINES = 1500;
const LONGEST_SHORT_LINE = 7;
/** How many samples are repeated in part, and how many places near the end of each are used. */
const STUTTERING_SAMPLES = 3;
const STUTTERED = 24;

function shortLines(letters: readonly number[]): string[] {
  const lines = [''];
  for (let i = 0; lines.length < SHORT_LINES && lines[i].length < LONGEST_SHORT_LINE; i++) {
    for (const letter of letters) lines.push(lines[i] + String.fromCodePoint(letter));
  }
  return lines;
}

/** `line` with one of its last stretches written twice, which gives a minimal repetition two places to stop. */
function stutters(line: string): string[] {
  const chars = [...line];
  const cuts = [...Array(chars.length + 1).keys()].slice(-STUTTERED);
  return cuts.flatMap((from, i) =>
    cuts.slice(i + 1).map((to) => chars.slice(0, to).join('') + chars.slice(from).join('')),
  );
}

/** The programs' samples, alone and in pairs, their near misses, and the short lines. The shortest is first. */
export function* trialLines(programs: readonly Program[], flags: Flags): Task<string[]> {
  // A back reference tells apart two characters of one class.
  const lines = [...shortLines(lettersOf(programs)), ...shortLines(lettersOf(programs, 2))];
  for (const program of programs) {
    for (const turn of [0, 1]) {
      const { drafts } = yield* cover(program, flags, SAMPLES, turn);
      const misses = yield* nearMisses(program, drafts, flags, SAMPLES);
      lines.push(...misses.map(({ line }) => line));
      if (program.root.holdsMinimal && turn === 0)
        for (const { line } of drafts.slice(0, STUTTERING_SAMPLES)) lines.push(...stutters(line));
      for (const { line } of drafts) {
        lines.push(
          line,
          line + drafts[0].line,
          `${line} ${drafts[0].line}`,
          `x${line}`,
          `${line}x`,
          ` ${line} `,
        );
        lines.push(
          line.toUpperCase(),
          line.replace(/\p{Ll}/u, (letter) => letter.toUpperCase()),
        );
      }
    }
  }
  const isLine = programs.some(({ settings }) => settings.lines);
  return [...new Set(lines)]
    .filter((line) => !isLine || !line.includes('\n'))
    .sort((a, b) => a.length - b.length);
}
