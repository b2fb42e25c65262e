/** Command mode's bar: the command, what its tool gets, its variables, and the notes on all of them. */
import type { ReactNode } from 'react';
import { type System, SYSTEM_NAMES } from '../../../engine/systems/tools.ts';
import type { RegexView } from '../../../engine/command/check/describe.ts';
import { msg } from '../../../engine/message.ts';
import { isOfSource, useCommandAnswers } from '../../connection/commandWorker.ts';
import { mountCommandEditor } from '../../editors/command.ts';
import { Editor } from '../../editors/Editor.tsx';
import { useIsCommandExercise } from '../../learn/onBench.ts';
import { t } from '../../locales/words.ts';
import { notify } from '../../notices.ts';
import { openWork } from '../../storage/openWork.ts';
import { AnswerButton } from '../../ui/AnswerButton.tsx';
import { Choice } from '../../ui/Choice.tsx';
import { Guard } from '../../ui/Guard.tsx';
import { LineInput } from '../../ui/LineInput.tsx';
import { Quote } from '../../ui/Quote.tsx';
import { useRegex } from '../../view/commandMode.ts';
import { useIsTaught, useLayout } from '../../view/layout.ts';
import { changeWork, isRead, ownWork, useWork } from '../../work/store.ts';
import { BLANK_WORK } from '../../work/work.ts';
import { ChangedValues } from './ChangedValues.tsx';
import { CommandStages } from './CommandStages.tsx';
import { convert } from './convert.ts';
import { PatternLists } from './PatternLists.tsx';
import { CommandProblemsLine } from './problems/CommandProblemsLine.tsx';
import './command.css';

/** The regex at the cursor becomes a bare pattern. What only a tool adds to it, such as `-x`, is left behind. */
function leave(regex: RegexView | undefined): void {
  const work = ownWork();
  if (!regex) return changeWork({ command: null, pattern: work.command! });
  const { syntax, locale, ignoreCase } = regex.settings;
  const change = {
    command: null,
    pattern: regex.pattern,
    options: { ...work.options, syntax, dialect: regex.dialect, locale, ignoreCase, lines: true },
  };
  // A script is too much to leave to Undo, which a reload forgets. It stays a piece of work of its own.
  if (work.command!.trim().includes('\n')) {
    const origin = msg`This is one pattern from your script. The script itself is unchanged.`;
    return openWork({ ...BLANK_WORK, ...change, subject: String(work.subject), tests: work.tests }, origin);
  }
  changeWork(change);
  notify('command', 'done', msg`Only the pattern is kept. Undo brings the command back.`);
}

function Variable({ name, label }: { name: string; label: string }): ReactNode {
  const value = useWork(({ variables }) => (Object.hasOwn(variables, name) ? variables[name] : null));
  const set = (text: string): void =>
    changeWork({ variables: { ...ownWork().variables, [name]: text } }, `variable ${name}`);
  return (
    <label className="variable" title={t`Try a value here. It does not change your script.`}>
      <code className="truncated">{label}</code>
      <LineInput
        value={value ?? ''}
        placeholder={value === null ? t`try a value` : t`empty`}
        onChange={set}
      />
    </label>
  );
}

const chooseSystem = (system: System): void => changeWork({ system });

export default function CommandBar(): ReactNode {
  const view = useCommandAnswers(({ command }) => command);
  const [regex] = useRegex();
  const system = useWork((work) => work.system);
  const knowsSystems = useIsTaught('systems') || system !== 'gnu';
  const knowsOptions = useLayout(({ taught }) => taught === null);
  const isExercise = useIsCommandExercise();
  const isChanged = regex && !regex.isAsWritten && !regex.file;
  return (
    <>
      <Editor className="pattern-editor command-editor" mount={mountCommandEditor} />
      <div className="options" role="group" aria-label={t`Options`}>
        {knowsSystems && (
          <Choice label={t`System`} value={system} choices={SYSTEM_NAMES} onChange={chooseSystem} />
        )}
        {knowsOptions && regex?.settable.includes('syntax') && !regex.isPerl && (
          <AnswerButton
            className="quiet"
            isCurrent={isRead}
            title={t`Rewrite the command in the other syntax, with the same meaning`}
            onClick={convert}
          >
            {t`Convert to ${regex.settings.syntax === 'ere' ? 'BRE' : 'ERE'}`}
          </AnswerButton>
        )}
        {knowsOptions && !isExercise && (
          <AnswerButton
            className="leave quiet"
            isCurrent={() => !view || isOfSource(view)}
            title={t`Leave the command, and keep the regex at the cursor`}
            onClick={() => leave(regex)}
          >
            {t`Back to a pattern`}
          </AnswerButton>
        )}
      </div>
      <div className="command-details">
        <Guard>
          <CommandStages />
        </Guard>
        {view?.variables.map((variable) => (
          <Variable key={variable.name} {...variable} />
        ))}
        {isChanged && (
          <p className="received">
            <span className="muted">{t`${regex.tool} receives`}</span>{' '}
            <Quote text={regex.pattern} most={300} />
          </p>
        )}
      </div>
      <Guard>{view && <PatternLists view={view} />}</Guard>
      <Guard>
        <ChangedValues />
        <CommandProblemsLine />
      </Guard>
    </>
  );
}
