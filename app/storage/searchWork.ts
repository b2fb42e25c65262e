/** Searches My work. The query is plain text, since the work that is looked for is full of regexes. */
import { PREVIEW } from './autosave.ts';
import type { ListedWork } from './myWork.ts';

/** How much of a line is shown before the word that was found in it. */
const LEAD = 20;

const ACCENTS = '[\\u0300-\\u036f]*';
const withoutAccents = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize();

/** Letters that differ only in an accent or a stroke, and the quotes that a keyboard may turn into one another. */
const ALIKE = ["'’‘", '"“”', 'oø', 'lł', 'dđ', 'iı'].flatMap(([plain, ...others]) =>
  others.map((char) => [plain, char]),
);
for (const [from, to] of [
  [0xc0, 0x4ff],
  [0x1e00, 0x1fff],
]) {
  for (let code = from; code <= to; code++) {
    const char = String.fromCharCode(code);
    const plain = withoutAccents(char).toLowerCase();
    if (plain.length === 1 && plain !== char.toLowerCase()) ALIKE.push([plain, char]);
  }
}

/** The subject is searched as it is, so that a place in it stays true and a large one is not copied. */
function anyLike(char: string): string {
  const plain = ALIKE.find(([, other]) => other === char)?.[0] ?? char;
  const others = ALIKE.flatMap(([one, other]) => (one === plain ? other : []));
  return `[${plain.replace(/[\\^[\]-]/, '\\$&')}${others.join('')}]${ACCENTS}`;
}

function wordsOf(query: string): RegExp[] {
  const words = withoutAccents(query.toLowerCase()).split(/\s+/).filter(Boolean);
  return words.map((word) => new RegExp(Array.from(word, anyLike).join(''), 'iu'));
}

function previewAt(subject: string, at: number): string {
  const lead = subject
    .slice(Math.max(0, at - LEAD), at)
    .split('\n')
    .at(-1)!;
  const from = at - lead.length;
  return (from > 0 ? '…' : '') + subject.slice(from, from + PREVIEW).replace(/^\p{Cs}|\p{Cs}$/gu, '');
}

/** The pieces that hold every word of the query, whatever its case and accents. One that is found by its subject shows that place. */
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
    const fields = [title, note, command ?? pattern, listed.fileName, listed.exerciseForm?.text].join('\n');
    const missing = words.filter((word) => !word.test(fields));
    const subject = missing.length > 0 ? ((await listed.readSubject()) ?? listed.subjectStart) : '';
    const places = missing.map((word) => subject.search(word));
    if (places.includes(-1)) continue;
    found.push(places.length > 0 ? { ...listed, subjectStart: previewAt(subject, places[0]) } : listed);
  }
  return found;
}
