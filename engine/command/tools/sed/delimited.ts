/** The parts of a script that stand between delimiters: regexes, replacements, and the lists of `y`. */
import type { Span } from '../../../span.ts';
import type { CallRegex } from '../../pipeline/call.ts';
import { doubt } from '../../pipeline/stop.ts';
import type { ScriptRegex } from './commands.ts';
import type { SedScript } from './script.ts';

export interface Delimited {
  span: Span;
  /** The offsets in the script of the backslashes that escape the delimiter or a newline. */
  dropped: number[];
  isClosed: boolean;
}

/** BusyBox ends a bracket expression at its first `]`, even that of a class. */
const BRACKET = /\[\^?\]?(?:\[([.:=])[^\n]*?\1\]|(?!\[[.:=])[^\]\n])*\]/y;
const BUSYBOX_BRACKET = /\[(?=(\^?\]?))\1[^\]\n]*\]/y;

function bracketEnd({ text, system }: SedScript, at: number): number {
  const pattern = system === 'alpine' ? BUSYBOX_BRACKET : BRACKET;
  pattern.lastIndex = at;
  const bracket = pattern.exec(text)?.[0];
  return !bracket || /^\[\^?\]$/.test(bracket) ? -1 : at + bracket.length;
}

/** Moves past the delimiter at the cursor, and returns it. */
export function readDelimiter(script: SedScript, start: number): string {
  const { char, system, title } = script;
  if (char === '\n' || char === '') {
    throw script.refusal(
      `\`${script.text.slice(start, script.at)}\` needs a delimiter after it, such as \`/\`.`,
      [start, script.at],
    );
  }
  if (char === '\\' && system !== 'gnu')
    throw script.refusal(`${title} does not take a backslash as a delimiter.`);
  if (char > '\x7f' && !script.options.bytes) {
    const message = `\`${char}\` is more than one byte, and a delimiter must be one.`;
    throw system === 'gnu'
      ? script.refusal(message)
      : doubt(message, script.place([script.at, script.at + 1]));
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
  const { text, system } = script;
  const start = script.at;
  const dropped: number[] = [];
  const continues = (at: number): boolean =>
    at < text.length - 1 &&
    { gnu: !script.endsPiece(at), macos: kind === 'replacement', alpine: true }[system];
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

/** BusyBox unescapes the delimiter of `s` even within brackets, and that of an address nowhere. */
function droppedIn(
  script: SedScript,
  { span, dropped }: Delimited,
  delimiter: string,
  role: CallRegex['role'],
): number[] {
  const { text, system } = script;
  const keepsEscape = (at: number): boolean =>
    (system === 'gnu' ? /n/ : system === 'alpine' ? /[nrt]/ : /\[/).test(text[at + 1]);
  if (system !== 'alpine') return dropped.filter((at) => !keepsEscape(at));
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
  const { regexes, options } = script;
  const regex: CallRegex = {
    ...traits,
    ...script.place(span),
    pattern: script.text.slice(...span),
    dropped: droppedIn(script, source, traits.delimiter, traits.role).map((at) => at - span[0]),
    tool: 'sed',
    syntax: options.extended ? 'ere' : 'bre',
    whole: null,
  };
  const index = regexes.regexes.length;
  if (regex.pattern !== '') return { index, compiled: regexes.add(regex), span };
  regexes.regexes.push(regex);
  if (script.system === 'gnu' && (traits.ignoreCase || traits.multiline)) {
    throw script.refusal('An empty regex stands for the last one, so it takes no `I` or `M`.', [
      span[0] - 1,
      script.at,
    ]);
  }
  return { index, compiled: null, span };
}
