/** Going from a pattern to a command. The rest of command mode is loaded only once there is one. */
import { msg } from '../../engine/message.ts';
import { matchWorker } from '../connection/matchWorker.ts';
import { notify, retry, useNotices } from '../notices.ts';
import { editedSpan } from '../work/diffText.ts';
import { changeWork, ownWork, useWork } from '../work/store.ts';

/** A quick test, which spares most patterns the code that reads commands. A filter needs an option or a spaced bar. */
export const MAY_BE_COMMAND =
  /(grep|sed|awk|\bexpr)["}]*\s+\S|-i?regex\s|\[\s.*=~|\b(cat|column|cut|head|nl|paste|rev|seq|sort|ta(c|il)|tr|uniq|wc|xargs) +[-|]| \| (cut|head|sort|tail|tr|uniq|wc)\b/is;

const UNREAD = 'unread-command';

/** False also when the code that knows has not loaded. A notice then says so. */
export async function isCommand(text: string): Promise<boolean> {
  const answer =
    MAY_BE_COMMAND.test(text) && (await matchWorker.runTask('looksLikeCommand', text).catch(() => null));
  const from = answer === null && ownWork().command === null ? ownWork().pattern.indexOf(text) : -1;
  // The first to ask is the paste, which knows best where the command begins.
  if (from >= 0 && !useNotices.getState().notices.some(({ topic }) => topic === UNREAD))
    notify(
      UNREAD,
      'problem',
      msg`The pasted text may be a command, but the code that reads commands could not be loaded. For now, the text is read as a pattern.`,
      retry(() => noticePaste(text, from)),
    );
  return answer ?? false;
}

/** `rest` is what stays of the pattern. */
export function readAsCommand(command: string, rest = ''): void {
  changeWork({ command: command.replace(/(\r?\n)+$/, ''), pattern: rest });
}

/** What `part`, which was at `from` in `before`, has become in `after`, and the text around it. */
function edited(before: string, after: string, from: number, part: string): [part: string, rest: string] {
  const to = from + part.length;
  const now = editedSpan(before, after, [from, to]);
  return now === null ? [after, ''] : [now, before.slice(0, from) + before.slice(to)];
}

/** For keys that reach the pattern's editor while that of the command is on its way. */
export function continueCommand(before: string, after: string, run?: string): void {
  const command = ownWork().command!;
  const from = before.indexOf(command);
  changeWork(from < 0 ? { pattern: after } : { command: edited(before, after, from, command)[0] }, run);
}

/** Called when `text` has been pasted into the pattern at `from`. The user may type on before the answer comes. */
export async function noticePaste(text: string, from: number): Promise<void> {
  const { loads, pattern: pasted } = useWork.getState();
  if (!(await isCommand(text)) || useWork.getState().loads !== loads || ownWork().command !== null) return;
  const { pattern } = ownWork();
  const [line, rest] = edited(pasted, pattern, from, text);
  if (!line.includes(text.trim())) return;
  readAsCommand(line, rest);
  notify('command', 'done', msg`The pasted text is read as a command.`, {
    label: msg`Read it as a pattern`,
    run: () => changeWork({ command: null, pattern }),
  });
}
