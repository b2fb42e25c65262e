/** A file name pattern of the shell, in which `*` is any text and `?` any character. */
import { msg } from '../message.ts';
import type { Span } from '../span.ts';
import type { Context } from './context.ts';
import {
  type Finding,
  hunch,
  insert,
  labelFor,
  labelForPlain,
  type Sign,
  type Standing,
  warning,
  write,
} from './finding.ts';

const PART = /\[[!^]?[\w-]+\]|\{[\w.-]+(?:,[\w.-]+)+\}|\\\.|\*+|[\p{L}\d_ ?./:=@,#~%&'"<>-]/uy;
/** Markdown's bold text, which looks like a glob but means its stars. */
const BOLD = /(?<![\\.*\]])\*\*\p{L}[\p{L}\d :'-]*\*\*/u;
const MESSAGE = msg(
  'A regex is not a file name pattern: `*` repeats what is before it. To match any text, write `.*`.',
);

/** The parts of `text` as a glob, or null if it has anything that only a regex would. */
function partsOf(text: string): string[] | null {
  const parts: string[] = [];
  for (PART.lastIndex = 0; PART.lastIndex < text.length;) {
    const found = PART.exec(text);
    if (!found) return null;
    parts.push(found[0]);
  }
  return parts;
}

function translate(context: Context, part: string): string {
  if (part[0] === '*') return '.*';
  if (part[0] === '[' || part[0] === '\\') return part.replace(/^\[!/, '[^');
  if (part[0] !== '{') return part === '?' ? '.' : context.literal(part);
  return context.choice(context.literal(part.slice(1, -1)).split(','));
}

/** How much `glob` looks like one, and what would confirm it. */
function likeness(context: Context, glob: string): [Standing, Sign] | null {
  if (/^\*(\.|.+\*$)|[\w/-]{2}\*\.[\w{]|\/\*\//.test(glob)) return ['open', 'differs'];
  if (/^(\d{1,3}\.){1,3}\*(\.\*)+$|^(\d{1,3}\.){3}\*$/.test(glob)) return ['folded', 'differs'];
  if (glob.startsWith('*')) return [context.basic ? 'folded' : 'open', 'rescues'];
  if (/\.\*/.test(glob)) return null;
  if (/\w\*\\?\.\w/.test(glob)) return ['folded', 'differs'];
  // In `colou*r` and `zoo*` the star may be meant. A subject in which the letter does repeat says so.
  const [, last, next] = /[\p{L}\d]{2}[_-]?([\p{L}\d_/-])\*(.?)/u.exec(glob) ?? [];
  if (last && !glob.includes(`${last}${last}*`)) {
    if (next) return ['folded', 'gains'];
    return ['folded', context.sees(glob.slice(0, -1) + last) ? 'rescues' : 'differs'];
  }
  return /[*?]|\[!|\{/.test(glob) ? ['hunch', 'rescues'] : null;
}

export function* globs(context: Context): Iterable<Finding> {
  const { pattern } = context;
  const bold = BOLD.exec(pattern);
  if (bold) {
    const span: Span = [bold.index, bold.index + bold[0].length];
    const message = msg(
      'In a regex, `*` repeats what is before it. To match the `**` of bold text, write `\\*\\*`.',
    );
    return yield warning(
      'shell-glob',
      span,
      message,
      write(span, bold[0].replaceAll('*', '\\*'), labelForPlain('*')),
    );
  }
  const span: Span = [Number(pattern.startsWith('^')), pattern.length - Number(pattern.endsWith('$'))];
  const glob = context.source(span);
  const parts = partsOf(glob);
  const [standing, sign] = (parts && likeness(context, glob)) ?? [];
  const first = context.startingAt(span[0]);
  if (parts && standing && sign) {
    if (glob.startsWith('*') && first && context.isConfirmed(first)) return;
    const plain = write(span, parts.map((part) => translate(context, part)).join(''));
    const fix = glob.includes('{') ? context.withAlternation(plain) : plain;
    const message = glob.includes('*')
      ? MESSAGE
      : msg(
          'A regex is not a file name pattern: `.` matches any character, and `^` negates a bracket expression.',
        );
    const severity = standing === 'open' ? 'warning' : 'info';
    const isPlain = glob.startsWith('*') && !context.basic && context.sees('*');
    const second = isPlain ? write([span[0], span[0] + 1], '\\*', labelForPlain('*')) : undefined;
    return yield { code: 'shell-glob', span, severity, standing, message, fix: { ...fix, sign }, second };
  }

  // A star of the shell inside what is otherwise a regex.
  for (const node of context.all('char', 'repeat')) {
    const isStray = context.source(node) === '*' && context.pattern[node.span[1]] === '.';
    const at = node.span[1] - 1;
    if (isStray) yield warning('shell-glob', node.span, MESSAGE, write([at, at + 2], '.*\\.'));
    else if (node.type === 'repeat' && node.children[0].type === 'char' && pattern[at] === '*')
      yield hunch('shell-glob', node.operator, MESSAGE, insert(at, '.', labelFor('.*')), 'rescues');
  }
}
