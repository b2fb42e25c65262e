/** Searches My work. The query is plain text, since the work that is looked for is full of regexes. */
import { PREVIEW } from './autosave.ts';
import type { ListedWork } from './myWork.ts';

/** How much of a line is shown before the word that was found in it. */
const LEAD = 20;

function wordsOf(query: string): RegExp[] {
  const words = query.split(/\s+/).filter(Boolean);
  return words.map((word) => new RegExp(word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'iu'));
}

function previewAt(subject: string, at: number): string {
  const lead = subject
    .slice(Math.max(0, at - LEAD), at)
    .split('\n')
    .at(-1)!;
  const from = at - lead.length;
  return (from > 0 ? '…' : '') + subject.slice(from, from + PREVIEW).replace(/^\p{Cs}|\p{Cs}$/gu, '');
}

/** The pieces that hold every word of the query, in any case. One that is found by its subject shows that place. */
export async function searchWork(
  all: readonly ListedWork[],
  query: string,
  signal?: AbortSignal,
): Promise<ListedWork[]> {
  const words = wordsOf(query);
  const found: ListedWork[] = [];
  for (const listed of all) {
    if (signal?.aborted) break;
    const { title, note, command, pattern } = listed.work;
    const fields = [title, note, command ?? pattern, listed.fileName].join('\n');
    const missing = words.filter((word) => !word.test(fields));
    const subject = missing.length > 0 ? ((await listed.readSubject()) ?? listed.subjectStart) : '';
    const places = missing.map((word) => subject.search(word));
    if (places.includes(-1)) continue;
    found.push(places.length > 0 ? { ...listed, subjectStart: previewAt(subject, places[0]) } : listed);
  }
  return found;
}
