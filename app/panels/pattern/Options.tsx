import { ChevronDown } from 'lucide-react';
import { type ReactNode, useId, useRef } from 'react';
import { list, type Message, msg } from '../../../engine/message.ts';
import type { Locale } from '../../../engine/options.ts';
import { inWords, t } from '../../locales/words.ts';
import { Choice } from '../../ui/Choice.tsx';
import { isTaught, type ScreenPart, useLayout } from '../../view/layout.ts';
import { changedOptions } from '../../view/optionsInForce.ts';
import { changeMatching, useWork } from '../../work/store.ts';
import type { MatchOptions } from '../../work/work.ts';
import { convert } from './convert.ts';

const set = (options: Partial<MatchOptions>): void => changeMatching({ options });

const FLAGS = {
  ignoreCase: msg`The same as REG_ICASE, or grep -i`,
  newline: msg`REG_NEWLINE: . and [^…] do not match a newline, and ^ and $ also match next to a newline`,
  notBol: msg`REG_NOTBOL: the start of the text is not the start of a line`,
  notEol: msg`REG_NOTEOL: the end of the text is not the end of a line`,
};
const OF_WHOLE_TEXT = ['newline', 'notBol', 'notEol'] as const;

function Flag({ name, label = name }: { name: keyof typeof FLAGS; label?: string }): ReactNode {
  const checked = useWork(({ options }) => options[name]);
  return (
    <label className="flag" title={inWords(FLAGS[name])}>
      <input type="checkbox" checked={checked} onChange={({ target }) => set({ [name]: target.checked })} />
      {label}
    </label>
  );
}

/** It is chosen among the other options. It then takes the place of POSIX, because a third choice would not fit a phone. */
const POSIX_2024 = (
  <>
    POSIX <small>2024</small>
  </>
);

const LOCALES: Record<Locale, Message> = {
  unicode: msg`Unicode locale`,
  C: msg`C locale`,
  czech: msg`Czech locale`,
};

/** The options that are seldom changed. Their button names those that are, so that none acts unseen. */
function MoreOptions(): ReactNode {
  const options = useWork((work) => work.options);
  const { syntax, dialect, locale, lines } = options;
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const changed = inWords(
    list(
      [
        ...(locale === 'unicode' ? [] : [LOCALES[locale]]),
        ...(lines ? [] : [msg`Whole text`, ...OF_WHOLE_TEXT.filter((name) => options[name])]),
      ],
      'comma',
    ),
  );

  function place(menu: HTMLElement): void {
    const { bottom, right } = button.current!.getBoundingClientRect();
    menu.style.top = `${scrollY + bottom + 4}px`;
    menu.style.right = `clamp(8px, ${innerWidth - right}px, 100vw - 270px)`;
  }

  return (
    <>
      <button
        ref={button}
        type="button"
        className={changed ? 'changed' : 'quiet'}
        aria-label={changed ? t`Options: ${changed}` : t`Options`}
        popoverTarget={id}
      >
        {changed || t`Options`}
        <ChevronDown size={14} aria-hidden />
      </button>
      <div
        id={id}
        popover="auto"
        className="more-options"
        onBeforeToggle={({ currentTarget }) => place(currentTarget)}
      >
        <select
          aria-label={t`Locale`}
          value={locale}
          onChange={({ target }) => set({ locale: target.value as Locale })}
        >
          {Object.entries(LOCALES).map(([value, name]) => (
            <option key={value} value={value}>
              {inWords(name)}
            </option>
          ))}
        </select>
        <Choice
          label={t`Scope`}
          value={lines ? 'lines' : 'text'}
          choices={{ lines: t`Line by line`, text: t`Whole text` }}
          onChange={(scope) => set({ lines: scope === 'lines' })}
        />
        {!lines && (
          <div className="button-row spaced">
            {OF_WHOLE_TEXT.map((name) => (
              <Flag key={name} name={name} />
            ))}
          </div>
        )}
        <label className="flag">
          <input
            type="checkbox"
            checked={dialect === 'posix2024'}
            onChange={({ target }) => set({ dialect: target.checked ? 'posix2024' : 'posix' })}
          />
          {t`Lazy repetition (POSIX 2024)`}
        </label>
        <button
          type="button"
          popoverTarget={id}
          popoverTargetAction="hide"
          title={t`Rewrite the pattern in the other syntax, with the same meaning`}
          onClick={convert}
        >
          {t`Convert to ${syntax === 'ere' ? 'BRE' : 'ERE'}`}
        </button>
      </div>
    </>
  );
}

export function Options(): ReactNode {
  const options = useWork((work) => work.options);
  const { syntax, dialect } = options;
  const taught = useLayout((layout) => layout.taught);
  // An option that is in force is shown in any lesson, so that none acts unseen.
  const has = (part: ScreenPart): boolean =>
    changedOptions(options).includes(part) || isTaught({ taught }, part);
  return (
    <div className="options" role="group" aria-label={t`Options`}>
      {has('syntax') && (
        <Choice
          label={t`Syntax`}
          value={syntax}
          choices={{ ere: 'ERE', bre: 'BRE' }}
          onChange={(syntax) => set({ syntax })}
        />
      )}
      {has('dialect') && (
        <Choice
          label={t`Dialect`}
          value={dialect === 'gnu' ? 'gnu' : 'posix'}
          choices={{ posix: dialect === 'posix2024' ? POSIX_2024 : 'POSIX', gnu: 'GNU' }}
          onChange={(dialect) => set({ dialect })}
        />
      )}
      {has('ignoreCase') && <Flag name="ignoreCase" label={t`Ignore case`} />}
      {has('moreOptions') && <MoreOptions />}
    </div>
  );
}
