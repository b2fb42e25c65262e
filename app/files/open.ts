/** Opens a file as the subject. A refusal leaves the subject alone, and the old one stays under My work. */
import type { Text } from '@codemirror/state';
import type { FileEncoding } from '../../engine/command/check/around/bytes.ts';
import { APP_LIMITS } from '../limits.ts';
import { dismiss, type Notice, notify } from '../notices.ts';
import { getSubject } from '../storage/indexedDb.ts';
import { keyOf } from '../storage/largeSubjects.ts';
import { changeDesk } from '../storage/openWork.ts';
import { rereadFile, takeFile } from '../work/desk.ts';
import { useWork } from '../work/store.ts';
import { type OpenFile, toText } from '../work/work.ts';
import { detectEncoding, hasMark } from './detect.ts';
import { decode } from './encodings.ts';
import type { Decoding } from './guess.ts';
import { type GzipFault, gunzip, isGzip } from './gunzip.ts';
import { keyOfBytes } from './keyOfBytes.ts';

const TOPIC = 'subject';
const REMARKS = {
  'byte-order mark': 'mark',
  valid: undefined,
  guess: 'guess',
  'close call': 'guess',
  binary: undefined,
} as const;

const WARNINGS: Record<Exclude<GzipFault, 'too large'>, string> = {
  'cut off': 'is cut off. The text before the cut is shown.',
  damaged: 'is damaged. What could be unpacked is shown, and some of it may be wrong.',
  'bad checksum': 'does not agree with its checksum. Some of the text may be wrong or missing.',
  'extra bytes': 'has other bytes after its gzip data. They are left out, as `zcat` leaves them out.',
};

/** By the file's key. */
const closeCalls = new Map<string, Decoding[]>();

/** The encodings to choose from, if the file's was too close to call. */
export function readingsOf({ key }: OpenFile): Decoding[] | undefined {
  return closeCalls.get(key);
}

/** How the file's bytes differ from its text. Null if it is plain UTF-8, which the real tools read as it is shown. */
export function encodingOf({ encoding, remark, content }: OpenFile): FileEncoding | null {
  const isMarked = content instanceof Uint8Array ? hasMark(content, encoding) : remark === 'mark';
  return encoding !== 'utf-8' || isMarked || remark === 'unreadable' ? { encoding, hasMark: isMarked } : null;
}

function read(bytes: Uint8Array, encoding: string, usual?: OpenFile['remark']): [Text, OpenFile['remark']] {
  const text = decode(bytes, encoding);
  return [toText(text), text.includes('\ufffd') ? 'unreadable' : usual];
}

const megabytes = (bytes: number): string => `${Math.ceil(bytes / 1e5) / 10} MB`;

/** A string is the reason why there is none. */
async function contentOf(file: File): Promise<{ bytes: Uint8Array; warning?: string } | string> {
  const limit = APP_LIMITS.subject;
  if (file.size > limit) return `it is ${megabytes(file.size)}, and the limit is ${megabytes(limit)}`;
  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) return 'it could not be read. It may be a folder';
  const packed = new Uint8Array(buffer);
  if (!isGzip(packed)) return { bytes: packed };
  const { bytes, fault } = gunzip(packed, limit);
  if (fault === 'too large') return `it unpacks to more than the limit of ${megabytes(limit)}`;
  if (fault && bytes.length === 0) return 'it is a damaged gzip file';
  // The copy lets go of the room that was not filled.
  return { bytes: bytes.slice(), warning: fault ? WARNINGS[fault] : undefined };
}

let latest: File | undefined;

export async function openFile(file: File): Promise<void> {
  latest = file;
  const { name } = file;
  const refuse = (reason: string, action?: Notice['action']): void =>
    notify(TOPIC, 'problem', `\`${name}\` was not opened: ${reason}.`, action);
  const content = await contentOf(file);
  // A large file may be read after a small one that was chosen later.
  if (file !== latest) return;
  if (typeof content === 'string') return refuse(content);
  const { bytes, warning } = content;
  const detection = detectEncoding(bytes);
  if (detection.basis === 'unreadable') return refuse(detection.reason);

  const open = (): void => {
    const { basis, encoding } = detection;
    const [text, remark] = read(bytes, encoding, REMARKS[basis]);
    const [content, key] = basis === 'valid' ? [text, keyOf(text)] : [bytes, keyOfBytes(bytes)];
    if (basis === 'close call') closeCalls.set(key, detection.readings);
    changeDesk(takeFile, text, {
      name,
      encoding,
      remark,
      isDamaged: warning ? true : undefined,
      content,
      key,
    });
    if (warning) notify(TOPIC, 'problem', `\`${name}\` ${warning}`);
    else dismiss(TOPIC);
  };
  if (detection.basis === 'binary') refuse(detection.reason, { label: 'Open anyway', run: open });
  else open();
}

export async function reopenAs(file: OpenFile, encoding: string): Promise<void> {
  const kept = file.content ?? (await getSubject(file.key));
  if (useWork.getState().file !== file) return;
  if (kept === undefined)
    return notify(
      TOPIC,
      'problem',
      `The browser no longer has the bytes of \`${file.name}\`. Open the file again to choose another encoding.`,
    );
  const content = typeof kept === 'string' ? toText(kept) : (kept as Uint8Array | Text);
  const bytes = content instanceof Uint8Array ? content : new TextEncoder().encode(content.toString());
  const [text, remark] = read(bytes, encoding);
  changeDesk(rereadFile, text, { ...file, encoding, remark, content });
}
