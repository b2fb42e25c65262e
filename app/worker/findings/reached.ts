/** The text that reaches one regex of a command. */
import { reachOf } from '../../../engine/command/line/inside.ts';
import type { CommandSource } from '../../../engine/command/line/read.ts';
import type { Message } from '../../../engine/message.ts';
import { commandOf } from './commandOf.ts';
import { finding, type Steps } from './finding.ts';

export interface Reached {
  /** Null when it is the subject, line for line. */
  text: string | null;
  /** For each line of the text, the line of the subject that it came from. */
  origins: Int32Array;
  /** Set when the regex is tried on texts of several lines. They are shown one at a time. */
  pieces: { index: number; count: number } | null;
  caveat: Message | null;
}

export default finding(
  'text',
  function* ({ analysis }, input: CommandSource & { regex: number; piece: number }): Steps<Reached> {
    const { subject } = analysis;
    const command = commandOf(analysis, input);
    const regex = command.regexes[input.regex];
    const { texts, caveat } = regex?.upstream
      ? yield* reachOf(command, regex, subject)
      : { texts: null, caveat: null };
    if (!texts) return { text: null, origins: new Int32Array(), pieces: null, caveat };
    if (texts.some(({ text }) => text.includes('\n'))) {
      const index = Math.min(input.piece, texts.length - 1);
      const { text, origin } = texts[index];
      return { text, origins: Int32Array.of(origin), pieces: { index, count: texts.length }, caveat };
    }
    yield;
    // A last line that is empty needs its newline to be a line.
    const text = texts.map(({ text }) => text).join('\n') + (texts.at(-1)?.text === '' ? '\n' : '');
    const isSubject = text === subject || `${text}\n` === subject;
    const origins = Int32Array.from(isSubject ? [] : texts, ({ origin }) => origin);
    return { text: isSubject ? null : text, origins, pieces: null, caveat };
  },
);
