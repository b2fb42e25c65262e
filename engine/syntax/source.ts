import type { ErrorCode } from '../error.ts';
import type { Message } from '../message.ts';
import { type Flavour, flavourOf, type Settings } from '../options.ts';
import type { Span } from '../span.ts';
import { widthAt } from '../text.ts';
import type { Edit } from './edits.ts';
import { type Feature, type Support, supportOf, type Use } from './features.ts';

export type TokenKind =
  'escape' | 'any' | 'anchor' | 'paren' | 'bar' | 'repeat' | 'backref' | 'bracket' | 'class' | 'range';

/** Pattern text with a special meaning. Ordinary characters have no token. */
export interface Token {
  kind: TokenKind;
  span: Span;
  /** The group that a parenthesis or a back reference belongs to. */
  group?: number;
}

export interface SyntaxFault {
  code: ErrorCode;
  span: Span;
  message: Message;
}

/** A cursor over the pattern, which collects the tokens, faults and uses that the parser reports. */
export class PatternCursor {
  at = 0;
  readonly tokens: Token[] = [];
  readonly faults: SyntaxFault[] = [];
  readonly uses: Use[] = [];
  /** Escapes that the tool turns into operators before its library sees the pattern. */
  readonly expansions: Edit[] = [];
  readonly basic: boolean;
  private readonly flavour: Flavour;

  constructor(
    readonly text: string,
    readonly settings: Settings,
  ) {
    this.basic = settings.syntax === 'bre';
    this.flavour = flavourOf(settings);
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** An operator as this syntax spells it: `(` in an ERE and `\(` in a BRE. */
  spell(operator: string): string {
    const isBare = !this.basic || ('+?'.includes(operator) && this.has('bareSign'));
    return isBare ? operator : `\\${operator}`;
  }

  support(feature: Feature): Support {
    return supportOf(feature, this.flavour);
  }

  has(feature: Feature): boolean {
    return this.support(feature) === 'has';
  }

  /** Records that the text from `start` to `end` spells `feature`, and says what the flavour does with it. */
  meets(feature: Feature, start: number, end: number = this.at): Support {
    // The parser may look at one place more than once.
    if (!this.uses.slice(-4).some((use) => use.feature === feature && use.span[0] === start))
      this.uses.push({ feature, span: [start, end] });
    return this.support(feature);
  }

  /** The text at the cursor that the sticky `regex` matches. */
  ahead(regex: RegExp): string | undefined {
    regex.lastIndex = this.at;
    return regex.exec(this.text)?.[0];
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

  /** A fault that is given only its start ends at the cursor. */
  fault(code: ErrorCode, at: Span | number, message: Message): void {
    this.faults.push({ code, span: typeof at === 'number' ? this.since(at) : at, message });
  }
}
