/** Splits a shell command line into words, without expanding anything. */
import { SED_ESCAPES } from './replacement.ts';

export interface Word {
  text: string;
  /** Whether the shell would have expanded a variable or a command in it. */
  expands: boolean;
}

const PART = /\s+|[|;&]+|'[^']*'|\$'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\\.|[^\s|;&'"\\$]+|\$/sy;
const EXPANSION = /\$[\w{(]|`/;

function unquote(part: string): string {
  if (part.startsWith("'")) return part.slice(1, -1);
  if (part.startsWith('"')) return part.slice(1, -1).replace(/\\\n|\\([$`"\\])/g, '$1');
  if (part.startsWith("$'")) {
    return part
      .slice(2, -1)
      .replace(/\\(.)/gs, (all, char: string) => SED_ESCAPES[char] ?? ('\\\'"'.includes(char) ? char : all));
  }
  return part.startsWith('\\') ? part.slice(1) : part;
}

/** The words of each command in a pipeline or a list. Null when a quote is left open. */
export function splitCommands(line: string): Word[][] | null {
  const commands: Word[][] = [[]];
  let word: Word | null = null;
  for (let at = 0; at < line.length; at = PART.lastIndex) {
    PART.lastIndex = at;
    const part = PART.exec(line)?.[0];
    if (part === undefined) return null;
    if (part === '\\\n') continue;
    if (/^[\s|;&]/.test(part)) {
      word = null;
      if (part.trim()) commands.push([]);
      continue;
    }
    if (!word) commands.at(-1)!.push((word = { text: '', expands: false }));
    word.text += unquote(part);
    const exposed =
      part === '$' ? line.slice(at, at + 2) : /^\$?'/.test(part) ? '' : part.replace(/\\./gs, '');
    word.expands ||= EXPANSION.test(exposed);
  }
  return commands;
}
