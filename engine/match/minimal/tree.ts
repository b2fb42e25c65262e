/**
 * The parse of a match with minimal repetitions. ranking.ts decides each fork at each position of the match, and
 * a walk from its start follows those decisions.
 *
 * The text after the match is not needed. If a shorter choice had led to a match anywhere, the rules would have taken
 * it, and that match would end no later than this one.
 */
import { type Fragment, Op } from '../../automata/nfa.ts';
import { previousIndex, widthAt } from '../../text.ts';
import type { Part } from '../part.ts';
import type { Runner } from '../runner.ts';
import { checkPass, Ranking, setsHolding } from './ranking.ts';
import { disputedLoop, hasMinimalInside } from './shape.ts';

export function minimalTree({ program, input, text }: Runner, start: number, end: number): Part {
  const { op, next, other, owner } = program.nfa;
  checkPass(program, end - start);
  const forks = [...other.keys()].filter((state) => other[state] >= 0);
  const forkNumbers = new Map(forks.map((state, i) => [state, i]));
  /** One bit for each fork at each position. */
  const goesNext = new Uint8Array(((end - start + 1) * forks.length) / 8 + 1);

  const ranking = new Ranking(program, 'tree');
  // Under rule 9 an earlier end can cost less and still lose, to a match that passes no minimal repetition.
  const endsAnywhere = !disputedLoop(program);
  ranking.begin(false);
  for (let at = end; at >= start; at = previousIndex(text, at)) {
    const takes = setsHolding(program, input.symbolAt(at));
    ranking.step(at, at + widthAt(text, at), takes, input.contextAt(at), endsAnywhere || at === end);
    for (let i = 0, bit = (at - start) * forks.length; i < forks.length; i++, bit++)
      goesNext[bit >> 3] |= ranking.goesNext[forks[i]] << (bit & 7);
  }

  let state = 0;
  let at = start;
  function advance(): void {
    if (op[state] === Op.Char) at += widthAt(text, at);
    const bit = other[state] < 0 ? -1 : (at - start) * forks.length + forkNumbers.get(state)!;
    state = bit < 0 || goesNext[bit >> 3] & (1 << (bit & 7)) ? next[state] : other[state];
  }

  /** Walks through the copy of `fragment` that begins at the current state. */
  function walk(fragment: Fragment): Part {
    const [from, exit] = [at, state + fragment.exit - fragment.entry];
    const children: Part[] | null = hasMinimalInside(fragment) ? [] : null;
    while (state !== exit) {
      if (!children || owner[state] === fragment.id) advance();
      else children.push(walk(fragment.children.findLast(({ id }) => id <= owner[state])!));
    }
    return { fragment, start: from, end: at, children };
  }
  return walk(program.root);
}
