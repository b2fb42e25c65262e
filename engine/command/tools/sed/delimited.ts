/** The parts of a script that stand between delimiters: regexes, replacements, and the lists of `y`. */
import { msg } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import type { CallRegex } from '../../pipeline/call.ts';
import type { ScriptRegex } from './commands.ts';
import type { SedScript } from './script.ts';

export interface Delimited {
  span: Span;
  /** The offsets in the script of the backslashes that escape the delimiter or a newline. */
  dropped: number[];
  isClosed: boolean;
}

function bracketEnd({ text, quirks: { bracket: pattern } }: SedScript, at: number): number {
  pattern.lastIndex = at;
  const bracket = pattern.exec(text)?.[0];
  return !bracket || /^\[\^?\]$/.test(bracket) ? -1 : at + bracket.length;
}

/** Moves past the delimiter at the cursor, and returns it. */
export function readDelimiter(script: SedScript, start: number): string {
  const { char, quirks, title } = script;
  if (char === '\n' || char === '') {
    throw script.refusal(
      msg`\`${script.text.slice(start, script.at)}\` needs a delimiter after it, such as \`/\`.`,
      [start, script.at],
    );
  }
  if (char === '\\' && !quirks.takesBackslashDelimiter)
    throw script.refusal(msg`${title} does not accept a backslash as a delimiter.`);
  if (char > '\x7f' && !script.bytes) {
    const message = msg`A delimiter must be a single byte, but \`${char}\` is more than one byte.`;
    throw quirks.wideDelimiter === 'refused'
      ? script.refusal(message)
      : script.doubt(message, [script.at, script.at + 1]);
  }
  script.at++;
  return char;
}

/** Reads up to the closing delimiter and past it, or else to the end of the line. */
export function readDelimited(
  script: SedScript,
  delimiter: string,
  kind: 'regex' | 'replacement' | 'list',
): Delimited {
  const { text, quirks } = script;
  const start = script.at;
  const dropped: number[] = [];
  const continues = (at: number): boolean =>
    at < text.length - 1 &&
    { 'within a piece': !script.endsPiece(at), 'in a replacement': kind === 'replacement', always: true }[
      quirks.continues
    ];
  let at = start;
  while (at < text.length && text[at] !== delimiter && text[at] !== '\n') {
    if (text[at] === '[' && kind === 'regex') {
      const end = bracketEnd(script, at);
      at = end < 0 ? script.lineEnd(at) : end;
    } else if (text[at] === '\\') {
      if (text[at + 1] === '\n' && !continues(at + 1)) at--;
      else if (text[at + 1] === '\n' || text[at + 1] === delimiter) dropped.push(at);
      at += 2;
    } else at++;
  }
  const isClosed = text[at] === delimiter;
  script.at = at + Number(isClosed);
  return { span: [start, at], dropped, isClosed };
}

function droppedIn(
  script: SedScript,
  { span, dropped }: Delimited,
  delimiter: string,
  role: CallRegex['role'],
): number[] {
  const { text, quirks } = script;
  const keepsEscape = (at: number): boolean => quirks.keptEscapes.test(text[at + 1]);
  if (!quirks.unescapesBlindly) return dropped.filter((at) => !keepsEscape(at));
  const escapes = [...text.slice(...span).matchAll(/\\./gs)].map(({ index }) => span[0] + index);
  return escapes.filter(
    (at) => text[at + 1] === '\n' || (role !== 'address' && text[at + 1] === delimiter && !keepsEscape(at)),
  );
}

export function addRegex(
  script: SedScript,
  source: Delimited,
  traits: Pick<CallRegex, 'role' | 'ignoreCase' | 'multiline'> & { delimiter: string },
): ScriptRegex {
  const { span } = source;
  const { reader } = script;
  const regex: CallRegex = {
    ...traits,
    ...script.place(span),
    pattern: script.text.slice(...span),
    dropped: droppedIn(script, source, traits.delimiter, traits.role).map((at) => at - span[0]),
    tool: 'sed',
    syntax: script.extended ? 'ere' : 'bre',
    whole: null,
    seesInput: !script.changesSpace,
  };
  const index = reader.facts.regexes.length;
  if (regex.pattern !== '') return { index, compiled: reader.compile(regex), span };
  reader.facts.regexes.push(regex);
  if (!script.quirks.emptyRegexTakesFlags && (traits.ignoreCase || traits.multiline)) {
    throw script.refusal(
      msg('An empty regex reuses the last regex, so it cannot have the flag `I` or `M`.'),
      [span[0] - 1, script.at],
    );
  }
  return { index, compiled: null, span };
}
