import type { ReactNode } from 'react';
import { msg, plural } from '../../engine/message.ts';
import { inWords } from '../locales/words.ts';
import { type SelectedLines, useOnlyLines } from './shared.ts';

interface OnlyLinesProps {
  selected: SelectedLines;
  onChange(isOn: boolean): void;
}

/** The choice to share only the selected lines of the subject, or none of it beside a line in the debugger. */
export function OnlyLines({ selected, onChange }: OnlyLinesProps): ReactNode {
  const isOn = useOnlyLines() !== null;
  const count = selected.lines.length;
  return (
    <label className="flag">
      <input type="checkbox" checked={isOn} onChange={() => onChange(!isOn)} />
      {inWords(
        count === 0
          ? msg`Leave the subject out`
          : plural(count, msg`Only the selected line`, msg`Only the ${count} selected lines`),
      )}
    </label>
  );
}
