/** Runs the real matcher on a made-up line. Nothing in this stage reports a line that it has not run. */
import type { Program } from '../automata/program.ts';
import { withinLimits } from '../error.ts';
import { BackrefSearch } from '../match/backrefs.ts';
import { Runner } from '../match/runner.ts';
import { Scanner } from '../match/scanner.ts';
import type { Span } from '../span.ts';
import type { Flags } from './contexts.ts';

export function containsMatch(program: Program, line: string, flags: Flags): boolean | null {
  return withinLimits(() => new Scanner(new Runner(program, line, flags)).next() !== null);
}

export function matchesSpan(
  program: Program,
  line: string,
  [start, end]: Span,
  flags: Flags,
): boolean | null {
  const runner = new Runner(program, line, flags);
  const { root } = program;
  return withinLimits(
    () =>
      runner.covers(root, start, end) &&
      (!root.needsSearch || new BackrefSearch(runner).exists(start, end, () => true)),
  );
}
