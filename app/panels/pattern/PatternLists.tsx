/** The files that hold a command's patterns, and the number of lines that each pattern of a list matches. */
import { type ReactNode, useEffect, useId, useRef } from 'react';
import type { CommandView } from '../../../engine/command/check/describe.ts';
import { rank } from '../../../engine/locale/charset.ts';
import { msg, plural } from '../../../engine/message.ts';
import { useCommandFinding } from '../../connection/commandWorker.ts';
import { inWords, t } from '../../locales/words.ts';
import { classes } from '../../ui/classes.ts';
import { currentView, showRegex, useRegex } from '../../view/commandMode.ts';
import { shortened } from '../../words/visible.ts';
import { changeWork, ownWork, useWork } from '../../work/store.ts';
import './lists.css';

/** By the index of the regex. */
type Counts = Partial<Record<number, number>>;

function Count({ lines }: { lines: number | undefined }): ReactNode {
  return (
    lines !== undefined && (
      <span className={classes('line-count', lines === 0 && 'dead')}>
        {inWords(plural(lines, msg`${lines} line`, msg`${lines} lines`))}
      </span>
    )
  );
}

/** The regex that the field's cursor is in, or else the nearest before it in the file, drives the panels. */
function followCursor(name: string, field: HTMLTextAreaElement | null): void {
  const regexes = currentView()?.regexes;
  if (!regexes || !field || field !== document.activeElement) return;
  const { value, selectionStart } = field;
  const lineStart = value.slice(0, selectionStart).lastIndexOf('\n') + 1;
  const own = regexes.filter(({ file }) => file?.name === name);
  const before = own.findLast(({ file }) => file!.span[0] <= selectionStart);
  const inLine = own.find(
    ({ file }) => file!.span[0] >= lineStart && !value.slice(lineStart, file!.span[0]).includes('\n'),
  );
  const regex = before && before.file!.span[0] >= lineStart ? before : (inLine ?? before);
  if (regex && regexes.indexOf(regex) !== ownWork().regex) showRegex(regexes.indexOf(regex));
}

interface FileFieldProps {
  file: CommandView['files'][number];
  view: CommandView & { input: { variables: Partial<Record<string, string>> } };
  counts: Counts;
}

function FileField({ file: { name, label }, view, counts }: FileFieldProps): ReactNode {
  const text = useWork(({ variables }) => (Object.hasOwn(variables, name) ? variables[name] : null));
  const [, chosen] = useRegex();
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  useEffect(() => followCursor(name, field.current), [name, view]);

  const rows = (text ?? '').split('\n').map((): number[] => []);
  const read = view.input.variables[name] ?? '';
  const breaks = Array.from(read.matchAll(/\n/g), ({ index }) => index + 1);
  for (const [index, { file }] of view.regexes.entries())
    if (file?.name === name) rows.at(rank(breaks, file.span[0]))?.push(index);
  // A field turns each CR into a newline, so it stands there as its picture.
  const hasCr = text?.includes('\r');
  const set = (value: string): void =>
    changeWork(
      { variables: { ...ownWork().variables, [name]: hasCr ? value.replaceAll('␍', '\r') : value } },
      `variable ${name}`,
    );
  return (
    <div className="text-file">
      <label htmlFor={id}>
        <code>{label}</code>
      </label>
      <div className="file-lines">
        <ol aria-label={t`Number of lines that each line of ${label} matches`}>
          {rows.map((regexes, at) => (
            <li key={at} className={classes(regexes.includes(chosen) && 'current')}>
              {regexes.map((index) => (
                <Count key={index} lines={counts[index]} />
              ))}
            </li>
          ))}
        </ol>
        <textarea
          id={id}
          ref={field}
          className="file-text"
          rows={rows.length}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          placeholder={inWords(text === null ? msg`Type or paste the text of this file` : msg`empty`)}
          value={text?.replaceAll('\r', '␍') ?? ''}
          onChange={({ target }) => set(target.value)}
          onSelect={({ currentTarget }) => followCursor(name, currentTarget)}
        />
      </div>
    </div>
  );
}

export function PatternLists({ view }: { view: FileFieldProps['view'] }): ReactNode {
  const [, chosen] = useRegex();
  const answer = useCommandFinding(
    'patternCounts',
    view.regexes.some(({ isListed }) => isListed) ? {} : null,
  );
  // The numbers of the last answer hold their places while a pattern is typed, but not once the list is another.
  const counts = answer?.total === view.regexes.length ? answer.counts : {};
  const inLine = [...view.regexes.entries()].filter(([, { isListed, file }]) => isListed && !file);
  if (inLine.length + view.files.length === 0) return null;
  return (
    <div className={classes('pattern-lists', answer && !answer.isCurrent && 'overdue')}>
      {view.files.map((file) => (
        <FileField key={file.name} file={file} view={view} counts={counts} />
      ))}
      {inLine.length > 0 && (
        <ul aria-label={t`Number of lines that each pattern matches`}>
          {inLine.map(([index, { pattern }]) => (
            <li key={index}>
              <button
                type="button"
                className="quiet small"
                aria-pressed={index === chosen}
                onClick={() => showRegex(index)}
              >
                <code>{shortened(pattern, 24) || "''"}</code> <Count lines={counts[index]} />
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
