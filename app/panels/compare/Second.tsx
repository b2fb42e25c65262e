/** Where the second pattern is typed, or picked from the earlier ones. */
import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { LineInput } from '../../ui/LineInput.tsx';
import { InOrder } from '../../ui/Quote.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { changeWork, useWork } from '../../work/store.ts';
import type { SecondPattern } from '../../worker/analysis/compile.ts';
import { candidates, otherOptions, ownOptions } from './earlier.ts';

const SUGGESTED = 3;

function useCandidates(): ReturnType<typeof candidates> {
  return candidates(
    useWork((work) => work.pattern),
    useWork((work) => work.options),
  );
}

/** For a button that is about to vanish. */
function choose(second: SecondPattern): void {
  changeWork({ second });
  document.querySelector<HTMLElement>('.compare input')?.focus({ preventScroll: true });
}

export function SecondField(): ReactNode {
  const second = useWork((work) => work.second);
  const other = useWork(({ options }) => otherOptions(second?.options ?? null, options));
  const earlier = useCandidates();
  const type = (pattern: string): void =>
    changeWork({ second: pattern ? { pattern, options: second?.options ?? null } : null }, 'second');
  return (
    <>
      <div className="toolbar">
        <LineInput
          aria-label="Compare with"
          placeholder="A second pattern"
          value={second?.pattern ?? ''}
          onChange={type}
        />
        {earlier.length > 0 && (
          <span className="pattern-history" title="Earlier patterns">
            <select
              aria-label="Earlier patterns"
              value=""
              onChange={({ target }) => changeWork({ second: earlier[Number(target.value)].second })}
            >
              <option value="" disabled>
                Earlier patterns, the latest first
              </option>
              {earlier.map(({ label }, i) => (
                <option key={i} value={i}>
                  {label}
                </option>
              ))}
            </select>
            <History size={16} aria-hidden />
          </span>
        )}
      </div>
      {other && (
        <p className="own-options fine-print">
          Read as it was: {other}.{' '}
          <SmallButton onClick={() => choose({ pattern: second!.pattern, options: null })}>
            Use the main options
          </SmallButton>
        </p>
      )}
    </>
  );
}

export function Suggestions(): ReactNode {
  const earlier = useCandidates().slice(0, SUGGESTED);
  const pattern = useWork((work) => work.pattern);
  const options = useWork((work) => work.options);
  // The copy of a command's pattern goes on being read by that command's tool.
  const keep = (): void => choose({ pattern, options: options.flavour ? null : ownOptions(options) });
  return (
    <div className="scroll suggestions">
      <p className="muted">
        {earlier.length > 0
          ? 'Or see what your edits changed. The pattern was:'
          : 'Find out whether two patterns match the same lines, and where they differ if not.'}
      </p>
      {earlier.map(({ second, label }, i) => (
        <button key={i} type="button" onClick={() => choose(second)}>
          <code>
            <InOrder>{label}</InOrder>
          </code>
        </button>
      ))}
      {pattern && <SmallButton onClick={keep}>Keep a copy here while I edit</SmallButton>}
    </div>
  );
}
