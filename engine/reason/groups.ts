/**
 * Whether two patterns pick the same text, and the same groups, out of the lines that both match. The automata
 * do not know which parse wins, so this is tried on samples, and never proved.
 */
import type { Program } from '../automata/program.ts';
import { withinLimits } from '../error.ts';
import { groupsOf } from '../match/parts.ts';
import { Runner } from '../match/runner.ts';
import { Scanner } from '../match/scanner.ts';
import { sameSpan, type Span } from '../span.ts';
import type { Flags } from './contexts.ts';
import type { Task } from './task.ts';
import { trialLines } from './trial.ts';

/** Every match of a line, as the spans of its groups. */
export type Matches = (Span | null)[][];

/** The first of these that applies: one pattern has no match, the matches' spans differ, only groups do. */
export type Change = 'lost' | 'gained' | 'matches' | 'groups';

/** Null if the matcher meets a limit. */
export function matchesIn(program: Program, line: string, flags: Flags): Matches | null {
  return withinLimits(() => {
    const scanner = new Scanner(new Runner(program, line, flags));
    const matches: Matches = [];
    for (let part; (part = scanner.next());) matches.push(groupsOf(scanner.runner, part));
    return matches;
  });
}

/** The first group whose spans differ, or -1. A group that one pattern lacks counts as unset. */
export function differingGroup(before: Matches[number], after: Matches[number]): number {
  const longer = before.length > after.length ? before : after;
  return longer.findIndex((_, group) => !sameSpan(before[group] ?? null, after[group] ?? null));
}

export function changeBetween(before: Matches, after: Matches): Change | null {
  if (before.length === 0 || after.length === 0)
    return before.length > 0 ? 'lost' : after.length > 0 ? 'gained' : null;
  if (before.length !== after.length) return 'matches';
  const groups = before.map((match, i) => differingGroup(match, after[i]));
  return groups.includes(0) ? 'matches' : groups.some((group) => group > 0) ? 'groups' : null;
}

export interface Trial {
  /** The shortest line tried on which the matches differ, and the shortest on which only groups do. */
  matches: string | null;
  groups: string | null;
  /** How many of the lines both patterns matched. */
  tried: number;
}

/** `hints` are more lines to try. */
export function* tryGroups(
  first: Program,
  second: Program,
  flags: Flags = {},
  hints: string[] = [],
): Task<Trial> {
  const trial: Trial = { matches: null, groups: null, tried: 0 };
  const lines = new Set([...hints, ...(yield* trialLines([first, second], flags))]);
  for (const line of [...lines].sort((a, b) => a.length - b.length)) {
    yield;
    const before = matchesIn(first, line, flags);
    const after = before?.length ? matchesIn(second, line, flags) : before;
    if (!before || !after) break;
    if (after.length === 0) continue;
    trial.tried++;
    const change = changeBetween(before, after);
    if (change === 'matches' || change === 'groups') trial[change] ??= line;
  }
  return trial;
}
