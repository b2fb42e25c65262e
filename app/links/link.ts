/** Work to and from a URL fragment. docs/links.md describes the format. */
import { list, type Message, msg } from '../../engine/message.ts';
import { APP_LIMITS } from '../limits.ts';
import type { LinkedExercise } from '../work/desk.ts';
import { FIRST_MATCH, type Work } from '../work/work.ts';
import { toBase64 } from './base64.ts';
import { FORMAT_VERSION, fromRecord, toRecord, type WorkRecord } from './record.ts';

const LONGEST_PLAIN_LINK = 1500;
const PREFIX = `#v=${FORMAT_VERSION}`;

export type LinkContent =
  | { kind: 'work'; work: Work; warning?: Message }
  | { kind: 'lesson'; id: string; exercise?: LinkedExercise }
  | { kind: 'refused'; message: Message };

type Pair = [key: string, value: string];

function sizeOf(pairs: Pair[]): number {
  return pairs.reduce((size, [key, value]) => size + key.length + value.length, 0);
}

/** Chat programs take a final dot, star, dash or underscore for punctuation, and leave it out of the link. */
function withSafeEnd(hash: string): string {
  return hash.replace(/[.*_-]$/, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** UTF-8 to base64url of a zlib stream, whose checksum shows damage. `inflate.ts` reads it again. */
async function pack(utf8: Uint8Array<ArrayBuffer>): Promise<string> {
  const stream = new Response(utf8).body!.pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  return toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function writeRecord(record: WorkRecord): Promise<string | null> {
  const pairs = Object.entries(record).flatMap(([key, values]) =>
    [values].flat().map((value): Pair => [key, value]),
  );
  const size = sizeOf(pairs);
  // Percent-encoding goes through UTF-8, which has no way to write half of a surrogate pair.
  if (size <= LONGEST_PLAIN_LINK && !pairs.some(([, value]) => /\p{Cs}/u.test(value))) {
    // `len` comes early, so that it is still there when the end of the link is not.
    const plain = `${PREFIX}&${new URLSearchParams([['len', String(size)], ...pairs])}`;
    if (plain.length <= LONGEST_PLAIN_LINK) return withSafeEnd(plain);
  }
  return writePacked(PREFIX, record);
}

async function writePacked(start: string, record: WorkRecord): Promise<string | null> {
  const json = new TextEncoder().encode(JSON.stringify(record));
  if (json.length > APP_LIMITS.inflatedLinkBytes) return null;
  const packed = withSafeEnd(`${start}&z=${await pack(json)}`);
  return packed.length <= APP_LIMITS.linkLength ? packed : null;
}

export interface WrittenLink {
  /** Null when even the work without its subject is too large. */
  hash: string | null;
  hasSubject: boolean;
}

/** `subject` is null when the caller already knows that it is too long. */
export async function writeLink(work: Omit<Work, 'subject'>, subject: string | null): Promise<WrittenLink> {
  const hash = subject === null ? null : await writeRecord(toRecord({ ...work, subject }));
  if (hash) return { hash, hasSubject: true };
  return {
    hash: await writeRecord(toRecord({ ...work, subject: '', focus: FIRST_MATCH, step: null })),
    hasSubject: false,
  };
}

export function lessonLink(id: string): string {
  return `${PREFIX}&lesson=${id}`;
}

/** An exercise that a user has made goes by this id. A release from before those says that it has no such lesson. */
export const SHARED_LESSON = 'shared';

export const writeExerciseLink = (record: WorkRecord): Promise<string | null> =>
  writePacked(lessonLink(SHARED_LESSON), record);

const DAMAGED = msg`This link is damaged or cut off, so it could not be opened. Ask for it again.`;
const NOT_LOADED = msg`This link has not been opened yet. Reload the page to open it.`;
const CUT = msg`This link looks cut off or damaged. Leftmost shows the part that it could read.`;
const GROWN = msg`This link contains more text than when it was made, so something was added or changed. Check the pattern and the subject.`;
const UNCHECKED = msg(
  'This link was changed after it was made. It has no `len`, so Leftmost cannot tell whether it restored the link correctly. Check the pattern and the subject.',
);

interface Decoded {
  opened: LinkContent;
  /** `confirmed` by `len` or the checksum. A link with neither is at best `plausible`. */
  verdict: 'confirmed' | 'plausible' | 'damaged';
}

const UNREADABLE: Decoded = { opened: { kind: 'refused', message: DAMAGED }, verdict: 'damaged' };
const refused = (message: Message): Decoded => ({
  opened: { kind: 'refused', message },
  verdict: 'plausible',
});

function workOf(record: Record<string, unknown>, verdict: Decoded['verdict'], warning?: Message): Decoded {
  const { work, unreadable } = fromRecord(record);
  const keys = list(
    unreadable.map((key) => `\`${key}\``),
    'comma',
  );
  if (unreadable.length > 0)
    warning ??= msg`This link is damaged: the value of ${keys} is not valid, so the default is used.`;
  return { opened: warning ? { kind: 'work', work, warning } : { kind: 'work', work }, verdict };
}

function hasBrokenEscape(text: string): boolean {
  try {
    for (const [run] of text.matchAll(/(%[\da-f]{2})+/gi)) decodeURIComponent(run);
    return /%[\da-f]$/i.test(text);
  } catch {
    return true;
  }
}

function readPlain(text: string, params: URLSearchParams): Decoded {
  const keys = [...new Set(params.keys())];
  const record = Object.fromEntries(keys.map((key) => [key, params.getAll(key)]));
  const size = sizeOf([...params].filter(([key]) => key !== 'v' && key !== 'len'));
  const promised = params.get('len');
  if (size === 0 && promised !== null && promised !== '0') return UNREADABLE;
  if (hasBrokenEscape(text) || size < Number(promised) || (promised !== null && text.endsWith('%')))
    return workOf(record, 'damaged', CUT);
  if (promised !== null)
    return size === Number(promised) ? workOf(record, 'confirmed') : workOf(record, 'damaged', GROWN);
  if (keys.every((key) => /^[\w.-]*$/.test(key))) return workOf(record, 'plausible');
  return params.has('p') ? workOf(record, 'damaged', CUT) : UNREADABLE;
}

function exerciseOf(record: Record<string, unknown>, packed: string): Decoded {
  const hash = withSafeEnd(`${lessonLink(SHARED_LESSON)}&z=${packed.replace(/\s/g, '')}`);
  return { opened: { kind: 'lesson', id: SHARED_LESSON, exercise: { hash, record } }, verdict: 'confirmed' };
}

async function readPacked(packed: string, isExercise = false): Promise<Decoded> {
  const inflate = await import('./inflate.ts').catch(() => null);
  if (!inflate) return refused(NOT_LOADED);
  const unpacked = inflate.unpack(packed, APP_LIMITS.inflatedLinkBytes);
  if (unpacked === 'too large')
    return refused(
      msg`This link was not opened, because its decompressed size is over the limit of ${APP_LIMITS.inflatedLinkBytes} bytes.`,
    );
  try {
    const record: unknown = typeof unpacked === 'string' ? null : JSON.parse(unpacked.text);
    const isRecord = typeof record === 'object' && record !== null && !Array.isArray(record);
    if (!isRecord) return UNREADABLE;
    const fields = record as Record<string, unknown>;
    return isExercise ? exerciseOf(fields, packed) : workOf(fields, 'confirmed');
  } catch {
    return UNREADABLE;
  }
}

async function readAsWritten(text: string): Promise<Decoded> {
  const params = new URLSearchParams(text);
  const version = params.get('v') ?? (params.has('p') ? '1' : '');
  if (!/^[1-9]\d*$/.test(version)) return UNREADABLE;
  if (Number(version) > FORMAT_VERSION) {
    return refused(
      msg`This link was made by a newer version of Leftmost (format ${version.slice(0, 9)}). Update Leftmost to open it.`,
    );
  }
  // Cut off so early that not even `len` or `z` is whole.
  if (/^v=1&(l|le|len=?|z)?$/.test(text)) return UNREADABLE;
  const [id, packed] = [params.get('lesson'), params.get('z')];
  if (id === SHARED_LESSON) return packed ? readPacked(packed, true) : UNREADABLE;
  if (id !== null)
    return { opened: { kind: 'lesson', id }, verdict: /^[a-z\d-]*$/.test(id) ? 'confirmed' : 'damaged' };
  return packed === null ? readPlain(text, params) : readPacked(packed);
}

/** A damaged link opens without a word if a repair is confirmed. Otherwise it warns, or is refused. */
export async function readLink(hash: string): Promise<LinkContent> {
  const text = hash.replace(/^#/, '');
  const written = await readAsWritten(text);
  const repairs = written.verdict === 'damaged' && (await import('./mangledLinks.ts').catch(() => null));
  if (!repairs) return written.opened;
  for (const repaired of new Set(repairs.repairsOf(text))) {
    const { opened, verdict } = await readAsWritten(repaired);
    if (verdict === 'confirmed') return opened;
  }
  const { opened } = await readAsWritten(repairs.withKeysRestored(text));
  return opened.kind === 'work' ? { warning: UNCHECKED, ...opened } : opened;
}

const BEFORE_FRAGMENT = /^[<("']?((https?:\/\/)?[\w.:[\]-]+(\/.*)?)?$/;
const FRAGMENT = /(?:#|%23)(?=v(?:=|%3D)\w+(?:&|%26)|p=.)/i;

/** The fragment, if `text` is a Leftmost link from any host and nothing else. Mail may have wrapped or bracketed it. */
export function linkIn(text: string): string | null {
  const mark = FRAGMENT.exec(text);
  if (!mark) return null;
  const before = text
    .slice(0, mark.index)
    .replace(/\s*\n\s*/g, '')
    .trim();
  const isAddress = BEFORE_FRAGMENT.test(before) && !before.includes(' ');
  return isAddress ? `#${text.slice(mark.index + mark[0].length).trim()}` : null;
}
