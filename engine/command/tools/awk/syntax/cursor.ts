/** The parser's place among the tokens, and its ways to give up. */
import { type Message, msg } from '../../../../message.ts';
import { placeOf } from '../../../pipeline/getopt.ts';
import { RUN_LIMITS } from '../../../pipeline/limits.ts';
import { doubt, type Place, refusal, type Stop } from '../../../pipeline/problem.ts';
import type { AwkQuirks, AwkDialect } from '../quirks.ts';
import type { AwkToken } from './lexer.ts';

/** A token with its delimiters. */
export function outerPlace({ argument, span, inside, text }: AwkToken): Place {
  const start = span[0] - Number(inside !== undefined);
  return { argument, span: [start, start + text.length] };
}

export class TokenCursor {
  readonly quirks: AwkQuirks;
  at = 0;
  private depth = 0;

  constructor(
    readonly tokens: readonly AwkToken[],
    readonly dialect: AwkDialect,
    readonly isBytes: boolean,
  ) {
    this.quirks = dialect.quirks;
  }

  get token(): AwkToken {
    return this.tokens[this.at];
  }

  peek(ahead: number): AwkToken | undefined {
    return this.tokens[this.at + ahead];
  }

  is(...texts: string[]): boolean {
    const { kind, text } = this.token;
    return (kind === 'symbol' || kind === 'keyword') && texts.includes(text);
  }

  take(): AwkToken {
    return this.tokens[this.at++];
  }

  accept(...texts: string[]): AwkToken | null {
    return this.is(...texts) ? this.take() : null;
  }

  expect(text: string): AwkToken {
    if (this.is(text)) return this.take();
    if (this.token.kind !== 'end' || !')]}'.includes(text)) throw this.unexpected();
    throw this.refuse(msg`A \`${text}\` is missing at the end of the program.`);
  }

  name(): AwkToken {
    if (this.token.kind !== 'name') throw this.unexpected();
    return this.take();
  }

  skipNewlines(): void {
    while (this.accept('\n'));
  }

  nested<Result>(parse: () => Result): Result {
    if (++this.depth > RUN_LIMITS.nesting)
      throw doubt(
        msg`The program is nested more than ${RUN_LIMITS.nesting} levels deep.`,
        placeOf(this.token),
      );
    const result = parse();
    this.depth--;
    return result;
  }

  /** For a fault that every awk refuses. */
  refuse(message: Message, place = outerPlace(this.token)): Stop {
    return refusal(message, place, undefined, 'invalid-script');
  }

  /** For a fault that an awk without a grammar may let pass. */
  object(message: Message, place = outerPlace(this.token)): Stop {
    return this.quirks.parsesLoosely ? this.unsure(place) : this.refuse(message, place);
  }

  unsure(place = outerPlace(this.token)): Stop {
    return doubt(msg`Leftmost cannot tell how ${this.dialect.title} reads this part of the program.`, place);
  }

  unexpected(): Stop {
    const { kind, text } = this.token;
    const { title } = this.dialect;
    if (kind === 'end') return this.refuse(msg`The program ends too early.`);
    if (text === '\n') return this.object(msg`${title} does not allow a newline here.`);
    const message = msg`${title} does not expect \`${text}\` here.`;
    // Even an awk without a grammar knows where an operand must come, and where a bracket may close.
    const isLoose =
      /^(in|getline|[,:=|;]|[-+*/%^]=|>>)$/.test(text) || /^(in|\[)$/.test(this.peek(-1)?.text ?? '');
    return isLoose ? this.object(message) : this.refuse(message);
  }
}
