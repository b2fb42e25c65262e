/** Whether the newlines that a rewrite adds can stand where the command does. */
import type { Command } from '../../line/read.ts';
import type { Char } from '../../shell/traced.ts';
import type { Form } from '../../portable/forms.ts';
import { Unportable } from './verdict.ts';

/** What the text before a command looks like, where a newline would not reach the tool as it is written. */
const PLACES: [before: RegExp, name: string][] = [
  [/^\s*RUN /m, 'a Dockerfile’s `RUN`'],
  [/^\s*(- )?run: /m, 'a workflow’s `run:`'],
  [/^[\w./%-]+:.*\n\t/m, 'a Makefile'],
  [/^\s*(@[a-z]+|([\d*][\d*/,-]*[ \t]+){3}[\w*/,-]+[ \t]+[\w*/,-]+)[ \t]/m, 'a crontab'],
  [/(?<!<)<<-?\s*(\w+).*\n(?![^]*^\t*\1$)/m, 'a here-document'],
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
        `The portable form needs a new line inside the script, which ${place[1]} would not pass on unchanged. Move the command to a shell script.`,
      );
    return `newline in ${quoting.filter((level) => level !== 'bare').join(' ')}` as const;
  });
}
