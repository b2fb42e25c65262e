/** The file that My work exports and imports. docs/storage.md describes it, and no key ever changes its meaning. */
import { type Message, msg } from '../../engine/message.ts';
import { detectEncoding } from '../files/detect.ts';
import { decode, ENCODINGS } from '../files/encodings.ts';
import type { Progress } from '../learn/progress.ts';
import { APP_LIMITS } from '../limits.ts';
import { fromBase64, toBase64 } from '../links/base64.ts';
import { fromRecord, toRecord } from '../links/record.ts';
import { keyOf } from '../storage/largeSubjects.ts';
import { type ExerciseForm, exerciseFormIn, type FileDetails } from '../work/saved.ts';
import type { Work } from '../work/work.ts';

const FORMAT = 'leftmost-work';
const VERSION = 1;

/** An opened file as it was. Valid UTF-8 is text. */
export type FileContent = string | Uint8Array;

export interface BackupPiece {
  work: Work;
  savedAt: number;
  /** The subject is missing, or older than the rest. */
  lacksSubject: boolean;
  fileName?: string;
  exerciseForm?: ExerciseForm;
  file?: Omit<FileDetails, 'key'> & { content: FileContent };
}

export interface Backup {
  pieces: BackupPiece[];
  exercises: Record<string, Progress>;
}

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The values with their keys in order, so that a program that reformats JSON does not change the checksum. */
function* partsOf(value: unknown): Generator<string> {
  if (typeof value !== 'object' || value === null) return yield* [String(value), '\n'];
  for (const [key, inner] of Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (inner === undefined) continue;
    yield `${key}:`;
    yield* partsOf(inner);
  }
}

const checksumOf = ({ pieces, exercises, contents }: Fields): string =>
  keyOf(partsOf({ pieces, exercises, contents }));

/** Throws a `RangeError` if it would be longer than a string can be. */
export function writeBackup({ pieces, exercises }: Backup): string {
  // A log is often the subject of several pieces, and also their file. It is written once.
  const places = new Map<string, number>();
  const contents: Fields[] = [];
  function placeOf(content: FileContent): number {
    const [kind, value] = typeof content === 'string' ? ['text', content] : ['base64', toBase64(content)];
    const name = kind + keyOf([value]);
    if (!places.has(name)) places.set(name, contents.push({ [kind]: value }) - 1);
    return places.get(name)!;
  }
  const written = pieces.map(({ work, file, lacksSubject, ...rest }) => {
    const isLarge = work.subject.length > APP_LIMITS.subjectInDraft;
    return {
      ...rest,
      work: toRecord(isLarge ? { ...work, subject: '' } : work),
      subject: isLarge ? placeOf(work.subject) : undefined,
      lacksSubject: lacksSubject || undefined,
      file: file && { ...file, content: placeOf(file.content) },
    };
  });
  const body = { pieces: written, exercises, contents };
  return `${JSON.stringify({ format: FORMAT, v: VERSION, check: checksumOf(body), ...body }, null, 2)}\n`;
}

/** Its argument names the value, as a path such as `pieces[2].work`. */
class Damage extends Error {}

function need(isSound: unknown, path: string): asserts isSound {
  if (!isSound) throw new Damage(path);
}

const isAbsentOr = (type: 'string' | 'boolean', value: unknown): boolean =>
  value === undefined || typeof value === type;

function readContent(content: unknown, path: string): FileContent {
  need(isObject(content), path);
  if (typeof content.text === 'string') return content.text;
  const bytes = typeof content.base64 === 'string' && fromBase64(content.base64);
  need(bytes, path);
  return bytes;
}

function readWork(record: unknown, path: string): Work {
  need(isObject(record), path);
  const { work, unreadable } = fromRecord(record);
  need(unreadable.length === 0, `${path}.${unreadable[0]}`);
  return work;
}

