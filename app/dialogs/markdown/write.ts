/** Work as Markdown, for an issue or a forum. */
import { msg } from '../../../engine/message.ts';
import { inWords } from '../../locales/words.ts';
import { type OpenWork, toText } from '../../work/work.ts';
import { commandBlocks } from './command.ts';
import { debuggedLine } from './excerpts.ts';
import type { Outcome } from './outcome.ts';
import { patternBlocks } from './pattern.ts';
import { link, quote, textLines } from './syntax.ts';

/** The work that Markdown runs. A pattern is tried on the line in the debugger, as it is on screen. */
export function workInView(work: OpenWork): OpenWork {
  const line = debuggedLine(work);
  return line && work.command === null
    ? { ...work, subject: toText(line.text), focus: work.debugged!.focus }
    : work;
}

/** `work` is from `workInView`. `url` is null for work that is too large for a link. */
export function markdownOf(work: OpenWork, outcome: Outcome, url: string | null, hasSubject = true): string {
  const title = textLines(work.title).join(' ');
  const label = hasSubject ? msg`Open it in Leftmost` : msg`Open it in Leftmost, without the input`;
  const blocks = [
    title && `### ${title}`,
    work.note.trim() && quote(work.note),
    ...(work.command === null ? patternBlocks(work, outcome) : commandBlocks(work, outcome)),
    url && link(inWords(label), url),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
