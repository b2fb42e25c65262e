/** Runs the engine below its public API, with the switches that force its slow paths. */
import { Program } from '../automata/program.ts';
import { groupsOf, historyOf } from '../match/parts.ts';
import { Runner } from '../match/runner.ts';
import { Scanner } from '../match/scanner.ts';
import { resolveOptions } from '../options.ts';
import { parse } from '../syntax/parse.ts';

export function settingsOf(options = {}) {
  return { ...resolveOptions(options), lines: Boolean(options.lines) };
}

export function programOf(pattern, options = {}) {
  const settings = settingsOf(options);
  return new Program(parse(pattern, settings), settings, options.cacheCells);
}

export function firstMatch(pattern, subject, options = {}) {
  const runner = new Runner(programOf(pattern, options), subject, options);
  return { runner, match: new Scanner(runner).next() };
}

export function allMatches(program, subject, options = {}) {
  const runner = new Runner(program, subject, options);
  const scanner = new Scanner(runner, 0, options.patience);
  const matches = [];
  for (let part; (part = scanner.next());) {
    const groups = groupsOf(runner, part);
    matches.push({ groups, histories: groups.map((_, group) => historyOf(runner, part, group)) });
  }
  return matches;
}

export function matchedTexts(pattern, subject, options = {}) {
  return allMatches(programOf(pattern, options), subject, options).map(({ groups }) =>
    subject.slice(...groups[0]),
  );
}
