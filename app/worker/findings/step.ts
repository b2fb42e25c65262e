/** The automaton at one position of the subject. */
import { pathStep } from '../../../engine/explain/path.ts';
import { ThreadRun } from '../../../engine/explain/threads.ts';
import type { Span } from '../../../engine/span.ts';
import { lineAround, splitsPair } from '../../../engine/text.ts';
import type { Focus, StepperFrame, StepView } from '../protocol.ts';
import { finding } from './finding.ts';

interface Request {
  at: number;
  view: StepView;
  focus: Focus;
}

export const step = finding(
  'selection',
  ({ analysis, matches, target, tree }, asked: Request): StepperFrame => {
    const { runner } = matches;
    const { text, program } = runner;
    const within = (range: Span): { at: number; range: Span } => {
      const at = Math.max(range[0], Math.min(range[1], asked.at));
      return { at: splitsPair(text, at) ? at + 1 : at, range };
    };
    const nodesOf = (threads: { state: number }[]): number[] => [
      ...new Set(threads.map(({ state }) => program.nfa.owner[state])),
    ];
    if (tree && (asked.view === 'path' || program.root.needsSearch)) {
      const place = within([tree.root.start, tree.root.end]);
      const path = pathStep(tree, place.at);
      return { kind: 'path', ...path, ...place, waitingAt: nodesOf(place.at < tree.root.end ? [path] : []) };
    }
    if (program.root.needsSearch) return { kind: 'unavailable' };

    // Attempts from earlier lines have all failed, so the run can begin on this one.
    const runFrom = (name: string, [lineStart, lineEnd]: Span, after: number): ThreadRun =>
      analysis.memo(
        name,
        [lineStart, after],
        () => new ThreadRun(runner, Math.max(lineStart, after), lineEnd, after),
      );
    const line = target.kind === 'line' ? target.line : lineAround(text, tree!.root.start);
    let run = runFrom('run', line, matches.endBefore(target.index));
    if (tree && asked.focus.kind === 'cursor' && asked.focus.at > run.end)
      run = runFrom('rest', lineAround(text, tree.root.end), tree.root.end);
    const place = within([run.start, run.end]);
    const moment = run.step(place.at);
    return { kind: 'threads', ...moment, ...place, waitingAt: nodesOf(moment.threads) };
  },
);
