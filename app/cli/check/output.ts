/** Puts the report on a file into the two formats, and says at the end what was covered. */
import type { ScriptProblem } from '../../../engine/command/check/report/index.ts';
import { list, type Message, msg, plural, sentences, type Slot, word } from '../../../engine/message.ts';
import type { Span } from '../../../engine/span.ts';
import { type System, SYSTEM_NAMES } from '../../../engine/systems/tools.ts';
import { INVISIBLE, visible } from '../../words/visible.ts';
import { SYSTEMS } from '../../work/work.ts';

/** Lines and columns count from 1, and a column is a character. The end is just after the last character. */
export interface Place {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** One item of the JSON. */
export interface Entry extends Place, Pick<ScriptProblem, 'severity' | 'code' | 'systems'> {
  file: string;
  message: string;
  example?: { input: string; message: string };
  fixes: { label: string; isSafe: boolean; edits: (Place & { text: string })[] }[];
  link?: string;
}

export function placesIn(text: string): (span: Span) => Place {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  const find = (at: number): [line: number, column: number] => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= at) low = middle;
      else high = middle;
    }
    return [low + 1, [...text.slice(starts[low], at)].length + 1];
  };
  return (span) => {
    const [[line, column], [endLine, endColumn]] = span.map(find);
    return { line, column, endLine, endColumn };
  };
}

export function entryOf(file: string, problem: ScriptProblem, placeOf: (span: Span) => Place): Entry {
  const { span, severity, code, message, systems, example, fixes } = problem;
  return {
    ...{ file, ...placeOf(span ?? [0, 0]), severity, code, message: word(message), systems },
    ...(example && { example: { input: example.input, message: word(example.message) } }),
    fixes: fixes
      .filter(({ edits }) => edits.every(({ variable }) => variable === undefined))
      .map(({ label, isSafe, edits }) => ({
        ...{ label: word(label), isSafe },
        edits: edits.map(({ span, text }) => ({ ...placeOf(span), text })),
      })),
  };
}

/** A script's text, or a file's name, must not be able to move a terminal's cursor or begin a line of its own. */
export const asLine = (text: Slot): string => `${visible(word(text))}\n`;

export function asText({ file, line, column, severity, message, code, example, link }: Entry): string {
  const details = [example?.message, link].flatMap((text) => (text ? `    ${text}` : []));
  return [`${file}:${line}:${column}: ${severity}: ${message} [${code}]`, ...details].map(asLine).join('');
}

/** One line for each entry. JSON itself escapes only the controls of ASCII. */
export function asJson(entry: Entry): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(entry).replace(INVISIBLE, (char) => char.split('').map(escaped).join(''));
}

export interface Tally {
  files: number;
  tools: Set<string>;
  systems: Set<System>;
  severities: Record<Entry['severity'], number>;
  /** `place` is `file:line`, or a whole file. */
  skipped: { name: string | null; place: string }[];
}

const MOST_NAMED = 3;

export function summaryOf({ files, tools, systems, severities, skipped }: Tally): Message {
  const { error, warning, info } = severities;
  const counts = [
    plural(error, msg`${error} error`, msg`${error} errors`),
    plural(warning, msg`${warning} warning`, msg`${warning} warnings`),
    plural(info, msg`${info} note`, msg`${info} notes`),
  ].filter(({ count }) => count);
  const where = plural(files, msg`${files} file`, msg`${files} files`);
  const [names, targets] = [
    list([...tools].sort()),
    list(SYSTEMS.filter((system) => systems.has(system)).map((system) => SYSTEM_NAMES[system])),
  ];
  const found = counts.length > 0 ? list(counts) : msg`no problems`;
  const named: Slot[] = skipped
    .slice(0, MOST_NAMED)
    .map(({ name, place }) => (name ? msg`${name} at ${place}` : place));
  const more = skipped.length - named.length;
  return sentences(
    files === 0
      ? msg`No shell script, Dockerfile, Makefile or workflow was checked.`
      : tools.size === 0
        ? msg`Read ${where}, but compared no text tool: ${found}.`
        : msg`Checked ${names} in ${where}, for ${targets}: ${found}.`,
    skipped.length === 0
      ? files > 0 && msg`Nothing was skipped.`
      : more > 0
        ? msg`Skipped ${list(named, 'comma')} and ${more} more (--verbose lists them).`
        : msg`Skipped ${list(named)}.`,
  );
}
