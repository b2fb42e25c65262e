/**
 * Writes text so that CommonMark and GitHub show it as it is. There are no tables: forums lack them, and parsers
 * disagree on a backslash before a bar in a cell.
 */
import { list, type Message } from '../../../engine/message.ts';
import { inWords } from '../../locales/words.ts';
import { proseParts } from '../../words/prose.ts';
import { visible } from '../../words/visible.ts';

/** What may begin markup anywhere, an address that would become a link, and what begins a block. */
const MARKUP = /[\\`*_[\]<>&|~#$@]|:(?=\S)|(?<=www)\.|^[-+=:]|(?<=^\d+)[.)]/gi;

const escaped = (text: string): string => text.replace(MARKUP, '\\$&');

/** The lines of running text. Joiners and other invisible letters stay, since some languages need them. */
export function textLines(text: string): string[] {
  return text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => escaped(line.replace(/[\p{Cc}\p{Cs}]/gu, ' ').trim()));
}

/** More backquotes than any run in the text. */
function fenceFor(text: string, least: number): string {
  const longest = [...text.matchAll(/`+/g)].reduce((most, [run]) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

/** Code within a line. `text` is not empty. */
export function codeSpan(text: string): string {
  const shown = visible(text);
  // A parser takes one space off each end, unless there are only spaces.
  const pad = /^[ `]|[ `]$/.test(shown) && /[^ ]/.test(shown) ? ' ' : '';
  const fence = fenceFor(shown, 1);
  return fence + pad + shown + pad + fence;
}

/** As the page shows it, but tabs and newlines stay. */
export const blockText = (text: string): string => text.replace(/[^\t\n]+/g, visible);

export function codeBlock(text: string, language = 'text'): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${blockText(text)}\n${fence}`;
}

export function quote(text: string): string {
  const lines = textLines(text);
  return lines.map((line, i) => (line ? `> ${line}${lines[i + 1] ? '  ' : ''}` : '>')).join('\n');
}

/** A message of the engine, whose slots may hold the user's text, and in which backquotes mark code. */
export function prose(message: Message | string): string {
  return proseParts(message)
    .map((part, i) => (i % 2 === 0 ? escaped(visible(part)) : codeSpan(part)))
    .join('');
}

/** Sentences that are Markdown already, with the language's space between them. */
export const paragraph = (...written: string[]): string => inWords(list(written, 'sentences'));

export const bullets = (items: readonly string[]): string => items.map((item) => `- ${item}`).join('\n');

export function link(label: string, url: string): string {
  const safe = url.replace(/[()<>\\ ]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
  return `[${escaped(label)}](${safe})`;
}
