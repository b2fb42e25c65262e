/** Opens a file as the subject. A refusal leaves the subject alone, and the old one stays under My work. */
import type { Text } from '@codemirror/state';
import type { FileEncoding } from '../../engine/command/check/around/bytes.ts';
import { type Message, msg } from '../../engine/message.ts';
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

const WARNINGS: Record<Exclude<GzipFault, 'too large'>, (name: string) => Message> = {
  'cut off': (name) => msg`\`${name}\` is incomplete. The text is shown up to the point where the file ends.`,
  damaged: (name) =>
    msg`\`${name}\` is damaged. The part that could be decompressed is shown, and some of it may be wrong.`,
  'bad checksum': (name) => msg`\`${name}\` has a wrong checksum. Some of the text may be wrong or missing.`,
  'extra bytes': (name) =>
    msg`\`${name}\` has extra bytes after its gzip data. Leftmost ignores them, as \`zcat\` does.`,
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

const megabytes = (bytes: number): number => Math.ceil(bytes / 1e5) / 10;

/** A message is the reason why there is none. */
async function contentOf(file: File): Promise<{ bytes: Uint8Array; warning?: Message } | Message> {
  const limit = APP_LIMITS.subject;
  if (file.size > limit)
    return msg`it is ${megabytes(file.size)} MB, and the limit is ${megabytes(limit)} MB`;
  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) return msg`it could not be read. It may be a folder`;
  const packed = new Uint8Array(buffer);
  if (!isGzip(packed)) return { bytes: packed };
  const { bytes, fault } = gunzip(packed, limit);
  if (fault === 'too large') return msg`its decompressed size is over the limit of ${megabytes(limit)} MB`;
  if (fault && bytes.length === 0) return msg`it is a damaged gzip file`;
  // The copy lets go of the room that was not filled.
  return { bytes: bytes.slice(), warning: fault ? WARNINGS[fault](file.name) : undefined };
}

let latest: File | undefined;

export async function openFile(file: File): Promise<void> {
  latest = file;
  const { name } = file;
  const refuse = (reason: Message, action?: Notice['action']): void =>
    notify(TOPIC, 'problem', msg`\`${name}\` was not opened: ${reason}.`, action);
  const content = await contentOf(file);
  // A large file may be read after a small one that was chosen later.
  if (file !== latest) return;
  if (!('bytes' in content)) return refuse(content);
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
    if (warning) notify(TOPIC, 'problem', warning);
    else dismiss(TOPIC);
  };
  if (detection.basis === 'binary') refuse(detection.reason, { label: msg`Open anyway`, run: open });
  else open();
}

export async function reopenAs(file: OpenFile, encoding: string): Promise<void> {
  const kept = file.content ?? (await getSubject(file.key));
  if (useWork.getState().file !== file) return;
  if (kept === undefined)
    return notify(
      TOPIC,
      'problem',
      msg`The browser no longer has the bytes of \`${file.name}\`. Open the file again to choose another encoding.`,
    );
  const content = typeof kept === 'string' ? toText(kept) : (kept as Uint8Array | Text);
  const bytes = content instanceof Uint8Array ? content : new TextEncoder().encode(content.toString());
  const [text, remark] = read(bytes, encoding);
  changeDesk(rereadFile, text, { ...file, encoding, remark, content });
}
