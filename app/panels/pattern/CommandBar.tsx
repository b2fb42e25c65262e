/** Command mode's bar: the command, what its tool gets, its variables, and the notes on all of them. */
import type { ReactNode } from 'react';
import { type System, SYSTEM_NAMES } from '../../../engine/systems/tools.ts';
import type { RegexView } from '../../../engine/command/check/describe.ts';
import { useCommandAnswers } from '../../connection/commandWorker.ts';
import { mountCommandEditor } from '../../editors/command.ts';
import { Editor } from '../../editors/Editor.tsx';
import { notify } from '../../notices.ts';
import { Choice } from '../../ui/Choice.tsx';
import { Guard } from '../../ui/Guard.tsx';
import { LineInput } from '../../ui/LineInput.tsx';
import { Quote } from '../../ui/Quote.tsx';
import { useRegex } from '../../view/commandMode.ts';
import { changeWork, ownWork, useWork } from '../../work/store.ts';
import { ChangedValues } from './ChangedValues.tsx';
import { CommandAdvice } from './CommandAdvice.tsx';
import { CommandStages } from './CommandStages.tsx';
import { convert } from './convert.ts';
import { PatternLists } from './PatternLists.tsx';
import { CommandSystems } from './systems/CommandSystems.tsx';
import './command.css';

/** The regex at the cursor becomes a bare pattern. What only a tool adds to it, such as `-x`, is left behind. */
function leave(regex: RegexView | undefined): void {
  const { command } = ownWork();
  if (!regex) return changeWork({ command: null, pattern: command! });
  const { syntax, dialect, locale, ignoreCase } = regex.settings;
  changeWork({
    command: null,
    pattern: regex.pattern,
    options: { syntax, dialect, locale, ignoreCase, lines: true },
  });
  notify('command', 'done', 'Only the pattern is kept. Undo brings the command back.');
}

function Variable({ name, label }: { name: string; label: string }): ReactNode {
  const value = useWork(({ variables }) => (Object.hasOwn(variables, name) ? variables[name] : null));
  const set = (text: string): void =>
    changeWork({ variables: { ...ownWork().variables, [name]: text } }, `variable ${name}`);
  return (
    <label className="variable">
      <code className="truncated">{label}</code>
      <LineInput value={value ?? ''} placeholder={value === null ? 'its value' : 'empty'} onChange={set} />
    </label>
  );
}

const chooseSystem = (system: System): void => changeWork({ system });

export default function CommandBar(): ReactNode {
  const view = useCommandAnswers(({ command }) => command);
  const [regex] = useRegex();
  const system = useWork((work) => work.system);
  const loads = useWork((work) => work.loads);
  const isChanged = regex && !regex.isAsWritten && !regex.file;
  return (
    <>
      <Editor className="pattern-editor command-editor" mount={mountCommandEditor} />
      <div className="options" role="group" aria-label="Options">
        <Choice label="System" value={system} choices={SYSTEM_NAMES} onChange={chooseSystem} />
        {regex?.settable.includes('syntax') && !regex.isPerl && (
          <button
            type="button"
            className="quiet"
            title="Rewrite the command so that it keeps its meaning"
            onClick={convert}
          >
            Convert to {regex.settings.syntax === 'ere' ? 'BRE' : 'ERE'}
          </button>
        )}
        <button
          type="button"
          className="leave"
          title="Leave the command, and keep the regex at the cursor"
          onClick={() => leave(regex)}
        >
          Back to a pattern
        </button>
      </div>
      {view && (isChanged || view.variables.length > 0) && (
        <div className="command-details">
          {view.variables.map((variable) => (
            <Variable key={variable.name} {...variable} />
          ))}
          {view.variables.length > 0 && <p className="muted">A value here does not change your script.</p>}
          {isChanged && (
            <p className="received">
              <span className="muted">{regex.tool} gets</span> <Quote text={regex.pattern} most={300} />
            </p>
          )}
        </div>
      )}
      <Guard>{view && <PatternLists view={view} />}</Guard>
      <Guard>
        <ChangedValues />
        <CommandStages />
      </Guard>
      <div className="remarks">
        <Guard>
          <CommandAdvice />
          {!view?.isHarmful && <CommandSystems key={loads} />}
        </Guard>
      </div>
    </>
  );
}
