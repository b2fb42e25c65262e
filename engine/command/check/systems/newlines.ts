/** Whether the newlines that a rewrite adds can stand where the command does. */
import { type Message, msg } from '../../../message.ts';
import type { Command } from '../../line/read.ts';
import { type Form, Unportable } from '../../pipeline/forms.ts';
import type { Char } from '../../shell/traced.ts';

/** What the text before a command looks like, where a newline would not reach the tool as it is written. */
const PLACES: [before: RegExp, name: Message][] = [
  [/^\s*(- )?run: /m, msg('a workflow’s `run:`')],
  [/^\s*(@[a-z]+|([\d*][\d*/,-]*[ \t]+){3}[\w*/,-]+[ \t]+[\w*/,-]+)[ \t]/m, msg('a crontab')],
  [/(?<!<)<<-?\s*(\w+).*\n(?![^]*^\t*\1$)/m, msg('a here-document')],
];

function newlinesIn({ calls }: Command): Char[] {
  return calls.flatMap(({ own }) => own.flatMap(({ chars }) => chars.filter(({ text }) => text === '\n')));
}

export function newlineForms(original: Command, rewritten: Command): Form[] {
  const newlines = newlinesIn(rewritten);
  if (newlines.length <= newlinesIn(original).length) return [];
  return newlines.map(({ quoting, span }) => {
    const isReal = !quoting.includes('ansi');
    const place = isReal && PLACES.find(([before]) => before.test(rewritten.line.slice(0, span[0])));
    if (place)
      throw new Unportable(
        msg`The portable form needs a newline inside the script, but ${place[1]} cannot pass a newline unchanged. Move the command to a shell script.`,
      );
    return `newline in ${quoting.filter((level) => level !== 'bare').join(' ')}` as const;
  });
}
