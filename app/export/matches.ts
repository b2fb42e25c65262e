import type { Groups } from '../worker/protocol.ts';

export type MatchFormat = 'json' | 'csv';

/** A spreadsheet runs a cell that begins like a formula. An apostrophe in front keeps it text. */
function cell(text: string): string {
  return `"${text.replace(/^(?=\s*[=+\-@]|[\t\r\n])/, "'").replaceAll('"', '""')}"`;
}

/** An unset group is null in JSON, and has no start, end or text in CSV. */
export function writeMatches(format: MatchFormat, subject: string, matches: Groups[]): string {
  if (format === 'json') {
    const entries = matches.map((groups) => ({
      groups: groups.map((span) => span && { start: span[0], end: span[1], text: subject.slice(...span) }),
    }));
    return `[\n${entries.map((entry) => `  ${JSON.stringify(entry)}`).join(',\n')}\n]\n`;
  }
  const rows = matches.flatMap((groups, index) =>
    groups.map(
      (span, group) =>
        `${index + 1},${group},${span ? `${span.join()},${cell(subject.slice(...span))}` : ',,'}`,
    ),
  );
  // The byte-order mark tells Excel that the file is UTF-8.
  return `\ufeff${['match,group,start,end,text', ...rows].join('\r\n')}\r\n`;
}
