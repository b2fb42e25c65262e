/** One column of the table of all matches: its values counted, ways to copy them, and a command that prints them. */
import { type ReactNode, useState } from 'react';
import { msg } from '../../engine/message.ts';
import { type System, SYSTEM_NAMES } from '../../engine/systems/tools.ts';
import { useIsCurrent, useResults } from '../connection/results.ts';
import { IS_EMBEDDED } from '../links/embedded.ts';
import { inWords, t } from '../locales/words.ts';
import { changeDesk } from '../storage/openWork.ts';
import { Choice } from '../ui/Choice.tsx';
import { CopyButton } from '../ui/CopyButton.tsx';
import { closeDialog, Dialog } from '../ui/Dialog.tsx';
import { useColumn } from '../view/column.ts';
import { changeCopy } from '../work/copies.ts';
import { changeWork, useWork } from '../work/store.ts';
import type { ColumnRequest } from '../worker/tasks/column.ts';
import { WrittenCode } from './Code.tsx';
import { useTask } from './useTask.ts';
import { Values } from './Values.tsx';
import './column.css';

function Command({ request }: { request: ColumnRequest }): ReactNode {
  const [system, setSystem] = useState<System>(useWork.getState().system);
  const isInCommand = useWork(({ command }) => command !== null);

  function open(command: string): void {
    closeDialog();
    const change = { command, system, regex: 0 };
    // An embedded view has only one piece of work, and no history.
    if (IS_EMBEDDED) changeWork(change);
    else changeDesk(changeCopy, change);
  }

  return (
    <div className="dialog-part stack">
      <div className="snippet-target">
        <h3>{t`A command that prints this column`}</h3>
        <Choice label={t`Target system`} value={system} choices={SYSTEM_NAMES} onChange={setSystem} />
      </div>
      <WrittenCode
        snippet={useTask('columnCommand', { ...request, system })}
        purpose={
          isInCommand
            ? msg`Run this command on the text that reaches this regex in your own command.`
            : undefined
        }
        actions={(code) => (
          <div className="button-row spaced">
            {!isInCommand && (
              <button type="button" onClick={() => open(code)}>
                {t`Open as a command`}
              </button>
            )}
            <CopyButton label={t`Copy the command`} text={code} isPlain />
          </div>
        )}
      />
    </div>
  );
}

export default function Column(): ReactNode {
  const group = useColumn((column) => column.group);
  const picture = useResults((results) => results.picture);
  const isCurrent = useIsCurrent(picture);
  const request = picture &&
    isCurrent &&
    group <= picture.structure.groupCount && { pattern: picture.pattern, options: picture.options, group };
  return (
    <Dialog title={inWords(group === 0 ? msg`The text of all matches` : msg`Group ${group} in all matches`)}>
      {request ? (
        <>
          <Values request={request} />
          <Command request={request} />
        </>
      ) : (
        <p className="muted">{t`This will be shown after the search has run.`}</p>
      )}
    </Dialog>
  );
}