function readFile(file: unknown, contents: FileContent[], path: string): BackupPiece['file'] {
  if (file === undefined) return undefined;
  need(isObject(file), path);
  const { encoding, isEdited, isDamaged, content } = file;
  need(typeof encoding === 'string' && Object.hasOwn(ENCODINGS, encoding), `${path}.encoding`);
  need(typeof content === 'number' && content in contents, `${path}.content`);
  return {
    encoding,
    remark: (['mark', 'guess', 'unreadable'] as const).find((remark) => remark === file.remark),
    isDamaged: isDamaged === true || undefined,
    isEdited: isEdited !== false,
    content: contents[content],
  };
}

function readPiece(piece: unknown, contents: FileContent[], path: string): BackupPiece {
  need(isObject(piece), path);
  const work = readWork(piece.work, `${path}.work`);
  const { savedAt, fileName, lacksSubject } = piece;
  const subject = piece.subject === undefined ? work.subject : contents[piece.subject as number];
  need(typeof subject === 'string', `${path}.subject`);
  need(typeof savedAt === 'number' && savedAt >= 0, `${path}.savedAt`);
  need(isAbsentOr('string', fileName), `${path}.fileName`);
  const form = piece.exerciseForm;
  need(
    form === undefined || (isObject(form) && isAbsentOr('string', form.text ?? undefined)),
    `${path}.exerciseForm`,
  );
  return {
    work: { ...work, subject },
    savedAt,
    lacksSubject: lacksSubject === true,
    fileName: fileName as string | undefined,
    exerciseForm: exerciseFormIn(form),
    file: readFile(piece.file, contents, `${path}.file`),
  };
}

function readProgress(progress: unknown, path: string): Progress {
  need(isObject(progress), path);
  const { solved, answer, rest } = progress;
  need(typeof solved === 'boolean', `${path}.solved`);
  need(isAbsentOr('string', answer), `${path}.answer`);
  if (rest !== undefined) readWork(rest, `${path}.rest`);
  return { solved, answer, rest } as Progress;
}

function readBody({ pieces, exercises, contents }: Fields): Backup {
  need(Array.isArray(pieces), 'pieces');
  need(isObject(exercises), 'exercises');
  need(Array.isArray(contents), 'contents');
  const all = contents.map((content, i) => readContent(content, `contents[${i}]`));
  return {
    pieces: pieces.map((piece, i) => readPiece(piece, all, `pieces[${i}]`)),
    exercises: Object.fromEntries(
      Object.entries(exercises).map(([id, one]) => [id, readProgress(one, `exercises.${id.slice(0, 40)}`)]),
    ),
  };
}

const FOREIGN = msg`Leftmost did not export this file. Choose a file that you saved with Export.`;

/** The whole file is checked before any of it is used. */
export function readBackup(bytes: Uint8Array): Backup | { problem: Message } {
  if (bytes.length === 0) return { problem: msg`This file is empty. Export it again.` };
  const detection = detectEncoding(bytes);
  if (detection.basis === 'unreadable') return { problem: FOREIGN };
  const text = decode(bytes, detection.encoding);
  let fields: unknown;
  try {
    fields = JSON.parse(text);
  } catch {
    const isOurs = text.includes(FORMAT);
    return {
      problem: isOurs
        ? msg`This file is damaged or cut off: it is not valid JSON. Export it again.`
        : FOREIGN,
    };
  }
  if (!isObject(fields) || fields.format !== FORMAT) return { problem: FOREIGN };
  const { v, check } = fields;
  if (typeof v === 'number' && v > VERSION)
    return {
      problem: msg`This file was made by a newer version of Leftmost (format ${String(v)}). Update Leftmost to import it.`,
    };
  try {
    need(v === VERSION, 'v');
    const backup = readBody(fields);
    if (check === undefined || check === checksumOf(fields)) return backup;
    return {
      problem: msg`This file has changed since it was exported. Export it again. If you edited it yourself, remove its \`check\` line.`,
    };
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    return { problem: msg`This file is damaged: \`${error.message}\` is missing or not valid.` };
  }
}
