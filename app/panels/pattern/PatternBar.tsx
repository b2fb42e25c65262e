import { lazy, type ReactNode, Suspense, useDeferredValue, useLayoutEffect, useRef } from 'react';
import { Editor } from '../../editors/Editor.tsx';
import { mountPatternEditor } from '../../editors/pattern.ts';
import { classes } from '../../ui/classes.ts';
import { Guard } from '../../ui/Guard.tsx';
import { useIsUntouchedDemo } from '../../ui/useIsUntouchedDemo.ts';
import { useWork } from '../../work/store.ts';
import { Advice, focusEditor } from './Advice.tsx';
import { LinkOffer } from './LinkOffer.tsx';
import { Options } from './Options.tsx';
import './pattern.css';

const CommandBar = lazy(() => import('./CommandBar.tsx'));
/** The page is whole without it, so a failure to load needs no word here. */
const PatternSystems = lazy(() =>
  import('./systems/PatternSystems.tsx').catch(() => ({ default: (): ReactNode => null })),
);

/** For the demo of a first visit, it stays off the first load. */
function Systems(): ReactNode {
  const loads = useWork((work) => work.loads);
  return !useIsUntouchedDemo() && <PatternSystems key={loads} />;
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
            <div className="remarks">
              <Guard>
                <Advice />
                <Suspense>
                  <Systems />
                </Suspense>
              </Guard>
            </div>
          </>
        )}
      </Guard>
    </div>
  );
}
