import { Table2 } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useCallback, useMemo, useState } from 'react';
import { msg } from '../../../engine/message.ts';
import { useAsk } from '../../connection/matchWorker.ts';
import { type Picture, useResults } from '../../connection/results.ts';
import { APP_LIMITS } from '../../limits.ts';
import { t } from '../../locales/words.ts';
import { notify } from '../../notices.ts';
import { Guard } from '../../ui/Guard.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { useSize } from '../../ui/useSize.ts';
import { StaleTag, useHasNoRegex, WithPicture } from '../../ui/WithPicture.tsx';
import {
  FIRST_STEP,
  LAST_STEP,
  stepBy,
  stepTo,
  stopStepping,
  togglePlayback,
} from '../../view/navigation.ts';
import { useIsTaught } from '../../view/layout.ts';
import { useWork } from '../../work/store.ts';
import { Canvas } from './Canvas.tsx';
import { setChoices, useChoices } from './choices.ts';
import { fitsDrawing, sourceOf } from './source.ts';
import { Stepper, StepStrip } from './Stepper.tsx';
import { Table } from './Table.tsx';
import { useGraphHeight } from './useGraphHeight.ts';
import './nfa.css';

const KEYS: Record<string, (() => void) | undefined> = {
  ',': () => stepBy(-1),
  '.': () => stepBy(1),
  k: togglePlayback,
  Home: () => stepTo(FIRST_STEP),
  End: () => stepTo(LAST_STEP),
  Escape: stopStepping,
};

function onKeyDown(event: KeyboardEvent): void {
  const action = KEYS[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLSelectElement)
    return;
  // Otherwise Escape restores a maximised pane.
  if (event.key === 'Escape' && useWork.getState().step === null) return;
  event.preventDefault();
  action();
}

/** The nodes that the selected match used, or that the selected line was aligned with. */
function pathOf({
  selection,
  structure,
  miss,
}: Pick<Picture, 'selection' | 'structure' | 'miss'>): Set<number> {
  if (selection.kind === 'match')
    return new Set(selection.nodes?.flatMap(({ history }, id) => (history.length > 0 ? [id] : [])));
  const path = new Set(miss?.trace?.nodes);
  for (const { id, children } of structure.outline!.toReversed())
    if (children.some((child) => path.has(child))) path.add(id);
  return path;
}

function Automaton({
  picture,
  asTable,
  toolbar,
}: {
  picture: Picture;
  asTable: boolean;
  toolbar: HTMLElement | null;
}): ReactNode {
  const { pattern, structure, selection, miss } = picture;
  // With no text yet, nothing has failed.
  const isTraced =
    selection.kind === 'line' && selection.line[1] - selection.line[0] <= APP_LIMITS.tracedLine;
  useAsk('miss', (isTraced && picture.subject.length > 0) || null);
  const [measure, room] = useSize();
  const choices = useChoices(pattern, structure.outline);
  const source = useMemo(
    () => structure.outline && sourceOf(structure.outline, pattern, pathOf({ selection, structure, miss })),
    [pattern, structure, selection, miss],
  );

  const grow = useGraphHeight({ picture, source, choices, width: room?.width });

  const choose = useCallback(
    (node: number, choice: 'open' | 'fold'): void => {
      const next = new Map(choices);
      next.delete(node);
      next.set(node, choice);
      if (fitsDrawing(source!, next)) setChoices(source!, next);
      else
        notify(
          'graph',
          'info',
          msg`This interval cannot be unfolded, because the graph would have more than ${APP_LIMITS.graphEdges} transitions.`,
        );
    },
    [source, choices],
  );

  return (
    <>
      <div className="nfa-room" ref={measure} onClick={grow} onKeyUp={grow}>
        {!source || !fitsDrawing(source, choices) ? (
          <p className="empty">
            {t`This automaton is too large to draw: the limit is ${APP_LIMITS.graphEdges} transitions. Matching still works.`}
          </p>
        ) : asTable ? (
          <Table picture={picture} source={source} choices={choices} />
        ) : (
          room && (
            <Canvas key={picture.loads} {...{ picture, source, choices, room, toolbar }} onChoose={choose} />
          )
        )}
      </div>
      {source && <StepStrip picture={picture} />}
    </>
  );
}

function HeaderStepper(): ReactNode {
  const picture = useResults((results) => results.picture);
  const hasNone = useHasNoRegex();
  const isTaught = useIsTaught('stepper');
  return isTaught && !hasNone && picture?.structure.outline && <Stepper picture={picture} />;
}

export function NfaPanel(): ReactNode {
  const [asTable, setAsTable] = useState(false);
  const [toolbar, setToolbar] = useState<HTMLElement | null>(null);
  return (
    <section className="pane nfa" aria-label="NFA" onKeyDown={onKeyDown}>
      <header>
        <h2>NFA</h2>
        <HeaderStepper />
        <StaleTag />
        <div className="button-row push on-demand" ref={setToolbar} />
        <IconButton
          label={t`Show as a table`}
          icon={Table2}
          className="on-demand"
          aria-pressed={asTable}
          onClick={() => setAsTable(!asTable)}
        />
      </header>
      <Guard>
        <WithPicture empty={t`The automaton of your pattern will be drawn here.`}>
          {(picture) => <Automaton picture={picture} asTable={asTable} toolbar={toolbar} />}
        </WithPicture>
      </Guard>
    </section>
  );
}
