/** What grep does that the commands around it may not expect. */
import { msg } from '../../../message.ts';
import { textOf } from '../../shell/traced.ts';
import { placeOf } from '../../pipeline/getopt.ts';
import type { Habits, Pitfall, Surroundings } from '../../pipeline/habits.ts';
import { on, SYSTEMS } from '../../pipeline/quirks.ts';
import { unsetIn } from '../../shell/words.ts';
import type { GrepOptions } from './options.ts';
import type { GrepProgram } from './run.ts';

/** With `-r` and no operand, the others search the current folder. */
const RECURSES_INTO_INPUT = on('alpine');

function missingFolder(options: GrepOptions, { isFed, isOneWord }: Surroundings): Pitfall[] {
  const { recursive, files, patterns, given } = options;
  const option = given.find(({ key }) => /^[rR]$/.test(key));
  const values = [...patterns, ...given.map(({ value, place }) => value ?? place)];
  const indices = values.map(({ argument }) => argument);
  if (!recursive || !option || files.length > 0 || isFed || !indices.every(isOneWord)) return [];
  return [
    {
      code: 'missing-folder',
      severity: 'warning',
      systems: SYSTEMS.filter((system) => RECURSES_INTO_INPUT[system]),
      message: msg`With \`${option.name}\` and no folder, Alpine grep waits for standard input. GNU grep and macOS grep search the current folder.`,
      place: option.place,
      fix: {
        label: msg('Add the folder `.`'),
        edits: [{ at: Math.max(...indices) + 1, remove: 0, insert: ['.'] }],
      },
    },
  ];
}

/** Whether a pattern is about the start of the text, and not about the name of a file that may stand there. */
function expectsBareLine(pattern: string, names: readonly string[]): boolean {
  const [, start] = /^\^(?:\\?\()?([\w-]*)/.exec(pattern) ?? [];
  if (start === undefined || /[:/]|^\^(\\?\()?(\\?\.|\[\^)/.test(pattern.replace(/\[:\w+:\]/g, '')))
    return false;
  return start === '' || !names.some((name) => name.startsWith(start.slice(0, -1) || start));
}

function namesInFront(
  options: GrepOptions,
  { readers: [next], isOneWord, isKnown }: Surroundings,
): Pitfall[] {
  const { recursive, files, withName, quiet, list, given, patterns } = options;
  if (!next || withName !== null || quiet || list) return [];
  // A variable outside quotes may be an option, so the operand after it may be the pattern.
  if (!patterns.every(({ argument }) => isKnown(argument) || isOneWord(argument))) return [];
  const isGlob = files.some(({ text, argument }) => !isOneWord(argument) && /[*?]/.test(text));
  if (!recursive && files.length < 2 && !isGlob) return [];
  const names = files.map(({ text }) => text);
  const regex = next.regexes.find(({ chars }) => !unsetIn(chars) && expectsBareLine(textOf(chars), names));
  if (!regex) return [];
  const pattern = textOf(regex.chars);
  return [
    {
      code: 'file-name-prefix',
      severity: 'warning',
      message: msg`When grep searches several files, it starts each line with the file name. So in the next stage, the \`^\` of \`${pattern}\` matches before the file name, not before the text.`,
      place: given.find(({ key }) => /^[rR]$/.test(key))?.place ?? (files[0] ? placeOf(files[0]) : null),
      fix: { label: msg('Add `-h` to hide the file names'), edits: [{ at: 0, remove: 0, insert: ['-h'] }] },
    },
  ];
}

export const GREP_HABITS: Habits<GrepProgram> = {
  collatesRanges: true,
  failsWithoutMatch: true,
  selecting({ options: { onlyMatching, quiet, count, list, binary, invert } }) {
    if (quiet || count || list) return { shows: 'lines' };
    if (onlyMatching) return { shows: 'matches' };
    return { shows: 'lines', hides: binary === 'text' ? undefined : invert ? 'others' : 'matching' };
  },
  pitfalls: ({ options }, around) => [...missingFolder(options, around), ...namesInFront(options, around)],
};
