/** The pattern as code for a tool, or the whole command. */
import { type ReactNode, useState } from 'react';
import { identityOf, type Message, msg, sentences } from '../../engine/message.ts';
import { type System, SYSTEM_NAMES } from '../../engine/systems/tools.ts';
import type { Snippet, SnippetTool } from '../../engine/translate/snippets.ts';
import { inWords, t } from '../locales/words.ts';
import { Choice } from '../ui/Choice.tsx';
import { CopyButton } from '../ui/CopyButton.tsx';
import { Note } from '../ui/Note.tsx';
import { useWork } from '../work/store.ts';
import { useTask } from './useTask.ts';
import './share.css';

const TOOLS: Record<SnippetTool, string> = { grep: 'grep', sed: 'sed', awk: 'awk', bash: 'bash', c: 'C' };

function purposeOf(tool: SnippetTool, substitutes: boolean): Message {
  if (tool === 'sed' && substitutes)
    return msg`This code reads standard input, replaces the matches, and prints the result.`;
  return tool === 'bash' || tool === 'c'
    ? msg`This code reads standard input, and prints the first match of each subject.`
    : msg`This code reads standard input, and prints the lines that match.`;
}

/** Code with its warnings, or why there is none. `actions` stand under it. */
export function WrittenCode({
  snippet,
  purpose,
  actions = (code) => <CopyButton label={t`Copy`} text={code} />,
}: {
  snippet: Snippet | { reason: Message } | null;
  purpose?: Message;
  actions?(code: string): ReactNode;
}): ReactNode {
  if (!snippet) return <p className="muted waiting">{t`Writing…`}</p>;
  if ('reason' in snippet) return <Note severity="error" role="alert" message={snippet.reason} />;
  return (
    <>
      <pre className="snippet" tabIndex={0} role="group" aria-label={t`Snippet`}>
        {snippet.code}
      </pre>
      {purpose && <p className="muted">{inWords(purpose)}</p>}
      {snippet.warnings.map((warning) => (
        <Note key={identityOf(warning)} severity="warning" message={warning} />
      ))}
      {snippet.notes.map((note) => (
        <Note key={identityOf(note)} severity="info" message={note} />
      ))}
      {actions(snippet.code)}
    </>
  );
}

function WholeCommand(): ReactNode {
  const code = useWork(({ command }) => command ?? '');
  return (
    <WrittenCode
      snippet={{ code, warnings: [], notes: [] }}
      purpose={msg`This is the whole command from the editor.`}
    />
  );
}

function ToolCode({ tool, system }: { tool: SnippetTool; system: System }): ReactNode {
  const { pattern, options, command, replacement, occurrence } = useWork();
  // The replacement belongs to the bare pattern, and waits unseen behind a command.
  const substitution = command !== null || replacement === null ? null : { replacement, occurrence };
  return (
    <WrittenCode
      snippet={useTask('snippet', { pattern, options, tool, system, substitution })}
      purpose={sentences(
        command !== null && msg`This is only the regex at the cursor, without the rest of the command.`,
        purposeOf(tool, substitution !== null),
      )}
    />
  );
}

type Target = SnippetTool | 'command';

export function Code(): ReactNode {
  const isCommand = useWork(({ command }) => command !== null);
  const [target, setTarget] = useState<Target>(isCommand ? 'command' : 'grep');
  const [system, setSystem] = useState<System>(useWork.getState().system);
  const targets = { ...(isCommand && { command: t`Command` }), ...TOOLS } as Record<Target, string>;
  return (
    <>
      <div className="snippet-target">
        <Choice label={t`Tool`} value={target} choices={targets} onChange={setTarget} />
        {target !== 'command' && (
          <Choice label={t`Target system`} value={system} choices={SYSTEM_NAMES} onChange={setSystem} />
        )}
      </div>
      {target === 'command' ? <WholeCommand /> : <ToolCode tool={target} system={system} />}
    </>
  );
}
