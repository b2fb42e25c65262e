import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Cause } from '../../../engine/explain/miss/causes.ts';
import { msg } from '../../../engine/message.ts';
import type { Span } from '../../../engine/span.ts';
import { type Picture, useResults } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { Awaited } from '../../ui/Awaited.tsx';
import { Choice } from '../../ui/Choice.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { memoByValue } from '../../ui/memoByValue.ts';
import { SmallButton } from '../../ui/SmallButton.tsx';
import {
  FIRST_STEP,
  LAST_STEP,
  stepBy,
  stepTo,
  stepToFailure,
  stopStepping,
  togglePlayback,
  usePlayback,
} from '../../view/navigation.ts';
import { lookAt, useWork } from '../../work/store.ts';
import type { StepView } from '../../worker/protocol.ts';
import { Narration } from './Narration.tsx';

const STEP_MS = 700;
const SPEEDS = [0.5, 1, 2, 4, 16];

function restingText({ selection, structure }: Picture): string {
  if (structure.hasBackrefs)
    return t`An NFA cannot check a back reference. The dotted line shows where Leftmost checks it.`;
  if (selection.kind === 'line') return t`Step through this line to see where its attempts fail.`;
  return selection.kind === 'match' ? t`Step through the selected match to see how it was found.` : '';
}

interface ControlsProps {
  /** The positions of the run that is being stepped. */
  range: Span | null;
  /** Set when there is only one thing to step. */
  fixedView: StepView | null;
  hint: string;
  cause: Cause | null;
}

function Hint({
  hint,
  cause,
  onLeave,
}: Pick<ControlsProps, 'hint' | 'cause'> & { onLeave(): void }): ReactNode {
  const text = cause ? t`The line differs from the pattern at the red cross.` : hint;
  return (
    <>
      <p className="fine-print truncated" title={text}>
        {text}
      </p>
      {cause && (
        <SmallButton
          onClick={() => (onLeave(), stepToFailure(cause))}
        >{t`Go to the step that fails`}</SmallButton>
      )}
    </>
  );
}

/** Few keystrokes change it, and React rewrites a field's attributes at each render. */
const Controls = memoByValue(function Controls({ range, fixedView, hint, cause }: ControlsProps): ReactNode {
  const requested = useWork(({ step }) => step);
  const view = useWork(({ stepView }) => stepView);
  const isInvalid = useResults(({ reading }) => Boolean(reading?.error));
  const hasNoText = useWork(({ untried }) => untried !== null && untried !== 'pending');
  const { playing, speed } = usePlayback();
  const hasStep = requested !== null && range !== null;
  const [start, end] = hasStep ? range : [0, 0];
  const at = Math.max(start, Math.min(end, requested ?? 0));

  // Two buttons vanish when they are pressed, and the panel's keys need the focus.
  const forward = useRef<HTMLButtonElement>(null);
  const keepFocus = (): void => forward.current!.focus();

  useEffect(() => {
    if (!playing) return undefined;
    const timer = setInterval(() => stepBy(1) || usePlayback.setState({ playing: false }), STEP_MS / speed);
    return () => clearInterval(timer);
  }, [playing, speed]);

  return (
    <fieldset className="stepper" aria-label={t`Stepper`} disabled={isInvalid || hasNoText}>
      {/* These three keep their places when the others appear, so that the next click finds the same button. */}
      <div className="button-row">
        <IconButton
          label={inWords(playing ? msg`Pause` : msg`Play`)}
          icon={playing ? Pause : Play}
          className="play"
          onClick={togglePlayback}
        />
        <IconButton
          label={t`Step back`}
          icon={ChevronLeft}
          disabled={requested === null}
          onClick={() => stepBy(-1)}
        />
        <IconButton ref={forward} label={t`Step forward`} icon={ChevronRight} onClick={() => stepBy(1)} />
      </div>
      {requested === null ? (
        <Hint hint={hint} cause={cause} onLeave={keepFocus} />
      ) : (
        <>
          <div className="button-row slider">
            <IconButton label={t`First step`} icon={ChevronFirst} onClick={() => stepTo(FIRST_STEP)} />
            <input
              type="range"
              aria-label={t`Step`}
              min={start}
              max={hasStep ? end : 1}
              value={at}
              aria-valuetext={inWords(hasStep ? msg`Position ${at}` : msg`Not started`)}
              onChange={({ target }) => stepTo(hasStep ? Number(target.value) : FIRST_STEP)}
            />
            <IconButton label={t`Last step`} icon={ChevronLast} onClick={() => stepTo(LAST_STEP)} />
          </div>
          <select
            aria-label={t`Speed`}
            value={speed}
            onChange={({ target }) => usePlayback.setState({ speed: Number(target.value) })}
          >
            {SPEEDS.map((value) => (
              <option key={value} value={value}>
                {value}×
              </option>
            ))}
          </select>
          <Choice
            label={t`What to step through`}
            value={fixedView ?? view}
            disabled={fixedView !== null}
            choices={{ threads: t`All threads`, path: t`Winning path` }}
            onChange={(stepView) => lookAt({ stepView })}
          />
          <IconButton label={t`Stop stepping`} icon={X} onClick={() => (keepFocus(), stopStepping())} />
        </>
      )}
    </fieldset>
  );
});

export function Stepper({ picture }: { picture: Picture }): ReactNode {
  const { step, selection, structure, miss } = picture;
  return (
    <Controls
      range={!step ? null : step.kind === 'unavailable' ? [0, 0] : step.range}
      fixedView={structure.hasBackrefs ? 'path' : selection.kind === 'match' ? null : 'threads'}
      hint={restingText(picture)}
      cause={(!structure.hasBackrefs && miss?.causes[0]) || null}
    />
  );
}

/** The strip under the graph, which is there only while stepping. */
export function StepStrip({ picture }: { picture: Picture }): ReactNode {
  const isStepping = useWork(({ step }) => step !== null);
  const playing = usePlayback((playback) => playback.playing);
  if (!isStepping || picture.selection.kind === 'none') return null;
  return (
    <div className="narration" tabIndex={0} role="group" aria-label={t`This step`}>
      {picture.step ? (
        <Narration picture={picture} step={picture.step} quiet={playing} />
      ) : (
        <Awaited className="muted">{t`Computing this step…`}</Awaited>
      )}
    </div>
  );
}
