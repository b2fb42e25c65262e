import { Check, Trash2, X } from 'lucide-react';
import { type ClipboardEvent, type ReactNode, useEffect, useRef } from 'react';
import { standIn, useWork } from '../../state/store.ts';
import { useVerdicts } from '../../state/tests.ts';
import { showWhy } from '../../state/view.ts';
import type { TestLine } from '../../state/work.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { LineInput } from '../../ui/LineInput.tsx';
import './tests.css';

function debug(text: string): void {
  standIn(text);
  showWhy();
}

export default function Tests(): ReactNode {
  const tests = useWork((work) => work.tests);
  const verdicts = useVerdicts();
  const root = useRef<HTMLDivElement>(null);
  const rowToFocus = useRef<number | null>(null);
  useEffect(() => {
    const inputs = root.current!.querySelectorAll('input');
    if (rowToFocus.current !== null)
      (
        inputs[Math.min(rowToFocus.current, inputs.length - 1)] ?? root.current!.querySelector('button')
      ).focus();
    rowToFocus.current = null;
  }, [tests]);

  function splice(index: number, removed: number, ...added: TestLine[]): void {
    if (added.length !== removed) rowToFocus.current = index + Math.max(0, added.length - 1);
    useWork.setState({ tests: tests.toSpliced(index, removed, ...added) });
  }

  /** Several pasted lines become several tests. */
  function paste(event: ClipboardEvent, index: number): void {
    const lines = event.clipboardData
      .getData('text')
      .replace(/\r?\n$/, '')
      .split(/\r?\n/);
    if (lines.length < 2) return;
    event.preventDefault();
    const { text, mustMatch } = tests[index];
    splice(text ? index + 1 : index, text ? 0 : 1, ...lines.map((text) => ({ text, mustMatch })));
  }

  const passing = verdicts.filter((verdict) => verdict?.passes).length;
  return (
    <div ref={root} className="pane-body">
      <div className="toolbar">
        <button type="button" onClick={() => splice(tests.length, 0, { text: '', mustMatch: true })}>
          Add a line that must match
        </button>
        <button type="button" onClick={() => splice(tests.length, 0, { text: '', mustMatch: false })}>
          Add one that must not
        </button>
        <span className="muted push" aria-live="polite">
          {tests.length > 0 && !verdicts.includes(null) && `${passing} of ${tests.length} pass`}
        </span>
      </div>
      {tests.length === 0 && (
        <p className="empty">
          Pin down what the pattern should do. Each line is checked as you type, and travels in the link.
        </p>
      )}
      <ul className="scroll tests">
        {tests.map((test, i) => {
          const verdict = verdicts[i];
          const Icon = verdict?.passes ? Check : X;
          return (
            <li key={i} className={verdict ? (verdict.passes ? 'passes' : 'fails') : undefined}>
              <span className="verdict">
                {verdict && (
                  <Icon
                    size={16}
                    role="img"
                    aria-hidden={false}
                    aria-label={verdict.passes ? 'Passes' : 'Fails'}
                  />
                )}
              </span>
              <select
                aria-label={`Expectation ${i + 1}`}
                value={String(test.mustMatch)}
                onChange={({ target }) => splice(i, 1, { ...test, mustMatch: target.value === 'true' })}
              >
                <option value="true">Must match</option>
                <option value="false">Must not</option>
              </select>
              <LineInput
                aria-label={`Test line ${i + 1}`}
                value={test.text}
                onChange={(text) => splice(i, 1, { ...test, text })}
                onPaste={(event) => paste(event, i)}
                onKeyDown={({ key }) => key === 'Enter' && splice(i + 1, 0, { ...test, text: '' })}
              />
              <span className="detail" title={verdict && 'message' in verdict ? verdict.message : undefined}>
                {verdict?.detail}
              </span>
              <button
                type="button"
                className={verdict?.passes === false ? 'small' : 'small quiet'}
                aria-label={`Debug test ${i + 1}`}
                onClick={() => debug(test.text)}
              >
                Debug
              </button>
              <IconButton label={`Remove test ${i + 1}`} icon={Trash2} onClick={() => splice(i, 1)} />
            </li>
          );
        })}
      </ul>
    </div>
  );
}
