import type { ReactNode } from 'react';
import { msg, plural } from '../../engine/message.ts';
import { inWords } from '../locales/words.ts';
import { type SelectedLines, useOnlyLines } from './shared.ts';

/** The choice to share only the selected lines of the subject. */
export function OnlyLines({ selected, onChange }: { selected: SelectedLines; onChange(): void }): ReactNode {
  const isOn = useOnlyLines((only) => only !== null);
  const count = selected.lines.length;
  return (
    <label className="flag">
      <input
        type="checkbox"
        checked={isOn}
        onChange={() => (useOnlyLines.setState(isOn ? null : selected, true), onChange())}
      />
      {inWords(plural(count, msg`Only the selected line`, msg`Only the ${count} selected lines`))}
    </label>
  );
}
