import type { ErrorCode } from '../error.ts';
import type { Settings } from '../options.ts';
import type { Span } from '../span.ts';
import { widthAt } from '../text.ts';

export type TokenKind =
  'escape' | 'any' | 'anchor' | 'paren' | 'bar' | 'repeat' | 'backref' | 'bracket' | 'class' | 'range';

/** Pattern text with a special meaning. Ordinary characters have no token. */
export interface Token {
  kind: TokenKind;
  span: Span;
  /** The group that a parenthesis or a back reference belongs to. */
  group?: number;
}

export interface Fault {
  code: ErrorCode;
  span: Span;
  message: string;
}

/** A cursor over the pattern, which collects the tokens and faults that the parser reports. */
export class Source {
  at = 0;
  readonly tokens: Token[] = [];
  readonly faults: Fault[] = [];
  readonly basic: boolean;
  readonly gnu: boolean;

  constructor(
    readonly text: string,
    readonly settings: Settings,
  ) {
    this.basic = settings.syntax === 'bre';
    this.gnu = settings.dialect === 'gnu';
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** An operator as this syntax spells it: `(` in an ERE and `\(` in a BRE. */
  spell(operator: string): string {
    return this.basic ? `\\${operator}` : operator;
  }

  sees(text: string): boolean {
    return this.text.startsWith(text, this.at);
  }

  eat(text: string): boolean {
    if (!this.sees(text)) return false;
    this.at += text.length;
    return true;
  }

  nextChar(): string {
    return this.text.slice(this.at, (this.at += widthAt(this.text, this.at)));
  }

  since(start: number): Span {
    return [start, this.at];
  }

  /** Records the text from `start` to the cursor as a token. */
  token(kind: TokenKind, start: number, group?: number): Span {
    const span = this.since(start);
    this.tokens.push(group === undefined ? { kind, span } : { kind, span, group });
    return span;
  }

  fault(code: ErrorCode, span: Span, message: string): void {
    this.faults.push({ code, span, message });
  }
}
