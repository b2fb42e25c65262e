import { type ReactNode, useEffect, useRef } from 'react';
import { useVerdicts } from '../../connection/testVerdicts.ts';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { useView } from '../../view/view.ts';
import { changeWork, useWork } from '../../work/store.ts';
import type { TestLine } from '../../work/work.ts';
import { TestRow } from './TestRow.tsx';
import './tests.css';

export default function Tests(): ReactNode {
  const tests = useWork((work) => work.tests);
  const verdicts = useVerdicts();
  const root = useRef<HTMLDivElement>(null);
  const rowToFocus = useRef<number | null>(null);
  useEffect(() => {
    const inputs = root.current!.querySelectorAll<HTMLElement>('.test-line input');
    if (rowToFocus.current !== null)
      (
        inputs[Math.min(rowToFocus.current, inputs.length - 1)] ?? root.current!.querySelector('button')
      ).focus();
    rowToFocus.current = null;
  }, [tests]);

  function splice(index: number, removed: number, added: TestLine[], run?: string): void {
    if (added.length !== removed) rowToFocus.current = index + Math.max(0, added.length - 1);
    changeWork({ tests: tests.toSpliced(index, removed, ...added) }, run);
  }

  const add = (mustMatch: boolean): void => splice(tests.length, 0, [{ text: '', mustMatch }]);
  const passing = verdicts.filter((verdict) => verdict?.passes).length;
  return (
    <div ref={root} className="pane-body">
      <div className="toolbar tests-toolbar">
        <SmallButton onClick={() => add(true)}>Add a line that must match</SmallButton>
        <SmallButton onClick={() => add(false)}>Add one that must not</SmallButton>
        <SmallButton onClick={() => useView.setState({ dialog: 'samples' })}>Samples…</SmallButton>
        <span className="numbers push" aria-live="polite">
          {tests.length > 0 && !verdicts.includes(null) && `${passing} of ${tests.length} pass`}
        </span>
      </div>
      {tests.length === 0 && (
        <p className="empty">
          Pin down what the pattern should do. Each line is checked as you type, and travels in the link.
        </p>
      )}
      <ul className="scroll tests">
        {tests.map((test, i) => (
          <TestRow
            key={i}
            test={test}
            number={i + 1}
            verdict={verdicts[i]}
            onReplace={(lines, run) => splice(i, 1, lines, run)}
          />
        ))}
      </ul>
    </div>
  );
}
