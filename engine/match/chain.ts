/**
 * Patterns that leave no choice: links in a row, where nothing that can follow a link of variable length takes
 * one of its characters. A link is a run, an assertion, or any other node without a group, as in
 * `^([^;]*);(yes|no)$`.
 *
 * A link that stopped early would leave a character that nothing can take, so the match would end there. If
 * taking all that each link can is a match, it is therefore the longest, and has one parse. One pass over it
 * finds both its end and its groups.
 */
import { UNLISTED } from '../automata/alphabet.ts';
import type { Fragment } from '../automata/nfa.ts';
import { perProgram, type Program } from '../automata/program.ts';
import type { Span } from '../span.ts';
import { NO_END, type Runner } from './runner.ts';
import { overlap, type Run, runOf } from './runs.ts';

const MOST_LINKS = 200;
/** The chain cannot tell, and the DFA must. */
export const UNSURE = -2;

interface Link extends Run {
  readonly fragment: Fragment;
  /** The mask of an assertion, and 0 for any other link. */
  readonly contexts: number;
}

export class Chain {
  private readonly links: Link[] = [];
  /** For each group from 1: its first link, and the one after its last. */
  private readonly bounds: number[] = [];
  /** Where each link began in the last pass, and where the last one ended. */
  private readonly offsets: number[] = [];
  /** The runner for which that pass found a match. */
  private matchedBy = -1;

  static readonly of = perProgram((program): Chain | null => {
    const { root, groupCount, alphabet } = program;
    // Assertions cost the DFA nothing, so with no group to find it is the faster.
    if (root.needsSearch || root.holdsMinimal || (groupCount === 0 && alphabet.hasAssertions)) return null;
    const chain = new Chain();
    return chain.add(program, root) && chain.leavesNoChoice(program) ? chain : null;
  });

  private add(program: Program, fragment: Fragment): boolean {
    const { node, children } = fragment;
    const { links, bounds } = this;
    if (node.type === 'sequence') return children.every((child) => this.add(program, child));
    if (node.type === 'group') {
      bounds[2 * node.group - 2] = links.length;
      const fits = this.add(program, children[0]);
      bounds[2 * node.group - 1] = links.length;
      return fits;
    }
    const { flags, min, max, unit } = runOf(program, fragment);
    if (fragment.firstGroup === fragment.endGroup) {
      const contexts = node.type === 'assertion' ? program.nfa.arg[fragment.entry] : 0;
      return links.push({ flags, min, max, unit, fragment, contexts }) <= MOST_LINKS;
    }
    if (node.type !== 'repeat' || min !== max) return false;
    for (let copy = 0; copy < min; copy++) if (!this.add(program, children[0])) return false;
    return min > 0;
  }

  private leavesNoChoice(program: Program): boolean {
    const { links } = this;
    const symbolsOf = ({ flags, fragment }: Link): Uint8Array =>
      flags ?? program.symbolsTaken(fragment.entry, fragment.exit);
    return links.every((link, i) => {
      const isFixed = link.flags
        ? link.min === link.max
        : link.fragment.minLength === link.fragment.maxLength;
      for (let next = i + 1; !isFixed && next < links.length; next++) {
        if (links[next].contexts === 0 && overlap(symbolsOf(link), symbolsOf(links[next]))) return false;
        if (links[next].fragment.minLength > 0) break;
      }
      return true;
    });
  }

  /** The end of the longest match at `start`, `NO_END` or `UNSURE`. */
  longest(runner: Runner, start: number): number {
    const { text, input } = runner;
    const { ofUnit } = runner.program.alphabet;
    const { links, offsets } = this;
    const { length } = input;
    this.matchedBy = -1;
    let at = start;
    let read = start;
    for (let i = 0; i < links.length; i++) {
      const link = links[i];
      const { flags } = link;
      const from = (offsets[i] = at);
      if (link.unit >= 0) {
        if (at < length && text.charCodeAt(at++) === link.unit) continue;
      } else if (flags) {
        const limit = Math.min(length, at + link.max);
        let symbol = -1;
        while (at < limit && flags[(symbol = ofUnit[text.charCodeAt(at)])] === 1) at++;
        if (symbol === UNLISTED) return UNSURE;
        if (at - from >= link.min) continue;
      } else if (link.contexts !== 0) {
        if (link.contexts & input.contextAt(at)) continue;
      } else {
        at = runner.longest(link.fragment, from, length);
        read = Math.max(read, runner.stoppedAt);
        if (at !== NO_END) continue;
      }
      // A link that needs no text may hold where an earlier one stops early.
      if (from > start && link.fragment.minLength === 0) return UNSURE;
      runner.stoppedAt = Math.max(read, at);
      return NO_END;
    }
    this.matchedBy = runner.id;
    runner.stoppedAt = Math.max(read, at);
    return (offsets[links.length] = at);
  }

  /** The groups of a match, or null if the chain cannot tell. They cost no reading if it was the last found. */
  groups(runner: Runner, start: number, end: number): (Span | null)[] | null {
    const { bounds, offsets } = this;
    const isKnown = this.matchedBy === runner.id && offsets[0] === start;
    if ((isKnown ? offsets[this.links.length] : this.longest(runner, start)) !== end) return null;
    const groups: (Span | null)[] = runner.program.unsetGroups.slice();
    groups[0] = [start, end];
    for (let i = 0; i < bounds.length; i += 2)
      groups[1 + (i >> 1)] = [offsets[bounds[i]], offsets[bounds[i + 1]]];
    return groups;
  }
}
