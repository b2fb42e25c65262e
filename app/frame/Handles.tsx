/**
 * The handles between the panes. Their library is too large for the first load, so it does not hold the panes:
 * it lies over them with empty ones of the same sizes, and reports where those are dragged to.
 */
import { Fragment, type ReactNode, useEffect, useRef, useState } from 'react';
import { Group, type GroupImperativeHandle, Panel, Separator } from 'react-resizable-panels';
import { type Message, msg } from '../../engine/message.ts';
import { inWords } from '../locales/words.ts';
import type { PaneName } from '../view/layout.ts';
import type { Arrangement, Shares, Split } from './arrange.ts';
import { drag, rememberSizes, SMALLEST_SHARE } from './paneSizes.ts';

const SIZES: Record<PaneName, Record<'height' | 'width', Message>> = {
  nfa: { height: msg`Height of the graph`, width: msg`Width of the graph` },
  subject: { height: msg`Height of the subject`, width: msg`Width of the subject` },
  results: { height: msg`Height of the results`, width: msg`Width of the results` },
  tree: { height: msg`Height of the tree`, width: msg`Width of the tree` },
};

interface SplitProps {
  split: Split;
  room: number;
  orientation: 'vertical' | 'horizontal';
  /** Of the handle after a part. */
  labelOf(index: number): Message;
  inside?(index: number): ReactNode;
}

function Handled({ split: { key, parts }, room, orientation, labelOf, inside }: SplitProps): ReactNode {
  const group = useRef<GroupImperativeHandle>(null);
  // The library's ids are those of elements too, so they must differ from one split to the next.
  const idOf = (id: string): string => `${key}-${id}`;
  const shares: Shares = Object.fromEntries(parts.map(({ id, size }) => [idOf(id), (100 * size) / room]));
  const [first] = useState(shares);
  const element = useRef<HTMLDivElement>(null);
  /** While a handle is dragged, the library leads. At other times it follows. */
  const isHeld = useRef(false);
  const open = parts.filter(({ isCollapsed }) => !isCollapsed);
  const take = (layout: Shares): void =>
    drag(key, Object.fromEntries(open.map(({ id }) => [id, layout[idOf(id)]])));
  useEffect(() => void (isHeld.current || group.current!.setLayout(shares)));
  useEffect(() => {
    const hold = ({ type, target }: Event): void => {
      isHeld.current = type === 'pointerdown' && (target as Element).parentElement === element.current;
    };
    const types = ['pointerdown', 'pointerup', 'pointercancel'];
    for (const type of types) addEventListener(type, hold, true);
    return () => types.forEach((type) => removeEventListener(type, hold, true));
  }, []);
  return (
    <Group
      groupRef={group}
      elementRef={element}
      orientation={orientation}
      defaultLayout={first}
      onLayoutChange={(layout) => void (isHeld.current && take(layout))}
      onLayoutChanged={(layout, { isUserInteraction }) =>
        isUserInteraction && (take(layout), rememberSizes())
      }
    >
      {parts.map(({ id, isCollapsed }, index) => (
        <Fragment key={id}>
          <Panel id={idOf(id)} disabled={isCollapsed} minSize={isCollapsed ? 0 : `${SMALLEST_SHARE}%`}>
            {inside?.(index)}
          </Panel>
          {index + 1 < parts.length && (
            <Separator
              className="handle"
              aria-label={inWords(labelOf(index))}
              disabled={isCollapsed || open.at(-1)!.id === id}
              disableDoubleClick
              onDoubleClick={() => (drag(key, undefined), rememberSizes())}
            />
          )}
        </Fragment>
      ))}
    </Group>
  );
}

/** The library starts again when other parts are open. */
const keyOf = ({ key, parts }: Split): string =>
  key + parts.map(({ id, isCollapsed }) => `${id} ${isCollapsed}`);

export default function Handles({
  rows,
  columns,
  width,
  height,
}: Arrangement & { width: number; height: number }): ReactNode {
  const paneAt = (row: number, index: number): PaneName => columns[row].parts[index].id as PaneName;
  return (
    <div className="handles">
      <Handled
        key={keyOf(rows)}
        split={rows}
        room={height}
        orientation="vertical"
        labelOf={(row) => SIZES[paneAt(row, 0)].height}
        inside={(row) =>
          columns[row].parts.length > 1 &&
          !rows.parts[row].isCollapsed && (
            <Handled
              key={keyOf(columns[row])}
              split={columns[row]}
              room={width}
              orientation="horizontal"
              labelOf={(index) => SIZES[paneAt(row, index)].width}
            />
          )
        }
      />
    </div>
  );
}
