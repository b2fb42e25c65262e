import { lazy, type ReactNode, Suspense, useDeferredValue, useLayoutEffect, useRef } from 'react';
import { useResults } from '../../connection/results.ts';
import { Editor } from '../../editors/Editor.tsx';
import { mountPatternEditor } from '../../editors/pattern.ts';
import { t } from '../../locales/words.ts';
import { classes } from '../../ui/classes.ts';
import { Guard } from '../../ui/Guard.tsx';
import { Note } from '../../ui/Note.tsx';
import { useIsUntouchedDemo } from '../../ui/useIsUntouchedDemo.ts';
import { useWork } from '../../work/store.ts';
import { focusEditor } from './focusEditor.ts';
import { LinkOffer } from './LinkOffer.tsx';
import { Options } from './Options.tsx';
import './pattern.css';

const CommandBar = lazy(() => import('./CommandBar.tsx'));

/** The parser's error shows at once, also while the code of the problems has not come. */
function BareError(): ReactNode {
  const error = useResults(({ reading }) => reading?.error);
  return (
    <div className="remarks">
      <div className="advice" role="group" aria-label={t`Advice`}>
        {error && error.span[1] > 0 && <Note severity="error" message={error.message} />}
      </div>
    </div>
  );
}

const PatternProblems = lazy(() =>
  import('./problems/PatternProblems.tsx').catch(() => ({ default: BareError })),
);

/** For the demo of a first visit, they stay off the first load. */
function Problems(): ReactNode {
  const loads = useWork((work) => work.loads);
  const isDemo = useIsUntouchedDemo();
  return (
    <Suspense fallback={<BareError />}>{isDemo ? <BareError /> : <PatternProblems key={loads} />}</Suspense>
  );
}

/** A longer pattern is set smaller, so that it takes fewer rows. */
const LONG_PATTERN = 80;

export function PatternBar(): ReactNode {
  const isLong = useWork(({ pattern, command }) => (command ?? pattern).length > LONG_PATTERN);
  // The pattern stays on screen while command mode loads.
  const isCommand = useDeferredValue(useWork(({ command }) => command !== null));
  const wasCommand = useRef(isCommand);
  // The editor that had the focus is gone.
  useLayoutEffect(() => {
    if (wasCommand.current !== isCommand && document.activeElement === document.body) focusEditor();
    wasCommand.current = isCommand;
  }, [isCommand]);
  return (
    <div className={classes('pattern-bar', isLong && 'long')}>
      <Guard>
        {isCommand ? (
          <CommandBar />
        ) : (
          <>
            <Editor className="pattern-editor" mount={mountPatternEditor} />
            <Options />
            <LinkOffer />
            <Guard>
              <Problems />
            </Guard>
          </>
        )}
      </Guard>
    </div>
  );
}
