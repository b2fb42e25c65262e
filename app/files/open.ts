/** Opens a file as the subject. A refusal leaves the subject alone, and the old one stays under My work. */
import { APP_LIMITS } from '../limits.ts';
import { dismiss, notify } from '../state/notices.ts';
import { startNewDraft } from '../state/session.ts';
import { replaceSubject } from '../state/store.ts';
import { type OpenFile, useFile } from './current.ts';
import { decode, detectEncoding } from './decode.ts';

const REMARKS = {
  'byte-order mark': 'from its byte-order mark',
  valid: '',
  guess: 'a guess: change it if letters look wrong',
};

function show(file: OpenFile): void {
  const text = decode(file.bytes, file.encoding);
  const isDamaged = text.includes('\ufffd');
  startNewDraft();
  replaceSubject(text);
  useFile.setState({ file: isDamaged ? { ...file, remark: 'unreadable bytes show as �' } : file });
}

export async function openFile(file: File): Promise<void> {
  const refuse = (reason: string): void =>
    notify('subject', 'problem', `\`${file.name}\` was not opened: ${reason}.`);
  const megabytes = (bytes: number): string => `${Math.ceil(bytes / 1e5) / 10} MB`;
  if (file.size > APP_LIMITS.subject)
    return refuse(`it is ${megabytes(file.size)}, and the limit is ${megabytes(APP_LIMITS.subject)}`);

  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) return refuse('it could not be read. It may be a folder');
  const bytes = new Uint8Array(buffer);
  const detection = detectEncoding(bytes);
  if ('refusal' in detection) return refuse(detection.refusal);
  dismiss('subject');
  show({ name: file.name, bytes, encoding: detection.encoding, remark: REMARKS[detection.basis] });
}

export function reopenAs(encoding: string): void {
  const { file } = useFile.getState();
  if (file) show({ ...file, encoding, remark: '' });
}
