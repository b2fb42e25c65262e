/** Every text that a link holds, by name. It is read from the link's own record, so no new key can go unlisted. */
import { type Message, msg, plural } from '../../engine/message.ts';
import { toRecord } from '../links/record.ts';
import { lineCount } from '../words/visible.ts';
import type { OpenWork } from '../work/work.ts';

export interface Content {
  key: string;
  /** For a sentence that lists them. */
  name: Message;
  texts: string[];
  /** The page does not show it, so the user may have forgotten it. */
  isHidden: boolean;
}

/** The keys that hold a choice or a number, and nothing that the user wrote. */
const SETTINGS = new Set(
  `system syntax dialect locale flags which vssyntax vsdialect vslocale vsflags m at step view rx
   tab max flow stage output line matches debugm debugat debugstep`.split(/\s+/),
);

function nameOf(key: string, count: number, { command, subject }: OpenWork): Message {
  const lines = lineCount(subject);
  const names: Partial<Record<string, Message>> = {
    title: msg`the title`,
    note: msg`the note`,
    p: command === null ? msg`the pattern` : msg`an earlier pattern`,
    c: msg`the command`,
    var: plural(count, msg`${count} variable or file`, msg`${count} variables or files`),
    s: plural(lines, msg`${lines} line of the subject`, msg`${lines} lines of the subject`),
    r: command === null ? msg`the replacement` : msg`an earlier replacement`,
    t: plural(count, msg`${count} test`, msg`${count} tests`),
    expect: msg`the expected results of the tests`,
    vs: msg`the second pattern`,
    debug: msg`the line in the debugger`,
  };
  return names[key] ?? msg`the text of ${key}`;
}

/** `hasSubject` is false for a link that leaves the subject out. */
export function contentsOf(work: OpenWork, hasSubject: boolean): Content[] {
  const record = toRecord({ ...work, subject: hasSubject ? work.subject.toString() : '' });
  const hidden = work.command === null ? ['c', 'var'] : ['p', 'r'];
  if (work.debugged) hidden.push('s');
  return Object.entries(record).flatMap(([key, value]) => {
    const values = [value].flat();
    // A number stands for one of the tests.
    if (SETTINGS.has(key) || (key === 'debug' && /^\d/.test(values[0]))) return [];
    const texts = key === 't' || key === 'debug' ? values.map((line) => line.slice('y:'.length)) : values;
    return { key, name: nameOf(key, values.length, work), texts, isHidden: hidden.includes(key) };
  });
}
