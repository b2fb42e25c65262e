import { Program } from '../../../engine/automata/program.ts';
import { orRefusal, RegexError } from '../../../engine/error.ts';
import { groupsOf, type Part } from '../../../engine/match/parts.ts';
import { Runner } from '../../../engine/match/runner.ts';
import { Scanner } from '../../../engine/match/scanner.ts';
import type { Message } from '../../../engine/message.ts';
import type { ExecOptions, Settings } from '../../../engine/options.ts';
import { parse } from '../../../engine/syntax/parse.ts';
import type { Groups, MatchOptions } from '../protocol.ts';

export interface Matching {
  pattern: string;
  options: MatchOptions;
}

/** REG_NEWLINE, REG_NOTBOL and REG_NOTEOL have no effect line by line. */
export function flagsOf({ lines, notBol, notEol }: MatchOptions): ExecOptions {
  return lines ? {} : { notBol, notEol };
}

/** Throws a `RegexError` for a pattern that does not compile. */
export function runnerFor(
  { pattern, options }: Matching,
  subject: string,
  program = new Program(parse(pattern, options), options),
): Runner {
  return new Runner(program, subject, flagsOf(options));
}

export function* matchesOf(runner: Runner): Generator<Part> {
  const scanner = new Scanner(runner);
  for (let match; (match = scanner.next());) yield match;
}

/** The groups of the first match, null, or the message of a refusal. */
export function firstGroups(runner: Runner): Groups | null | Message {
  const groups = orRefusal(() => {
    const match = new Scanner(runner).next();
    return match && groupsOf(runner, match);
  });
  return groups instanceof RegexError ? groups.reason : groups;
}

/** The pattern that the open one is compared with. */
export interface SecondPattern {
  pattern: string;
  /** Those of an earlier pattern. With null, it is read as the main pattern is. */
  options: Omit<Settings, 'lines' | 'flavour' | 'extent' | 'awkWants'> | null;
}

export function secondSettings(main: Settings, { options }: SecondPattern): Settings {
  return options ? { ...options, lines: main.lines } : main;
}

export function compileSecond(main: Settings, second: SecondPattern): Program | RegexError {
  const settings = secondSettings(main, second);
  return orRefusal(() => new Program(parse(second.pattern, settings), settings));
}
