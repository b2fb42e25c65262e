/** The test lines. Only the rows in view are drawn, and the one that has the focus with its neighbours. */
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useVerdicts } from '../../connection/testVerdicts.ts';
import { classes } from '../../ui/classes.ts';
import { spliceTests } from '../../work/addLines.ts';
import { useWork } from '../../work/store.ts';
import type { TestLine } from '../../work/work.ts';
import { TestRow } from './TestRow.tsx';

export interface TestListHandle {
  focusRow(index: number): void;
}

const USUAL_HEIGHT = matchMedia('(pointer: coarse)').matches ? 90 : 32;
const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
const STEPS_WITH_CONTROL: typeof STEPS = { Home: -Infinity, End: Infinity };

export function TestList({ ref, onEmptied }: { ref: Ref<TestListHandle>; onEmptied(): void }): ReactNode {
  const tests = useWork((work) => work.tests);
  const verdicts = useVerdicts();
  const scroller = useRef<HTMLDivElement>(null);
  const [focused, setFocused] = useState(0);
  const [wanted, setWanted] = useState<{ index: number } | null>(null);
  const keptInView = useRef<number | null>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the React Compiler is not in use
  const list = useVirtualizer({
    count: tests.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => USUAL_HEIGHT,
    overscan: 2,
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), focused - 1, focused, focused + 1])]
        .filter((index) => index >= 0 && index < range.count)
        .sort((a, b) => a - b),
  });
  const items = list.getVirtualItems();

  function focusRow(index: number): void {
    setFocused(index);
    setWanted({ index });
  }
  useImperativeHandle(ref, () => ({ focusRow }));
  // A list that was empty has no rows until it has been measured.
  const isDrawn = items.some(({ index }) => index === wanted?.index);
  useLayoutEffect(() => {
    if (!wanted || !isDrawn) return;
    scroller.current!.querySelector<HTMLElement>(`[data-index="${wanted.index}"] input`)!.focus();
    list.scrollToIndex(wanted.index);
    keptInView.current = wanted.index;
    setWanted(null);
  }, [list, wanted, isDrawn]);
  // Rows above it may grow when their verdicts come.
  const height = list.getTotalSize();
  useLayoutEffect(() => {
    if (keptInView.current !== null) list.scrollToIndex(keptInView.current);
  }, [list, height]);
  const letGo = (): void => void (keptInView.current = null);

  function replace(index: number, lines: TestLine[], run?: string): void {
    if (!spliceTests(index, 1, lines, run) || lines.length === 1) return;
    const last = useWork.getState().tests.length - 1;
    if (last < 0) onEmptied();
    else focusRow(Math.min(last, index + Math.max(0, lines.length - 1)));
  }

  function onKeyDown(event: KeyboardEvent, index: number): void {
    const step = (event.ctrlKey || event.metaKey ? STEPS_WITH_CONTROL : STEPS)[event.key];
    if (!step || event.shiftKey || event.target instanceof HTMLSelectElement) return;
    event.preventDefault();
    focusRow(Math.max(0, Math.min(tests.length - 1, index + step)));
  }

  return (
    <div
      ref={scroller}
      className={classes('scroll tests', tests.length > 0 && 'filled')}
      // eslint-disable-next-line local/script-features -- a touch screen scrolls after a pointerdown
      onWheel={letGo}
      onPointerDown={letGo}
      onBlur={letGo}
    >
      <ul style={{ height }}>
        {items.map(({ index, start }) => (
          <li
            key={index}
            ref={list.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={tests.length}
            className={verdicts[index] ? (verdicts[index].passes ? 'passes' : 'fails') : undefined}
            style={{ top: start }}
            onFocus={() => setFocused(index)}
            onKeyDown={(event) => onKeyDown(event, index)}
          >
            <TestRow
              test={tests[index]}
              index={index}
              verdict={verdicts[index] ?? null}
              onReplace={replace}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
