/** One page of an output, with its changes marked, and the buttons that take all of it away. */
import { ChevronLeft, ChevronRight, Copy, Download } from 'lucide-react';
import {
  type CSSProperties,
  memo,
  type MouseEvent,
  type ReactNode,
  type RefObject,
  useRef,
  useState,
} from 'react';
import { msg } from '../../../engine/message.ts';
import { t } from '../../locales/words.ts';
import { notify } from '../../notices.ts';
import { Blocks } from '../../ui/Blocks.tsx';
import { classes } from '../../ui/classes.ts';
import { copyText } from '../../ui/clipboard.ts';
import { download } from '../../ui/download.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { memoByValue } from '../../ui/memoByValue.ts';
import { visible } from '../../words/visible.ts';
import { useWork } from '../../work/store.ts';
import type { Page, PageRequest } from '../../worker/analysis/paging.ts';
import { reasonOf } from '../../worker/failure.ts';
import { type ScrollPlace, useKeptPlace, useSelectedRow } from './useKeptPlace.ts';

export interface Paging {
  request: PageRequest;
  turn(from: PageRequest['from']): void;
  /** Outlasts the list. */
  place: RefObject<ScrollPlace | null>;
}

/** The page follows the subject as it scrolls. `origin` is the subject's line that is in view. */
export function usePaging(origin: number, onlyChanged: boolean): Paging {
  const [turned, setTurned] = useState<{ key: string; from: PageRequest['from'] } | null>(null);
  const key = String([origin, onlyChanged, useWork(({ loads }) => loads)]);
  return {
    place: useRef(null),
    request: { onlyChanged, from: turned?.key === key ? turned.from : { origin } },
    turn: (from) => setTurned({ key, from }),
  };
}

const Row = memoByValue(function Row({ text, changes, isCut, origin }: Page['lines'][number]): ReactNode {
  const marks = changes ?? [];
  const piece = (from: number, to?: number): string => text.slice(from, to).replace(/[^\n\t]+/g, visible);
  return (
    <span data-origin={origin < 0 ? '' : origin + 1}>
      <span>
        {marks.flatMap(([from, to], i) => [
          piece(marks[i - 1]?.[1] ?? 0, from),
          <ins key={i} className={from === to ? 'removed' : undefined}>
            {piece(from, to)}
          </ins>,
        ])}
        {piece(marks.at(-1)?.[1] ?? 0)}
        {isCut && (
          <span className="muted">{t`… (shortened: copy or download the output to see the whole line)`}</span>
        )}
        {'\n'}
      </span>
    </span>
  );
});

/** The panel is rendered several times for each keystroke, and these only once. */
const Rows = memo(function Rows({ lines }: { lines: Page['lines'] }): ReactNode {
  return (
    <Blocks as="span">
      {lines.map((line, at) => (
        <Row key={at} {...line} />
      ))}
    </Blocks>
  );
});

interface LinesProps {
  page: Page;
  paging: Paging;
  /** The line of the subject that the user has chosen. What came from it is brought into view. */
  selected: number | null;
  wraps?: boolean;
  /** What to say when there are no lines. */
  none: string;
  /** Called with the subject's line that the clicked line came from. */
  onPick?(origin: number): void;
}

/** Another page begins at its top. */
export function Lines(props: LinesProps): ReactNode {
  return <PageOfLines key={props.page.first} {...props} />;
}

function PageOfLines({ page, paging, selected, wraps = true, none, onPick }: LinesProps): ReactNode {
  const { lines, first, hasMore } = page;
  const list = useRef<HTMLPreElement>(null);
  useKeptPlace(list, paging.place, String([first, useWork(({ loads }) => loads)]));
  useSelectedRow(list, selected, lines);

  const pick = ({ target }: MouseEvent): void => {
    const number = (target as Element).closest<HTMLElement>('[data-origin]')?.dataset.origin;
    if (number && getSelection()?.isCollapsed) onPick?.(Number(number) - 1);
  };
  const width = String(lines.reduce((most, { origin }) => Math.max(most, origin), 0) + 1).length;
  return (
    <div className="scroll">
      <pre
        ref={list}
        className={classes('output', onPick && 'pickable', !wraps && 'unwrapped')}
        onClick={pick}
        style={{ '--digits': Math.max(2, width) } as CSSProperties}
        tabIndex={0}
        role="group"
        aria-label={t`Output`}
      >
        <Rows lines={lines} />
      </pre>
      {lines.length === 0 && <p className="footnote">{none}</p>}
      {(first > 0 || hasMore) && (
        <div className="footnote pager">
          <IconButton
            label={t`Earlier lines`}
            icon={ChevronLeft}
            disabled={first === 0}
            onClick={() => paging.turn({ before: first })}
          />
          {t`Lines ${first + 1} to ${first + lines.length}`}
          <IconButton
            label={t`Later lines`}
            icon={ChevronRight}
            disabled={!hasMore}
            onClick={() => paging.turn({ index: first + lines.length })}
          />
        </div>
      )}
    </div>
  );
}

async function copy(output: Promise<string>): Promise<void> {
  if (await copyText(output)) notify('output', 'done', msg`Output copied.`);
  else
    notify(
      'output',
      'problem',
      msg`The browser blocked access to the clipboard. Download the output instead.`,
    );
}

async function save(output: Promise<string>): Promise<void> {
  download('output.txt', 'text/plain', await output);
}

/** `whole` asks for all of the output. It is null while there is none. */
export function TakeAway({ whole }: { whole: (() => Promise<string>) | null }): ReactNode {
  const act = (take: typeof copy) => (): void =>
    void take(whole!()).catch((error: Error) => notify('output', 'problem', reasonOf(error)));
  return (
    <>
      <IconButton label={t`Copy the output`} icon={Copy} disabled={!whole} onClick={act(copy)} />
      <IconButton label={t`Download the output`} icon={Download} disabled={!whole} onClick={act(save)} />
    </>
  );
}
