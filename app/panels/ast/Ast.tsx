import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Outline } from '../../../engine/explain/outline.ts';
import type { Picture } from '../../connection/results.ts';
import { APP_LIMITS } from '../../limits.ts';
import { t } from '../../locales/words.ts';
import { Blocks, rowsIn } from '../../ui/Blocks.tsx';
import { WithPicture } from '../../ui/WithPicture.tsx';
import { point, useLit } from '../../view/pointer.ts';
import { MOST_ROWS, type AstRow, rowsOf } from './rows.ts';
import { TreeRow, wordsOf } from './TreeRow.tsx';
import './ast.css';

const pointAt = (row: AstRow | undefined): void =>
  point(row ? { node: row.first.id, through: row.last.id } : null);

function Tree({ picture, outline }: { picture: Picture; outline: Outline }): ReactNode {
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const [focused, setFocused] = useState('0');
  const all = useMemo(() => rowsOf(outline, toggled), [outline, toggled]);
  const rows = all.slice(0, MOST_ROWS);
  const lit = useLit(picture);
  // The row of the node, or of the nearest ancestor that is shown.
  const litRow =
    lit &&
    (rows.findLast(({ first, last }) => first.id <= lit.first && lit.pattern[1] <= last.span[1]) ?? rows[0]);
  const tabStop = rows.some(({ key }) => key === focused) ? focused : '0';

  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const [tree, item] = [list.current!, list.current!.querySelector<HTMLElement>('.lit')];
    if (!item || tree.matches(':hover, :focus-within')) return;
    const [row, box] = [item.getBoundingClientRect(), tree.getBoundingClientRect()];
    if (row.top < box.top || row.bottom > box.bottom) tree.scrollTop += row.top - (box.top + box.bottom) / 2;
    // A deep row reaches past the pane.
    tree.scrollLeft +=
      item.lastElementChild!.getBoundingClientRect().right + 12 - box.left - tree.clientWidth;
  }, [litRow]);

  /** The list takes its rows' events, so that a row whose words stay the same needs no new handlers. */
  function rowOf({ target }: SyntheticEvent): AstRow | undefined {
    return rows[rowsIn(list.current!).indexOf((target as Element).closest('li')!)];
  }

  function toggle(row: AstRow | undefined): void {
    if (!row || row.isOpen === null) return;
    const next = new Set(toggled);
    if (!next.delete(row.key)) next.add(row.key);
    setToggled(next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = rowOf(event);
    if (!row) return;
    const index = rows.indexOf(row);
    const go = (to: number): void => rowsIn(list.current!)[to]?.focus();
    const actions: Record<string, (() => void) | undefined> = {
      ArrowDown: () => go(index + 1),
      ArrowUp: () => go(index - 1),
      ArrowRight: () => (row.isOpen ? go(index + 1) : toggle(row)),
      ArrowLeft: () =>
        row.isOpen
          ? toggle(row)
          : go(rows.findLastIndex(({ guides }, i) => i < index && guides.length < row.guides.length)),
      Home: () => go(0),
      End: () => go(rows.length - 1),
      Enter: () => toggle(row),
      ' ': () => toggle(row),
    };
    if (!actions[event.key]) return;
    event.preventDefault();
    actions[event.key]!();
  }

  return (
    <>
      <div
        ref={list}
        className="tree scroll"
        style={{ '--depth': Math.max(...rows.map(({ guides }) => guides.length)) } as CSSProperties}
        role="tree"
        aria-label={t`Syntax tree`}
        onPointerOver={(event) => pointAt(rowOf(event))}
        onPointerLeave={() => point(null)}
        onFocus={(event) => {
          pointAt(rowOf(event));
          setFocused(rowOf(event)?.key ?? focused);
        }}
        onBlur={() => point(null)}
        onClick={(event) => toggle(rowOf(event))}
        onKeyDown={onKeyDown}
      >
        <Blocks as="ul">
          {rows.map((row) => (
            <TreeRow
              key={row.key}
              {...wordsOf(row, picture)}
              isLit={row === litRow}
              isTabStop={row.key === tabStop}
            />
          ))}
        </Blocks>
      </div>
      {all.length > MOST_ROWS && (
        <p className="footnote">{t`Only the first ${MOST_ROWS} rows are drawn. Fold some rows to see the rest.`}</p>
      )}
    </>
  );
}

export function Ast(): ReactNode {
  return (
    <WithPicture empty={t`The tree of your pattern will be drawn here.`}>
      {(picture) =>
        picture.structure.outline ? (
          <Tree key={picture.loads} picture={picture} outline={picture.structure.outline} />
        ) : (
          <p className="empty">
            {t`This tree is too large to draw: it has ${picture.structure.nodeCount} nodes, and the limit is ${APP_LIMITS.treeNodes}. Matching still works.`}
          </p>
        )
      }
    </WithPicture>
  );
}
