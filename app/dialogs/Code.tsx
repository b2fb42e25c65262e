import { type ReactNode, useEffect, useState } from 'react';
import { identityOf } from '../../engine/message.ts';
import { type System, SYSTEM_NAMES } from '../../engine/systems/tools.ts';
import type { Snippet, SnippetTool } from '../../engine/translate/snippets.ts';
import { matchWorker } from '../connection/matchWorker.ts';
import { Choice } from '../ui/Choice.tsx';
import { CopyButton } from '../ui/CopyButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Note } from '../ui/Note.tsx';
import { useView } from '../view/view.ts';
import { useWork } from '../work/store.ts';
import './code.css';

const TOOLS: Record<SnippetTool, string> = { grep: 'grep', sed: 'sed', awk: 'awk', bash: 'bash', c: 'C' };

function printedBy(tool: SnippetTool, substitutes: boolean): string {
  if (tool === 'sed' && substitutes) return 'it with the replacement made';
  return tool === 'bash' || tool === 'c' ? 'the first match of each subject' : 'the lines that match';
}

function Copyable({ code, children }: { code: string; children: ReactNode }): ReactNode {
  return (
    <>
      <pre className="snippet" tabIndex={0} role="group" aria-label="Snippet">
        {code}
      </pre>
      {children}
      <CopyButton label="Copy" text={code} />
    </>
  );
}

function Written({ tool, system }: { tool: SnippetTool; system: System }): ReactNode {
  const [answer, setAnswer] = useState<{
    tool: SnippetTool;
    system: System;
    snippet: Snippet | { reason: string };
  } | null>(null);
  const isCommand = useWork(({ command }) => command !== null);
  // The replacement belongs to the bare pattern, and waits unseen behind a command.
  const replacement = useWork(({ replacement }) => (isCommand ? null : replacement));
  useEffect(() => {
    const { pattern, options, occurrence } = useWork.getState();
    const substitution = replacement === null ? null : { replacement, occurrence };
    let isWanted = true;
    matchWorker
      .runTask('snippet', { pattern, options, tool, system, substitution })
      .catch((error: Error) => ({ reason: error.message }))
      .then((snippet) => isWanted && setAnswer({ tool, system, snippet }));
    return () => void (isWanted = false);
  }, [tool, system, replacement]);

  if (answer?.tool !== tool || answer.system !== system) return <p className="muted waiting">Writing…</p>;
  const { snippet } = answer;
  if ('reason' in snippet) return <Note severity="error" role="alert" message={snippet.reason} />;
  return (
    <Copyable code={snippet.code}>
      <p className="muted">
        {isCommand && 'This is only the regex at the cursor, without the rest of the command. '}
        It reads standard input, and prints {printedBy(tool, replacement !== null)}.
      </p>
      {snippet.warnings.map((warning) => (
        <Note key={identityOf(warning)} severity="warning" message={warning} />
      ))}
      {snippet.notes.map((note) => (
        <Note key={identityOf(note)} severity="info" message={note} />
      ))}
    </Copyable>
  );
}

export default function Code(): ReactNode {
  const command = useWork((work) => work.command);
  const [system, setSystem] = useState<System>(useWork.getState().system);
  const [tool, setTool] = useState<SnippetTool | 'command'>(
    command !== null ? 'command' : useView.getState().resultTab === 'substitute' ? 'sed' : 'grep',
  );
  const choices = { ...(command !== null && { command: 'Command' }), ...TOOLS } as Record<
    typeof tool,
    string
  >;
  return (
    <Dialog title="Copy as code">
      <div className="snippet-target">
        <Choice label="Tool" value={tool} choices={choices} onChange={setTool} />
        {tool !== 'command' && (
          <Choice label="Write it for" value={system} choices={SYSTEM_NAMES} onChange={setSystem} />
        )}
      </div>
      {tool === 'command' ? (
        <Copyable code={command ?? ''}>
          <p className="muted">The whole command, as it stands in the editor.</p>
        </Copyable>
      ) : (
        <Written tool={tool} system={system} />
      )}
    </Dialog>
  );
}
