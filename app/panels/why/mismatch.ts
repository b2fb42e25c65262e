/** A cause in words: what the line has, what the pattern has, and what the eye would miss. */
import type { Text } from '@codemirror/state';
import type { Cause } from '../../../engine/explain/miss/causes.ts';
import type { Outline } from '../../../engine/explain/outline.ts';
import { type Message, msg, sentences, type Slot } from '../../../engine/message.ts';
import type { Span } from '../../../engine/span.ts';
import { codePointName } from '../../../engine/text.ts';
import { nameMark } from '../../words/marks.ts';
import { describeNode } from '../../words/meaning.ts';
import { excerpt, visible } from '../../words/visible.ts';
import type { MatchOptions } from '../../work/work.ts';

export interface Scene {
  subject: Text;
  pattern: string;
  outline: Outline;
  options: MatchOptions;
}

const LONGEST = 41;

const NAMES = new Map([
  [' ', msg`a space`],
  ['\t', msg`a tab`],
  ['\r', msg`a carriage return`],
]);

/** A blank at either end of a quotation would not be seen. */
export function code(source: Text | string, span: Span, most = LONGEST): Slot {
  const name = span[1] - span[0] === 1 && NAMES.get(String(source.slice(...span)));
  if (name) return name;
  const text = excerpt(source, span, most);
  if (/^ +$/.test(text)) return msg`${text.length} spaces`;
  return `\`${text.replace(/^ +| +$/g, (blanks) => '␣'.repeat(blanks.length))}\``;
}

/** Text that looks alike may differ in how an accent is written, or be of another alphabet. */
function remarkOn(before: string, after: string, wanted: string): Message | null {
  const [found = '', next = ''] = after;
  const [base, mark] = nameMark(found) ? [[...before].at(-1) ?? '', found] : [found, next];
  if (nameMark(mark) && /\p{L}/u.test(base))
    return msg`The line has “${base}” and then ${nameMark(mark)!}. They look like one character, but are two.`;
  const [plain, accent] = found.normalize('NFD');
  if (accent && nameMark(accent) && wanted.startsWith(plain + accent))
    return msg`The pattern has “${plain}” and then ${nameMark(accent)!}. They look like the line’s “${found}”, which is one character.`;
  const isForeign =
    found > '\x7f' && visible(found) === found && /^[!-~]/.test(wanted) && plain !== wanted[0];
  return isForeign
    ? msg`The “${found}” is ${codePointName(found.codePointAt(0)!)}, which is not ASCII.`
    : null;
}

function difference({ kind, text, pattern: part, nodes, repeats }: Cause, scene: Scene): Message {
  const { subject, pattern, outline, options } = scene;
  const [found, source, node] = [code(subject, text), code(pattern, part), outline[nodes[0]]];
  if (repeats)
    return kind === 'missing'
      ? msg`${source} needs ${code(subject, repeats)} again, and the line does not have it.`
      : msg`${source} needs ${code(subject, repeats)} again, and the line has ${found}.`;
  if (kind === 'extra') return msg`The line has ${found} where the pattern has nothing.`;
  if (node.type === 'assertion' && nodes[0] === nodes[1])
    return msg`The pattern needs ${describeNode(node, options)} at this place.`;
  if (kind === 'different') return msg`The line has ${found} where the pattern has ${source}.`;
  const line = subject.lineAt(text[0]);
  return line.length > 0 && text[0] === line.to
    ? msg`The line ends before ${source}.`
    : msg`The line has nothing where the pattern has ${source}.`;
}

export function describeCause(cause: Cause, scene: Scene): Message {
  const { subject, pattern, outline } = scene;
  const { at, refusing } = cause;
  const [line, node] = [subject.lineAt(at), outline[refusing]];
  const before = subject.sliceString(Math.max(line.from, at - 2), at);
  const after = subject.sliceString(at, Math.min(line.to, at + 4));
  const wanted = node.type === 'char' ? node.char + pattern.slice(node.span[1], node.span[1] + 2) : '';
  return sentences(difference(cause, scene), remarkOn(before, after, wanted));
}
