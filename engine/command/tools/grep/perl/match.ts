/**
 * Runs a `grep -P` pattern by backtracking, as PCRE2 does. That can take exponential time, so each line has a budget of
 * steps. It is below the limit at which the real grep gives up, and running out of it is a doubt.
 */
import { foldCase } from '../../../../locale/case.ts';
import { type CharSet, has } from '../../../../locale/charset.ts';
import { msg } from '../../../../message.ts';
import type { Span } from '../../../../span.ts';
import { previousIndex, widthAt, widthOf } from '../../../../text.ts';
import { RUN_LIMITS } from '../../../pipeline/limits.ts';
import { doubt } from '../../../pipeline/problem.ts';
import { compilePerl, START, type Step } from './compile.ts';
import { type Anchor, firstSet, itemsOf, lengthsOf, type PerlNode, WORD } from './tree.ts';

const isWord = (text: string, at: number): boolean =>
  at >= 0 && at < text.length && has(WORD, text.charCodeAt(at));

export function holds(kind: Anchor, text: string, at: number): boolean {
  switch (kind) {
    case 'start':
      return at === 0;
    case 'end':
      return at === text.length;
    case 'lastLineEnd':
      return at === text.length || (at === text.length - 1 && text[at] === '\n');
    case 'lineStart':
      return at === 0 || (text[at - 1] === '\n' && at < text.length);
    case 'lineEnd':
      return at === text.length || text[at] === '\n';
    case 'wordBoundary':
    case 'notWordBoundary':
      return (isWord(text, at - 1) !== isWord(text, at)) === (kind === 'wordBoundary');
  }
}

/** A way that is left to try: `step` at each position from `at` down to `least`. */
interface Choice {
  step: Step;
  at: number;
  least: number;
  /** The length of the trail when it was made. */
  trail: number;
}

export class PerlMatcher {
  /** Steps taken so far, on all texts. */
  steps = 0;
  private limit = 0;
  private text = '';
  private readonly entry: Step;
  /** What a match must begin with, if it cannot be empty. */
  private readonly first: CharSet | null;
  /** The set of a leading `.*` or `\w+`. If a try fails, so does each later one in the same run of it. */
  private readonly leading: CharSet | null;
  private readonly registers: (number | undefined)[] = [];
  /** Pairs of a register and the value that it had, for undoing. */
  private readonly trail: (number | undefined)[] = [];

  constructor(
    root: PerlNode,
    private readonly bytes: boolean,
  ) {
    this.entry = compilePerl(root);
    this.first = lengthsOf(root)[0] > 0 ? firstSet(root) : null;
    const head = itemsOf(root).at(0);
    const isRun = head?.type === 'repeat' && head.max === Infinity;
    this.leading = isRun && head.body.type === 'set' && !head.body.unreliable ? head.body.set : null;
  }

  /** Starts on a text, with a new budget. */
  begin(text: string): void {
    this.text = text;
    this.limit = this.steps + RUN_LIMITS.perlSteps;
  }

  /** The first match that is found from `from` on. After a `\K`, it starts later than the try did. */
  find(from: number): Span | null {
    const { text, first, leading } = this;
    for (let at = from; at <= text.length; at += widthAt(text, at)) {
      if (first && (at === text.length || !has(first, text.codePointAt(at)!))) continue;
      this.undo(0);
      this.registers[START] = at;
      const end = this.run(this.entry, at);
      if (end >= 0) return [this.registers[START], end];
      while (leading && at < text.length && has(leading, text.codePointAt(at)!)) at += widthAt(text, at);
    }
    return null;
  }

  private set(register: number, value: number | undefined): void {
    this.trail.push(register, this.registers[register]);
    this.registers[register] = value;
  }

  private undo(length: number): void {
    const { trail, registers } = this;
    while (trail.length > length) {
      const value = trail.pop();
      registers[trail.pop()!] = value;
    }
  }

  /** Where the first path from `step` to an `accept` ends, or -1. It recurs only as deep as the pattern nests. */
  private run(step: Step, at: number): number {
    const { text, registers, trail } = this;
    const choices: Choice[] = [];
    const base = trail.length;
    for (;;) {
      if (++this.steps > this.limit)
        throw doubt(
          msg(
            'Leftmost cannot run this pattern, because it backtracks too much on one line. `grep -P` may also stop with an error.',
          ),
        );
      switch (step.op) {
        case 'accept':
          return at;
        case 'take': {
          const least = this.take(step, at, step.min, true);
          at =
            least < 0 || step.max === step.min ? least : this.take(step, least, step.max - step.min, false);
          if (at > least)
            choices.push({ step: step.next, at: previousIndex(text, at), least, trail: trail.length });
          break;
        }
        case 'fork':
          choices.push({ step: step.other, at, least: at, trail: trail.length });
          break;
        case 'anchor':
          if (!holds(step.kind, text, at)) at = -1;
          break;
        case 'mark':
          this.set(step.register, at);
          break;
        case 'close':
          this.set(step.register, registers[step.register + 2]);
          this.set(step.register + 1, at);
          break;
        case 'backref':
          at = this.repeatGroup(step, at);
          break;
        case 'again':
          if (registers[step.register] !== at) break;
          step = step.other;
          continue;
        case 'back':
          this.steps += step.count;
          for (let left = step.count; left > 0 && at >= 0; left--) at = at > 0 ? previousIndex(text, at) : -1;
          break;
        case 'once': {
          const end = this.run(step.body, at);
          if (end < 0 !== (step.mode === 'fails')) at = -1;
          else if (step.mode === 'takes') at = end;
        }
      }
      if (at >= 0) {
        step = step.next;
        continue;
      }
      const choice = choices.at(-1);
      this.undo(choice?.trail ?? base);
      if (!choice) return -1;
      ({ step, at } = choice);
      if (at > choice.least) choice.at = previousIndex(text, at);
      else choices.pop();
    }
  }

  /** The position after up to `count` characters of the set. It is -1 if all are needed and some are missing. */
  private take(
    { set, unreliable }: Step & { op: 'take' },
    at: number,
    count: number,
    needsAll: boolean,
  ): number {
    const { text } = this;
    for (; count > 0 && at < text.length; count--, this.steps++) {
      const code = text.codePointAt(at)!;
      if (code > 127 && unreliable) {
        const [char, list] = [String.fromCodePoint(code), `[^${unreliable.toLowerCase()}]`];
        throw doubt(
          msg`\`${unreliable}\` should match “${char}”, but in grep 3.8 it can miss characters outside ASCII. \`${list}\` does not have this problem.`,
        );
      }
      if (!has(set, code)) break;
      at += widthOf(code);
    }
    return needsAll && count > 0 ? -1 : at;
  }

  private repeatGroup({ register, ignoreCase }: Step & { op: 'backref' }, at: number): number {
    const { text, registers } = this;
    const [start, end] = [registers[register], registers[register + 1]];
    if (start === undefined) return -1;
    const codeAt = (index: number): number =>
      ignoreCase
        ? foldCase(text.codePointAt(index)!, this.bytes ? 'C' : 'unicode')
        : text.codePointAt(index)!;
    for (let from = start; from < end!; from += widthAt(text, from), at += widthAt(text, at), this.steps++)
      if (at === text.length || codeAt(from) !== codeAt(at)) return -1;
    return at;
  }
}
