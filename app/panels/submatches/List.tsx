/** One page of matches in a virtual list, with a column for each group. */
import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronDown } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { formatCount } from '../../../engine/limits.ts';
import { msg } from '../../../engine/message.ts';
import { useFinding } from '../../connection/matchWorker.ts';
import { type Picture, useLooksStale } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { Awaited } from '../../ui/Awaited.tsx';
import { groupClass } from '../../ui/classes.ts';
import { GroupBadge, Quoted } from '../../ui/Quote.tsx';
import { openColumn } from '../../view/column.ts';
import { point, pointsAt } from '../../view/pointer.ts';
import { excerpt, spanText } from '../../words/visible.ts';
import { lineNumberAt } from '../../work/lineNumbers.ts';
import { selectMatch } from '../../work/store.ts';
import type { Groups } from '../../worker/protocol.ts';
import { fitted, widen } from './columns.ts';

const ROW_HEIGHT = matchMedia('(pointer: coarse)').matches ? 38 : 24;
const HEADER_HEIGHT = ROW_HEIGHT;
/** In characters: room for the heading of the whole match's column, and for that of a group's. */
const NARROWEST = { match: 7, group: 4 };
/** Rows are asked for in blocks of this many, with one to spare on each side. */
const BLOCK = 20;
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  Home: -Infinity,
  End: Infinity,
};

function Cells({
  picture,
  groups,
  widths,
}: {
  picture: Picture;
  groups: Groups;
  widths: number[];
}): ReactNode {
  const { subject, structure } = picture;
  return (
    <>
      <span className="numbers">
        <span className="visually-hidden">{t`line`} </span>
        {formatCount(lineNumberAt(subject, groups[0]![0]))}
      </span>
      {groups.map((span, group) => (
        <span
          key={group}
          className={groupClass(group)}
          onPointerEnter={() => point(span && { node: structure.groups[group].node, text: span })}
        >
          {group > 0 && <span className="visually-hidden">{t`group ${group}`} </span>}
          <Quoted shown={span && fitted(subject, span, widths[group])} />
        </span>
      ))}
      <span className="numbers">{spanText(groups[0]!)}</span>
    </>
  );
}

export function List({
  picture,
  first,
  length,
  count,
}: {
  picture: Picture;
  first: number;
  length: number;
  count: number;
}): ReactNode {
  const { subject, pattern, selection, structure, revision } = picture;
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the React Compiler is not in use
  const list = useVirtualizer({
    count: length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    scrollMargin: HEADER_HEIGHT,
    scrollPaddingStart: HEADER_HEIGHT,
  });
  const selected = selection.kind === 'match' ? selection.index : -1;
  const items = list.getVirtualItems();
  const blockOf = (item = { index: 0 }): number => first + item.index - (item.index % BLOCK);
  const answer = useFinding('rows', {
    first: Math.max(first, blockOf(items[0]) - BLOCK),
    end: blockOf(items.at(-1)) + 2 * BLOCK,
  });
  const rows = answer?.revision === revision ? answer.rows : [];
  const isAwaited = (useLooksStale(picture) && rows.length === 0) || !answer;

  const [known, setKnown] = useState({ revision, widths: [] as number[] });
  const widths = widen(known.revision === revision ? known.widths : [], rows, subject);
  if (widths !== known.widths && rows.length > 0) setKnown({ revision, widths });

  const isOnPage = selected >= first && selected < first + length;
  useEffect(
    () => list.scrollToIndex(isOnPage ? selected - first : 0),
    [list, isAwaited, isOnPage, selected, first],
  );

  function onKeyDown(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    selectMatch(Math.max(0, Math.min(count - 1, selected + step)));
  }

  if (isAwaited) return <Awaited className="empty">{t`Listing the matches…`}</Awaited>;
  const digits = (number: number): number => formatCount(number).length;
  const columns = [
    digits(count),
    Math.max(3, digits(subject.lines)),
    ...structure.groups.map((_, group) =>
      Math.max(widths[group] ?? 5, group === 0 ? NARROWEST.match : NARROWEST.group),
    ),
    2 * String(subject.length).length + 3,
  ];
  const rowWidth = `calc(${columns.reduce((sum, width) => sum + width)}ch + ${14 * columns.length + 12}px)`;
  const gridTemplateColumns = columns.map((width) => `calc(${width}ch + 14px)`).join(' ');

  return (
    <div ref={scroller} className="scroll match-list" onPointerLeave={() => point(null)}>
      <div className="match-columns" style={{ gridTemplateColumns, height: HEADER_HEIGHT }}>
        <span aria-hidden>#</span>
        <span aria-hidden>{t`Line`}</span>
        {structure.groups.map(({ node, span }, group) => (
          <button
            key={group}
            type="button"
            className="quiet"
            aria-haspopup="dialog"
            aria-label={inWords(
              group === 0
                ? msg`Match: copy or count this column`
                : msg`Group ${group}: copy or count this column`,
            )}
            title={t`Copy or count the text that ${excerpt(pattern, span, 400)} matches, or get a command that prints it`}
            onClick={() => openColumn(group)}
            {...pointsAt({ node })}
          >
            {group === 0 ? t`Match` : <GroupBadge group={group} />}
            <ChevronDown size={12} aria-hidden />
          </button>
        ))}
        <span aria-hidden>{t`Span`}</span>
      </div>
      <div
        role="listbox"
        aria-label={t`All matches`}
        aria-activedescendant={
          items.some(({ index }) => first + index === selected) ? `match-${selected}` : undefined
        }
        tabIndex={0}
        style={{ height: list.getTotalSize(), minWidth: `max(100%, ${rowWidth})` }}
        onKeyDown={onKeyDown}
      >
        {items.map(({ index, start }) => {
          const groups = rows[first + index - answer.input.first];
          return (
            <div
              key={index}
              id={`match-${first + index}`}
              role="option"
              aria-selected={first + index === selected}
              aria-posinset={first + index + 1}
              aria-setsize={count}
              style={{ gridTemplateColumns, top: start - HEADER_HEIGHT, height: ROW_HEIGHT }}
              onClick={() => selectMatch(first + index)}
            >
              <span className="numbers">{formatCount(first + index + 1)}</span>
              {groups && <Cells picture={picture} groups={groups} widths={widths} />}
            </div>
          );
        })}
      </div>
    </div>
  );
}
