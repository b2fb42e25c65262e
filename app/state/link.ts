/** Work to and from a URL fragment. docs/links.md describes the format. */
import { formatCount } from '../../engine/limits.ts';
import { APP_LIMITS } from '../limits.ts';
import { pack, TooLarge, unpack } from './deflate.ts';
import { FORMAT_VERSION, fromRecord, toRecord, type WorkRecord } from './record.ts';
import { FIRST_MATCH, type Work } from './work.ts';

const LONGEST_PLAIN_LINK = 1500;
const PREFIX = `#v=${FORMAT_VERSION}`;

export type Opened =
  | { kind: 'work'; work: Work; warning?: string }
  | { kind: 'lesson'; id: string }
  | { kind: 'refused'; message: string };

type Pair = [key: string, value: string];

function sizeOf(pairs: Pair[]): number {
  return pairs.reduce((size, [key, value]) => size + key.length + value.length, 0);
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
    // Chat programs take a final dot or star for punctuation, and leave it out of the link.
    if (plain.length <= LONGEST_PLAIN_LINK)
      return plain.replace(/[.*_-]$/, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
  }
  const json = new TextEncoder().encode(JSON.stringify(record));
  if (json.length > APP_LIMITS.inflatedLinkBytes) return null;
  const packed = `${PREFIX}&z=${await pack(json)}`;
  return packed.length <= APP_LIMITS.linkLength ? packed : null;
}

export interface Link {
  /** Null when even the work without its subject is too large. */
  hash: string | null;
  hasSubject: boolean;
}

/** `subject` is null when the caller already knows that it is too long. */
export async function writeLink(work: Omit<Work, 'subject'>, subject: string | null): Promise<Link> {
  const hash = subject === null ? null : await writeRecord(toRecord({ ...work, subject }));
  if (hash) return { hash, hasSubject: true };
  return {
    hash: await writeRecord(toRecord({ ...work, subject: '', focus: FIRST_MATCH, step: null })),
    hasSubject: false,
  };
}

export function urlOf(hash: string): string {
  return new URL(hash, location.href).href;
}

export function lessonLink(id: string): string {
  return `${PREFIX}&lesson=${id}`;
}

const refused = (message: string): Opened => ({ kind: 'refused', message });
const DAMAGED = 'This link is damaged or cut off, so it could not be opened. Ask for it again.';

function opened(record: Record<string, unknown>, isCut: boolean): Opened {
  const { work, unreadable } = fromRecord(record);
  if (isCut)
    return {
      kind: 'work',
      work,
      warning: 'This link looks cut off or damaged. What it still holds is shown.',
    };
  if (unreadable.length === 0) return { kind: 'work', work };
  const keys = unreadable.map((key) => `\`${key}\``).join(', ');
  return {
    kind: 'work',
    work,
    warning: `This link is damaged: the value of ${keys} makes no sense, so the default is used.`,
  };
}

function hasBrokenEscape(text: string): boolean {
  try {
    for (const [run] of text.matchAll(/(%[\da-f]{2})+/gi)) decodeURIComponent(run);
    return /%[\da-f]$/i.test(text);
  } catch {
    return true;
  }
}

export async function readLink(hash: string): Promise<Opened> {
  const text = hash.replace(/^#/, '');
  const params = new URLSearchParams(text);
  const version = params.get('v') ?? (params.has('p') ? '1' : '');
  if (!/^[1-9]\d*$/.test(version)) return refused(DAMAGED);
  if (Number(version) > FORMAT_VERSION) {
    return refused(
      `This link was made by a newer version of Leftmost (format ${version.slice(0, 9)}). Update Leftmost to open it.`,
    );
  }
  // Cut off so early that not even `len` or `z` is whole.
  if (/^v=1&(l|le|len=?|z)?$/.test(text)) return refused(DAMAGED);
  if (params.has('lesson')) return { kind: 'lesson', id: params.get('lesson')! };

  if (!params.has('z')) {
    const size = sizeOf([...params].filter(([key]) => key !== 'v' && key !== 'len'));
    const promised = params.get('len');
    if (promised !== null && size === 0 && promised !== '0') return refused(DAMAGED);
    const record = Object.fromEntries([...new Set(params.keys())].map((key) => [key, params.getAll(key)]));
    return opened(
      record,
      size < Number(promised) || hasBrokenEscape(text) || (promised !== null && text.endsWith('%')),
    );
  }
  try {
    const record: unknown = JSON.parse(await unpack(params.get('z')!, APP_LIMITS.inflatedLinkBytes));
    const isRecord = typeof record === 'object' && record !== null && !Array.isArray(record);
    return isRecord ? opened(record as Record<string, unknown>, false) : refused(DAMAGED);
  } catch (error) {
    if (!(error instanceof TooLarge)) return refused(DAMAGED);
    return refused(
      `This link unpacks to more than the limit of ${formatCount(APP_LIMITS.inflatedLinkBytes)} bytes, so it was not opened.`,
    );
  }
}
