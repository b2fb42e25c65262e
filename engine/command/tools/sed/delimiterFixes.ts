/** Guesses at what was meant by a script in which the delimiter also stands in the text. */
import { msg } from '../../../message.ts';
import type { ArgumentFix, Problem } from '../../pipeline/problem.ts';
import type { SedCommand } from './commands.ts';
import type { SedScript } from './script.ts';

export function freeDelimiter(text: string): string | undefined {
  return [...'|#,@%:~'].find((char) => !text.includes(char));
}

/** Splits at each delimiter that is not escaped, and takes the escapes off the others. */
function partsOf(text: string, delimiter: string): string[] {
  const parts = [''];
  for (const token of text.match(/\\.|\[\^?[^\]\\]{1,3}\]|./gs) ?? []) {
    if (token === delimiter) parts.push('');
    else parts[parts.length - 1] += token === `\\${delimiter}` ? delimiter : token;
  }
  return parts;
}

/** What only a pattern would hold, and what only a replacement would. */
const OF_PATTERN = /\.[*+]|\[.+\]|\\[(){}+?.swb]|^\^/;
const OF_REPLACEMENT = /&|\\[1-9]/;
/** Text such as `root ` or `PATH=`, after which a path begins. */
const BEFORE_PATH = /[\s="']$/;

const firstWordOf = (part: string): string | undefined => /[a-z]\w+/i.exec(part.replace(/\\./g, ' '))?.[0];

/** How well the replacement could begin at `index`, by what would stand on each side. */
function scoreOf(parts: string[], index: number): number {
  const isScheme = (at: number): boolean => /\w\??:$/.test(parts[at] ?? '') && parts[at + 1] === '';
  if (isScheme(index - 1) || isScheme(index - 2) || (index === 1 && parts[0] === '')) return -Infinity;
  const [before, first] = [parts[index - 1], parts[index]];
  const word = firstWordOf(first);
  const signs: [holds: boolean, weight: number][] = [
    [parts.slice(index).some((part) => OF_PATTERN.test(part)), -8],
    [parts.slice(0, index).some((part) => OF_REPLACEMENT.test(part)), -8],
    [isScheme(index) || (first === '' && parts[index + 1] !== ''), 4],
    [first === parts[0] || (word !== undefined && word === firstWordOf(parts[0])), 2],
    [BEFORE_PATH.test(first) && index < parts.length - 1, 2],
    [BEFORE_PATH.test(before), -2],
    [before !== '^' && (OF_PATTERN.test(before) || before.endsWith('$')), 1],
  ];
  const score = signs.reduce((sum, [holds, weight]) => sum + (holds ? weight : 0), 0);
  // With no sign, cut near the middle, and rather before it: a path is more often put in than taken out.
  return score - Math.abs(index / parts.length - 0.49);
}

/** For the `s` at `start`, whose flags made no sense at `faultAt`. */
export function redelimitSubstitution(
  script: SedScript,
  start: number,
  faultAt: number = script.at,
): ArgumentFix | undefined {
  const delimiter = script.text[start + 1];
  const line = script.text.slice(start + 2, script.lineEnd(start));
  const ends = [...line.matchAll(/[;}]|$/g)]
    .map(({ index }) => index)
    .filter((end) => start + 2 + end > faultAt);
  for (const end of ends) {
    const parts = partsOf(line.slice(0, end), delimiter);
    const flags = parts.pop()!;
    const other = freeDelimiter(line.slice(0, end));
    if (parts.length < 3 || !/^[gpiImM\d\s]*$/.test(flags) || !other) continue;
    const cuts = parts.map((_, index) => index).slice(1);
    const [cut] = cuts.sort((a, b) => scoreOf(parts, b) - scoreOf(parts, a));
    const sides = [parts.slice(0, cut), parts.slice(cut)].map((side) => side.join(delimiter));
    const text = ['s', ...sides, flags].join(other);
    return script.fix(
      text.length > 48 ? msg`Use \`${other}\` as the delimiter` : msg`Write \`${text}\``,
      [start, start + 2 + end],
      text,
    );
  }
  return undefined;
}

/** For an `s` that runs, but only because the rest of a path, such as `www/html/`, passes for the flag `w`. */
export function strayWrite(script: SedScript, command: SedCommand): Problem | undefined {
  if (command.name !== 's' || !command.file) return undefined;
  const fileAt = command.span[1] - command.file.length;
  const delimiter = script.text[command.nameAt + 1];
  if (script.text[fileAt - 1] !== 'w' || command.file.startsWith(delimiter)) return undefined;
  const fix = redelimitSubstitution(script, command.nameAt, fileAt);
  const message = msg`A \`${delimiter}\` in the text ends this \`s\` too early, so \`w\` is read as a flag that writes to a file.`;
  return (
    fix && { code: 'delimiter-in-text', message, place: script.place([fileAt - 1, command.span[1]]), fix }
  );
}

/** For the address at `start`, such as `/usr/bin/`, after which the command made no sense. */
export function redelimitAddress(script: SedScript, start: number): ArgumentFix | undefined {
  const [, body] = /^\/([^;\n]*)\/(?= *!? *[dpq=]\s*[;}\n])/.exec(script.text.slice(start)) ?? [];
  const parts = partsOf(body ?? '', '/');
  const other = freeDelimiter(body ?? '');
  if (parts.length < 2 || !other || start + body.length < script.at - 1) return;
  const text = `\\${other}${parts.join('/')}${other}`;
  return script.fix(msg`Write \`${text}\``, [start, start + body.length + 2], text);
}
