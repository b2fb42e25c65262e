import { ListPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { msg } from '../../../../engine/message.ts';
import { t } from '../../../locales/words.ts';
import { notify } from '../../../notices.ts';
import { IconButton } from '../../../ui/IconButton.tsx';
import { showTab } from '../../../view/tabs.ts';
import { addTests } from '../../../work/addLines.ts';
import type { TestLine } from '../../../work/work.ts';

/** The test expects what the main pattern does now. */
function makeTest(line: TestLine): void {
  const count = addTests([line]);
  const added = line.mustMatch
    ? msg`Added as a line that must match.`
    : msg`Added as a line that must not match.`;
  if (count !== null) notify('added', 'done', count > 0 ? added : msg`That line is already a test.`);
}

/** A line on which the patterns differ. A click debugs it. */
export function Row({
  caption,
  test,
  onDebug,
  children,
}: {
  caption: ReactNode;
  test(): TestLine;
  onDebug(): void;
  children: ReactNode;
}): ReactNode {
  function debug(): void {
    onDebug();
    showTab(test().mustMatch ? 'submatches' : 'why');
  }
  return (
    <li className="differing">
      <button type="button" className="stack" title={t`Debug this line`} onClick={debug}>
        <span className="caption">{caption}</span> {children}
      </button>
      <IconButton label={t`Make it a test`} icon={ListPlus} onClick={() => makeTest(test())} />
    </li>
  );
}
