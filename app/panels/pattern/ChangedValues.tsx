/** Says when a fix, a remedy, Convert or Make portable has changed the value of a variable. */
import type { ReactNode } from 'react';
import type { ChangedValue } from '../../../engine/command/line/values.ts';
import { type Message, msg, sentences } from '../../../engine/message.ts';
import { useCommandFinding } from '../../connection/commandWorker.ts';
import { Note } from '../../ui/Note.tsx';
import { useDesk } from '../../work/store.ts';

function messageOf({ label, from, to, isGiven }: ChangedValue): Message {
  const [before, after] = [from, to].map((text) => (text === '' ? msg`an empty string` : `\`${text}\``));
  return sentences(
    isGiven
      ? msg`The value of \`${label}\` was changed from ${before} to ${after}, but only in its field.`
      : msg`The value of \`${label}\` was changed from ${before} to ${after}.`,
    msg`You must also change the variable in your script.`,
  );
}

/** It follows from the last step of the history, so it holds for every kind of rewrite, and Undo takes it away. */
export function ChangedValues(): ReactNode {
  const before = useDesk(({ open }) =>
    open.typing || open.undone.length > 0 ? undefined : open.done.at(-1)?.work,
  );
  const line = before?.command;
  const changed = useCommandFinding(
    'changedValues',
    line && /[$`]/.test(line) ? { before: { line, variables: before.variables } } : null,
  );
  return (
    <div className="changed-values" aria-live="polite">
      {changed?.isCurrent &&
        changed.all.map((value, at) => <Note key={at} severity="warning" message={messageOf(value)} />)}
    </div>
  );
}
