/** Whether the pattern does what it should: on the user's test lines, and beside a second pattern. */
import { GitCompareArrows, Plus } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useVerdicts } from '../../connection/testVerdicts.ts';
import { APP_LIMITS } from '../../limits.ts';
import { t } from '../../locales/words.ts';
import { classes } from '../../ui/classes.ts';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { useSize } from '../../ui/useSize.ts';
import { useView } from '../../view/view.ts';
import { spliceTests } from '../../work/addLines.ts';
import { useWork } from '../../work/store.ts';
import { Compare } from './compare/Compare.tsx';
import { TestList, type TestListHandle } from './TestList.tsx';
import './tests.css';

/** The comparison stands beside the lines, or else over them. In a pane with room for neither, it takes their place. */
const ROOM_FOR_BOTH = { width: 640, height: 360 };

function Score(): ReactNode {
  const verdicts = useVerdicts();
  const passing = verdicts.filter((verdict) => verdict?.passes).length;
  return (
    <span className="numbers push" aria-live="polite">
      {verdicts.length > 0 && !verdicts.includes(null) && t`${passing} of ${verdicts.length} pass`}
    </span>
  );
}

/** The comparison opens by itself when a second pattern comes, as by Undo. Closing it keeps that pattern. */
function useComparing(): [isOpen: boolean, isAskedFor: boolean, toggle: () => void] {
  const second = useWork((work) => work.second);
  const [state, setState] = useState({ second, isOpen: second !== null, isAskedFor: false });
  if (second !== state.second)
    setState({ second, isOpen: state.isOpen || second !== null, isAskedFor: false });
  return [
    state.isOpen,
    state.isAskedFor,
    () => setState({ second, isOpen: !state.isOpen, isAskedFor: true }),
  ];
}

function Panel(): ReactNode {
  const tests = useWork((work) => work.tests);
  const [isComparing, isAskedFor, toggleComparing] = useComparing();
  const list = useRef<TestListHandle>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const [measure, size] = useSize();
  const isWide = size !== null && size.width >= ROOM_FOR_BOTH.width;
  const showsLines = !isComparing || isWide || (size !== null && size.height >= ROOM_FOR_BOTH.height);

  function add(): void {
    if (!showsLines) flushSync(toggleComparing);
    if (spliceTests(tests.length, 0, [{ text: '', mustMatch: true }])) list.current!.focusRow(tests.length);
  }

  return (
    <div ref={measure} className={classes('pane-body', isComparing && isWide && 'compare-beside')}>
      <div className="toolbar tests-toolbar">
        <SmallButton ref={addButton} onClick={add}>
          <Plus size={13} aria-hidden /> {t`Add a line`}
        </SmallButton>
        <SmallButton className="quiet" onClick={() => useView.setState({ dialog: 'samples' })}>
          {t`Samples…`}
        </SmallButton>
        <SmallButton className="quiet" aria-expanded={isComparing} onClick={toggleComparing}>
          <GitCompareArrows size={13} aria-hidden /> {t`Compare`}
        </SmallButton>
        <Score />
      </div>
      {tests.length > APP_LIMITS.testLines && (
        <p className="footnote">
          {t`Only the first ${APP_LIMITS.testLines} of ${tests.length} lines are checked. The other lines are kept.`}
        </p>
      )}
      {isComparing && <Compare takesFocus={isAskedFor} />}
      {showsLines && <TestList ref={list} onEmptied={() => addButton.current!.focus()} />}
      {tests.length === 0 && (!isComparing || isWide) && (
        <p className="empty">
          {t`Add lines that must match, and lines that must not match. Leftmost checks them as you type, and includes them in the link.`}
        </p>
      )}
    </div>
  );
}

export default function Tests(): ReactNode {
  return <Panel key={useWork((work) => work.loads)} />;
}
