/**
 * Splits a program into tokens. It never fails, so the regexes of a half-typed program are still found. Whether a
 * `/` starts a regex depends only on the token before it.
 */
import type { Span } from '../../../../span.ts';
import type { Value } from '../../../pipeline/getopt.ts';
import type { Place } from '../../../pipeline/problem.ts';
import { BRACKET } from '../../../pipeline/written.ts';
import type { AwkQuirks } from '../quirks.ts';

export interface AwkToken extends Place {
  /** A `call` is a name with a `(` right after it. A newline is a `symbol`. */
  kind: 'string' | 'regex' | 'number' | 'name' | 'call' | 'keyword' | 'builtin' | 'symbol' | 'end';
  /** As it is written. For a string or a regex, `span` leaves out the delimiters, and `inside` is what is left. */
  text: string;
  inside?: string;
  /** A string or a regex that lacks its closing delimiter. */
  isOpen?: boolean;
}

const SKIPPED = /(?:[ \t\r]|\\\r?\n|#[^\n]*)+/y;
const STRING = /"((?:\\[^]|[^"\\\n])*)("?)/y;
const REGEX = new RegExp(String.raw`/((?:\\[^]|(?=\[[^\n]*\])${BRACKET}|[^/\\\n])*)(/?)`, 'y');
const PLAIN_REGEX = /\/((?:\\[^]|[^/\\\n])*)(\/?)/y;
const HEXADECIMAL = /0x[\da-f]+/iy;
const DECIMAL = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
const WORD = /[a-z_]\w*/iy;
const SYMBOL = /\*\*=?|[-+*/%^=!<>]=|!~|&&|\|[|&]|\+\+|--|>>|[^]/uy;

export function tokenize({ text: source, argument, span: [shift] }: Value, quirks: AwkQuirks): AwkToken[] {
  const tokens: AwkToken[] = [];
  /** For each open parenthesis, whether a statement follows its close. */
  const open: boolean[] = [];
  let followsValue = false;
  let at = 0;

  function scan(scanner: RegExp): RegExpExecArray | null {
    scanner.lastIndex = at;
    return scanner.exec(source);
  }

  function token(kind: AwkToken['kind'], text: string): AwkToken {
    return { kind, text, argument, span: [shift + at, shift + at + text.length] };
  }

  function quoted(kind: 'string' | 'regex', scanner: RegExp): AwkToken {
    const [text, inside, close] = scan(scanner)!;
    const span: Span = [shift + at + 1, shift + at + 1 + inside.length];
    return { kind, text, inside, isOpen: close === '', argument, span };
  }

  function next(): AwkToken {
    if (source[at] === '"') return quoted('string', STRING);
    if (source[at] === '/' && !followsValue)
      return quoted('regex', quirks.skipsBrackets ? REGEX : PLAIN_REGEX);
    const [number] = (quirks.readsOctal && scan(HEXADECIMAL)) || scan(DECIMAL) || [];
    if (number) return token('number', number);
    const [word] = scan(WORD) ?? [];
    if (!word) return token('symbol', scan(SYMBOL)![0]);
    if (quirks.keywords.has(word)) return token('keyword', word);
    if (quirks.functions.has(word)) return token('builtin', word);
    return token(source[at + word.length] === '(' ? 'call' : 'name', word);
  }

  while ((at += scan(SKIPPED)?.[0].length ?? 0) < source.length) {
    const found = next();
    const { kind, text } = found;
    if (text === '(') open.push(/^(if|while|for)$/.test(tokens.at(-1)?.text ?? ''));
    followsValue =
      kind === 'keyword' || kind === 'symbol'
        ? text === ')'
          ? !open.pop()
          : /^(\]|\+\+|--|getline)$/.test(text)
        : true;
    tokens.push(found);
    at += text.length;
  }
  return [...tokens, token('end', '')];
}
