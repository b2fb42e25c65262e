import type { ExecOptions } from '../options.ts';
import { previousIndex } from '../text.ts';
import { type Alphabet, CUT_EDGE, EDGE, UNLISTED } from './alphabet.ts';
import { contextBit, Side } from './context.ts';

/** A subject as the automata read it: symbols, with an edge at each end. */
export class SubjectInput {
  /** V8 has many kinds of string, and reads `text.length` slowly where it has met more than four. */
  readonly length: number;
  private readonly startSymbol: number;
  private readonly endSymbol: number;

  constructor(
    readonly text: string,
    private readonly alphabet: Alphabet,
    { notBol, notEol }: ExecOptions,
  ) {
    this.length = text.length;
    this.startSymbol = notBol ? CUT_EDGE : EDGE;
    this.endSymbol = notEol ? CUT_EDGE : EDGE;
  }

  symbolAt(at: number): number {
    if (at >= this.length) return this.endSymbol;
    const symbol = this.alphabet.ofUnit[this.text.charCodeAt(at)];
    return symbol === UNLISTED ? this.alphabet.meet(this.text.codePointAt(at)!) : symbol;
  }

  sideBefore(at: number): number {
    const { hasAssertions, sides } = this.alphabet;
    if (!hasAssertions) return Side.Other;
    if (at === 0) return sides[this.startSymbol];
    const symbol = this.alphabet.ofUnit[this.text.charCodeAt(at - 1)];
    return sides[symbol === UNLISTED ? this.symbolAt(previousIndex(this.text, at)) : symbol];
  }

  sideAfter(at: number): number {
    return this.alphabet.sides[this.symbolAt(at)];
  }

  contextAt(at: number): number {
    const { text } = this;
    if (at > 0 && at < this.length) {
      const { ofUnit, sides } = this.alphabet;
      const before = ofUnit[text.charCodeAt(at - 1)];
      const after = ofUnit[text.charCodeAt(at)];
      if (before !== UNLISTED && after !== UNLISTED) return contextBit(sides[before], sides[after]);
    }
    return contextBit(this.sideBefore(at), this.sideAfter(at));
  }
}
