/** The few lines of the input and of the output that Markdown shows. */
import { list, type Message, msg, plural } from '../../../engine/message.ts';
import { splitsPair } from '../../../engine/text.ts';
import { inWords, t } from '../../locales/words.ts';
import { lineCount } from '../../words/visible.ts';
import type { OpenWork, TestLine } from '../../work/work.ts';
import type { Page } from '../../worker/analysis/paging.ts';
import { isShort } from './outcome.ts';
import { blockText, codeBlock, codeSpan } from './syntax.ts';

const CHOSEN_LINES = 6;
const OUTPUT_LINES = 10;
const LONGEST = { line: 300, quoted: 80 };

function cut(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - Number(splitsPair(text, most)))}…`;
}

/** The user's text within a sentence. */
export const quoted = (text: string): string =>
  text === '' ? t`(empty)` : codeSpan(cut(text, LONGEST.quoted));

/** A caption over a block. The caption also says if the block is not the text character for character. */
export function captioned(caption: Message, text: string, language?: string): string[] {
  const remark = blockText(text) !== text && msg`Invisible characters are written by name, as in ‹CR›.`;
  return [remark ? `${inWords(caption)} _${inWords(remark)}_` : inWords(caption), codeBlock(text, language)];
}

const blockOf = (caption: Message, lines: string[]): string[] =>
  captioned(caption, lines.map((line) => cut(line, LONGEST.line)).join('\n'));

/** The numbers of the lines to show: all of a short subject, or else the first of `wanted`, or else its beginning. */
export function chooseLines(work: OpenWork, wanted: readonly number[]): number[] {
  const count = lineCount(work.subject);
  const first = (length: number): number[] => Array.from({ length }, (_, i) => i + 1);
  if (isShort(work)) return first(count);
  const useful = [...new Set(wanted)].filter((line) => line >= 1 && line <= count);
  return (useful.length > 0 ? useful : first(CHOSEN_LINES)).slice(0, CHOSEN_LINES).sort((a, b) => a - b);
}

export function debuggedLine({ debugged, tests }: OpenWork): TestLine | undefined {
  return typeof debugged?.line === 'number' ? tests[debugged.line] : debugged?.line;
}

/** Empty unless a line is in the debugger. Only a test says whether it must match. */
export function debuggedPart(work: OpenWork): string[] {
  const line = debuggedLine(work);
  if (!line) return [];
  const ofTest = line.mustMatch
    ? msg`**Line in the debugger** (it must match)`
    : msg`**Line in the debugger** (it must not match)`;
  return blockOf(work.tests.includes(line) ? ofTest : msg`**Line in the debugger**`, line.text.split('\n'));
}

export function inputPart({ subject }: OpenWork, lines: readonly number[]): string[] {
  const count = lineCount(subject);
  if (count === 0) return [t`**Input:** none`];
  // The list's own commas would run into those of a number.
  const numbers = list(lines.map(String));
  const caption =
    lines.length === count
      ? msg`**Input**`
      : plural(
          lines.length,
          msg`**Input** (line ${numbers} of ${count})`,
          msg`**Input** (lines ${numbers} of ${count})`,
        );
  return blockOf(
    caption,
    lines.map((number) => subject.line(number).text),
  );
}

/** `caption` is told how many lines are shown, and whether those are all. */
export function outputPart(
  { lines, hasMore }: Page,
  caption: (shown: number, isAll: boolean) => Message,
): string[] {
  const shown = lines.slice(0, OUTPUT_LINES).map(({ text }) => text);
  return blockOf(caption(shown.length, !hasMore && shown.length === lines.length), shown);
}
