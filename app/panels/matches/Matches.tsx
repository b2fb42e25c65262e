/** Every match. They come in pages, because browsers cap the height of an element. */
import { type ReactNode, useState } from 'react';
import { formatCount } from '../../../engine/limits.ts';
import { type Picture, useResults } from '../../connection/results.ts';
import { NothingSelected } from '../../ui/NothingSelected.tsx';
import { WithPicture } from '../../ui/WithPicture.tsx';
import { List } from './List.tsx';
import './matches.css';

const MATCHES_PER_PAGE = 10_000;

function Pager({
  page,
  count,
  onTurn,
}: {
  page: number;
  count: number;
  onTurn(page: number): void;
}): ReactNode {
  const pages = Math.ceil(count / MATCHES_PER_PAGE);
  return (
    <div className="toolbar">
      <select
        aria-label="Page of matches"
        value={page}
        onChange={({ target }) => onTurn(Number(target.value))}
      >
        {Array.from({ length: pages }, (_, i) => (
          <option key={i} value={i}>
            {formatCount(i * MATCHES_PER_PAGE + 1)} to{' '}
            {formatCount(Math.min(count, (i + 1) * MATCHES_PER_PAGE))}
          </option>
        ))}
      </select>
      <span className="muted">of {formatCount(count)}</span>
    </div>
  );
}

function Pages({ picture, count }: { picture: Picture; count: number }): ReactNode {
  const selected = picture.selection.kind === 'none' ? 0 : picture.selection.index;
  // The page follows the selection, unless it was turned since.
  const [turned, setTurned] = useState<{ page: number; selected: number } | null>(null);
  if (turned && turned.selected !== selected) setTurned(null);
  const page = Math.min(
    turned?.page ?? Math.floor(selected / MATCHES_PER_PAGE),
    Math.ceil(count / MATCHES_PER_PAGE) - 1,
  );
  const first = page * MATCHES_PER_PAGE;
  return (
    <>
      {count > MATCHES_PER_PAGE && (
        <Pager page={page} count={count} onTurn={(page) => setTurned({ page, selected })} />
      )}
      <List
        picture={picture}
        first={first}
        length={Math.min(MATCHES_PER_PAGE, count - first)}
        count={count}
      />
    </>
  );
}

export default function Matches(): ReactNode {
  const tally = useResults((results) => results.tally);
  const count = tally?.count ?? 0;
  return (
    <WithPicture empty="All matches will be listed here.">
      {(picture) =>
        count > 0 ? (
          <Pages picture={picture} count={count} />
        ) : tally?.state === 'done' && picture.selection.kind !== 'none' ? (
          <p className="empty">There are no matches to list.</p>
        ) : (
          <NothingSelected />
        )
      }
    </WithPicture>
  );
}
