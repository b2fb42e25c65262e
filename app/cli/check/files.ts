/** Finds the files to check, and reads them as text. */
import {
  closeSync,
  createReadStream,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { shebangOf, startedBy } from '../../../engine/command/shell/around.ts';
import { type Format, formatOf } from '../../../engine/command/shell/hosts/index.ts';
import { type Message, msg } from '../../../engine/message.ts';
import { detectEncoding } from '../../files/detect.ts';
import { decode } from '../../files/encodings.ts';

/** A script of this size with two tools on each line takes about 2 GB of memory. */
const MOST_BYTES = 1_000_000;
const SKIPPED_FOLDERS = /^(\.git|\.hg|\.svn|node_modules)$/;

export type Input =
  | { kind: 'text'; file: string; text: string; format: Format }
  /** `skipped` is for a file that was only found in a folder, and is not text. It does not fail the run. */
  | { kind: 'unreadable' | 'skipped'; file: string; reason: Message };

function formatNamed(path: string): Format | null {
  const name = basename(path);
  if (/\.(sh|bash|zsh|ksh|dash|ash)$/.test(name)) return 'shell';
  if (/\.(md|txt|dockerignore|bak|orig|rej|[jt]s|py|rb|go|json|html|j2|template|tmpl|in)$|~$/.test(name))
    return null;
  if (/^(Docker|Container)file([._-].*)?$|\.([dD]ocker|[cC]ontainer)file$/.test(name)) return 'dockerfile';
  if (/^(GNUm|[Mm])akefile$|\.(mk|mak|make)$/.test(name)) return 'makefile';
  const isWorkflow = /[/\\]\.(github|gitea|forgejo)[/\\]workflows[/\\][^/\\]+\.ya?ml$/.test(resolve(path));
  return isWorkflow || /^action\.ya?ml$/.test(name) ? 'workflow' : null;
}

function hasOurShebang(path: string): boolean {
  const [descriptor, start] = [openSync(path, 'r'), Buffer.alloc(200)];
  try {
    const text = decode(start.subarray(0, readSync(descriptor, start)), 'utf-8');
    const words = shebangOf(text);
    return words !== null && (startedBy(words) !== null || formatOf(text) === 'makefile');
  } finally {
    closeSync(descriptor);
  }
}

function unreadable(file: string, error: unknown): Input {
  const { errno, message } = error as NodeJS.ErrnoException;
  return { kind: 'unreadable', file, reason: msg`${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}` };
}

function inputOf(file: string, bytes: Uint8Array, failure: 'unreadable' | 'skipped'): Input {
  if (bytes.length > MOST_BYTES) return tooLarge(file, failure);
  const found = detectEncoding(bytes);
  if ('reason' in found) return { kind: failure, file, reason: msg`${found.reason}` };
  const text = decode(bytes, found.encoding);
  const named = formatNamed(file) ?? (/\.ya?ml$/.test(file) ? 'workflow' : null);
  const format = (shebangOf(text) ? null : named) ?? formatOf(text) ?? 'shell';
  if (format === 'workflow' && !/\b(run|uses)["']?:/.test(text))
    return { kind: 'skipped', file, reason: msg`it contains no GitHub workflow steps` };
  return { kind: 'text', file, text, format };
}

function tooLarge(file: string, kind: 'unreadable' | 'skipped'): Input {
  return { kind, file, reason: msg`it has more than ${MOST_BYTES} bytes` };
}

async function inputFrom(file: string, stream: AsyncIterable<Uint8Array>): Promise<Input> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    if ((size += chunk.length) > MOST_BYTES) break;
  }
  return inputOf(file, Buffer.concat(chunks), 'unreadable');
}

/** In the order of their names. Symbolic links are not followed, so no file comes twice and no loop is entered. */
function* inFolder(folder: string, isNew: (path: string) => boolean): Generator<Input> {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const entry of entries) {
    const path = join(folder, entry.name);
    try {
      if (entry.isDirectory() && !SKIPPED_FOLDERS.test(entry.name)) yield* inFolder(path, isNew);
      if (!entry.isFile() || !(formatNamed(path) ?? hasOurShebang(path)) || !isNew(path)) continue;
      yield statSync(path).size > MOST_BYTES
        ? tooLarge(path, 'skipped')
        : inputOf(path, readFileSync(path), 'skipped');
    } catch (error) {
      yield unreadable(path, error);
    }
  }
}

/** `-` stands for `stdin`. A file that is named twice comes once. */
export async function* inputsOf(
  paths: readonly string[],
  stdin: AsyncIterable<Uint8Array>,
): AsyncGenerator<Input> {
  const seen = new Set<string>();
  const isNew = (path: string): boolean => seen.size < seen.add(realpathSync(path)).size;
  for (const path of new Set(paths)) {
    try {
      const status = path === '-' ? null : statSync(path);
      if (!status) yield await inputFrom('<stdin>', stdin);
      else if (status.isDirectory()) yield* inFolder(path, isNew);
      // It may be a pipe, as in `<(git show HEAD:build.sh)`.
      else if (!status.isFile() || isNew(path)) yield await inputFrom(path, createReadStream(path));
    } catch (error) {
      yield unreadable(path, error);
    }
  }
}
