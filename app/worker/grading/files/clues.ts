/** What a command looks for: its regexes, and the words and numbers in it. A mistake shows where these occur. */
import { Program } from '../../../../engine/automata/program.ts';
import type { Command, PlacedRegex } from '../../../../engine/command/line/read.ts';
import { textOf } from '../../../../engine/command/shell/traced.ts';
import { orRefusal, RegexError } from '../../../../engine/error.ts';
import { searchDifference } from '../../../../engine/reason/search.ts';
import type { Task } from '../../../../engine/reason/task.ts';
import { parse } from '../../../../engine/syntax/parse.ts';
import type { Named } from './likeness.ts';

export interface Clues {
  regexes: Program[];
  /** Names, numbers with their neighbours, awk's strings, the values of variables, and texts that part two regexes. */
  words: string[];
  /** Each may be a count of lines, of characters or of matches. */
  counts: number[];
  characters: string[];
}

/** No file or line is made longer than a count that is past this. */
const LARGEST_COUNT = 1000;

const MOST_PAIRS = 6;
const PARTING_STEPS = 5000;

/** Null where it is empty, or not a regex that we can read. */
export function programOf({ chars, settings }: PlacedRegex): Program | null {
  const program = orRefusal(() => new Program(parse(textOf(chars), settings), settings));
  return chars.length === 0 || program instanceof RegexError ? null : program;
}

/** For each pair of regexes, the shortest lines that only one of them matches. */
function* partingLines(firsts: Program[], seconds: Program[]): Task<string[]> {
  const lines: string[] = [];
  const pairs = firsts.flatMap((first) => seconds.map((second) => [first, second]));
  for (const pair of pairs.slice(0, MOST_PAIRS)) {
    for (const [first, second] of [pair, pair.toReversed()]) {
      const found = yield* searchDifference(first, second, 'lines', {}, PARTING_STEPS);
      if (typeof found === 'object') lines.push(found.line);
    }
  }
  return lines;
}

const argumentsOf = ({ calls }: Command): string[] =>
  calls.flatMap(({ call, program }) =>
    program.args.filter((_, at) => !call.files.includes(at)).map(({ text }) => text),
  );

/** Escapes, classes and whole alphabets name no letter. */
const NAMELESS = /\\[A-Za-z]|\[:[a-z]+:\]|a-z|A-Z|0-9/g;

function namesIn(command: Command): string[] {
  const all = argumentsOf(command).join('\n');
  const texts = [
    ...command.regexes.map(({ chars }) => textOf(chars)),
    ...(all.match(/"[^"\n]*"/g) ?? []),
    ...Object.values(command.variables),
  ];
  return [
    ...(texts
      .join(' ')
      .replace(NAMELESS, ' ')
      .match(/[A-Za-z]+/g) ?? []),
    ...(all.match(/[0-9]+/g) ?? []),
  ];
}

export function namedBy(solution: Command, answer: Command): Named {
  const tests = solution.regexes.flatMap(({ chars, isTest }) => (isTest ? textOf(chars) : []));
  return {
    bySolution: namesIn(solution),
    byEither: [solution, answer].flatMap(namesIn),
    anywhere: tests
      .flatMap((text) => text.split(/\\?\|/))
      .filter((text) => /^([A-Za-z]{2,}|[0-9]{2,})$/.test(text)),
  };
}

export function* cluesIn(answer: Command, solution: Command): Task<Clues> {
  const commands = [answer, solution];
  const [own, wanted] = commands.map(({ regexes }) => regexes.flatMap((regex) => programOf(regex) ?? []));
  const texts = commands.flatMap(argumentsOf);
  const all = (pattern: RegExp): string[] =>
    texts.flatMap((text) => Array.from(text.matchAll(pattern), (match) => match.at(-1)!));
  const numbers = [...new Set(all(/\d{1,15}/g).map(Number))];
  const words = [
    ...all(/\p{L}{2,}/gu),
    ...all(/"([^"]+)"/g),
    ...numbers.flatMap((number) => [number, number + 1, Math.max(0, number - 1)]).map(String),
    ...commands.flatMap(({ variables }) => Object.values(variables)),
    ...(yield* partingLines(own, wanted)),
  ];
  return {
    regexes: [...own, ...wanted],
    words: [...new Set(words)],
    counts: numbers.filter((number) => number <= LARGEST_COUNT),
    characters: [...new Set(texts.join(''))],
  };
}
