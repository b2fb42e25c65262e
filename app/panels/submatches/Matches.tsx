/** Every match. They come in pages, because browsers cap the height of an element. */
import { type ReactNode, useState } from 'react';
import { type Picture, useResults } from '../../connection/results.ts';
import { t } from '../../locales/words.ts';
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
    <div className="toolbar match-pages">
      <select
        aria-label={t`Page of matches`}
        value={page}
        onChange={({ target }) => onTurn(Number(target.value))}
      >
        {Array.from({ length: pages }, (_, i) => (
          <option key={i} value={i}>
            {t`${i * MATCHES_PER_PAGE + 1} to ${Math.min(count, (i + 1) * MATCHES_PER_PAGE)} of ${count}`}
          </option>
        ))}
      </select>
    </div>
  );
}

export default function Matches({ picture }: { picture: Picture }): ReactNode {
  // The selected match may be known before the count is.
  const count = useResults(({ tally }) => tally?.count || 1);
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
      <List
        picture={picture}
        first={first}
        length={Math.min(MATCHES_PER_PAGE, count - first)}
        count={count}
      />
      {count > MATCHES_PER_PAGE && (
        <Pager page={page} count={count} onTurn={(page) => setTurned({ page, selected })} />
      )}
    </>
  );
}
