import { ListPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { notify } from '../../notices.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { useView } from '../../view/view.ts';
import { addTests } from '../../work/addLines.ts';
import type { TestLine } from '../../work/work.ts';

/** The test expects what the main pattern does now. It is shown, so that it can be turned round. */
function makeTest(line: TestLine): void {
  const added = `Added as a line that must ${line.mustMatch ? '' : 'not '}match.`;
  notify('added', 'done', addTests([line]) > 0 ? added : 'That line is a test already.');
  useView.setState({ resultTab: 'tests' });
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
    useView.setState({ resultTab: test().mustMatch ? 'submatches' : 'why' });
  }
  return (
    <li className="differing">
      <button type="button" className="stack" title="Debug this line" onClick={debug}>
        <span className="caption">{caption}</span> {children}
      </button>
      <IconButton label="Make it a test" icon={ListPlus} onClick={() => makeTest(test())} />
    </li>
  );
}
