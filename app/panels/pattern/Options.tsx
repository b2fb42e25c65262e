import type { ReactNode } from 'react';
import type { Locale } from '../../../engine/options.ts';
import { notify } from '../../state/notices.ts';
import { changeMatching, useWork } from '../../state/store.ts';
import type { MatchOptions } from '../../state/work.ts';
import { Choice } from '../../ui/Choice.tsx';
import { engine } from '../../worker/connect.ts';

const set = (options: Partial<MatchOptions>): void => changeMatching({ options });

async function convert(): Promise<void> {
  const { pattern, options, revision } = useWork.getState();
  const syntax = options.syntax === 'ere' ? 'bre' : 'ere';
  const result = await engine
    .ask('convert', { pattern, options })
    .catch((error: Error) => ({ reason: error.message }));
  if (useWork.getState().revision !== revision) return;
  if ('reason' in result)
    return notify('convert', 'problem', `This pattern cannot be converted. ${result.reason}`);
  changeMatching({ pattern: result.pattern, options: { syntax } });
  notify('convert', 'done', `Rewritten as ${syntax === 'ere' ? 'an ERE' : 'a BRE'}, with the same meaning.`);
}

function Flag({
  name,
  label,
  title,
}: {
  name: 'ignoreCase' | 'newline' | 'notBol' | 'notEol';
  label: string;
  title: string;
}): ReactNode {
  const checked = useWork(({ options }) => options[name]);
  return (
    <label className="flag" title={title}>
      <input type="checkbox" checked={checked} onChange={({ target }) => set({ [name]: target.checked })} />
      {label}
    </label>
  );
}

export function Options(): ReactNode {
  const { syntax, dialect, locale, lines } = useWork(({ options }) => options);
  return (
    <div className="options" role="group" aria-label="Options">
      <Choice
        label="Syntax"
        value={syntax}
        choices={{ ere: 'ERE', bre: 'BRE' }}
        onChange={(syntax) => set({ syntax })}
      />
      <Choice
        label="Dialect"
        value={dialect}
        choices={{ posix: 'POSIX', gnu: 'GNU' }}
        onChange={(dialect) => set({ dialect })}
      />
      <select
        aria-label="Locale"
        value={locale}
        onChange={({ target }) => set({ locale: target.value as Locale })}
      >
        <option value="unicode">Unicode locale</option>
        <option value="C">C locale</option>
        <option value="czech">Czech locale</option>
      </select>
      <Flag name="ignoreCase" label="Ignore case" title="REG_ICASE, or grep -i" />
      <Choice
        label="Scope"
        value={lines ? 'lines' : 'text'}
        choices={{ lines: 'Line by line', text: 'Whole text' }}
        onChange={(scope) => set({ lines: scope === 'lines' })}
      />
      {!lines && (
        <>
          <Flag
            name="newline"
            label="newline"
            title="REG_NEWLINE: . and [^…] skip newlines, and ^ and $ match around them"
          />
          <Flag
            name="notBol"
            label="notBol"
            title="REG_NOTBOL: the start of the text is not the start of a line"
          />
          <Flag
            name="notEol"
            label="notEol"
            title="REG_NOTEOL: the end of the text is not the end of a line"
          />
        </>
      )}
      <button
        type="button"
        className="quiet push"
        title="Rewrite the pattern so that it keeps its meaning"
        onClick={convert}
      >
        Convert to {syntax === 'ere' ? 'BRE' : 'ERE'}
      </button>
    </div>
  );
}
