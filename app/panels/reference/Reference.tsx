import { Fragment, type ReactNode, useEffect, useRef, useState } from 'react';
import { useResults } from '../../connection/results.ts';
import { type ReferenceEntry, REFERENCE } from '../../learn/content/reference.ts';
import { show } from '../../learn/show.ts';
import { Prose } from '../../ui/Quote.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { useView } from '../../view/view.ts';
import { shortened } from '../../words/visible.ts';
import { Manual, useManual } from './Manual.tsx';
import { topicAt } from './topic.ts';
import './reference.css';

function isFound(
  { title, ere, bre, portability = 'POSIX', text, systems = [] }: ReferenceEntry,
  search: string,
): boolean {
  const haystack = [title, ere, bre, portability, text, ...systems].join(' ').toLowerCase();
  return search
    .toLowerCase()
    .split(' ')
    .every((word) => haystack.includes(word));
}

function Item({ entry, isCurrent }: { entry: ReferenceEntry; isCurrent: boolean }): ReactNode {
  const { title, ere, bre, portability = 'POSIX', text, systems, demo } = entry;
  const spelling = (name: string, source: string | null | undefined): ReactNode => (
    <span className="spelling">
      {name} {source ? <code>{source}</code> : 'none'}
    </span>
  );
  return (
    <article aria-current={isCurrent || undefined}>
      <header>
        <h4>{title}</h4>
        {ere !== undefined && spelling('ERE', ere)}
        {bre !== undefined && spelling('BRE', bre)}
        <span className={portability === 'POSIX' ? 'portability push' : 'portability push limited'}>
          {portability}
        </span>
      </header>
      <p>
        <Prose>{text}</Prose>{' '}
        <SmallButton onClick={() => show(demo, `Example: ${title}.`)}>
          Try <code>{shortened(demo.pattern, 24)}</code>
        </SmallButton>
      </p>
      {systems?.map((words) => (
        <p key={words} className="on-systems fine-print">
          <Prose>{words}</Prose>
        </p>
      ))}
    </article>
  );
}

export default function Reference(): ReactNode {
  const [search, setSearch] = useState('');
  const picture = useResults((results) => results.picture);
  const cursor = useView((view) => view.patternCursor);
  const topic = picture && topicAt(picture, cursor);
  const sections = REFERENCE.map(({ title, entries }) => ({
    title,
    entries: entries.filter((entry) => isFound(entry, search)),
  }));

  const terms = useManual(search);

  const list = useRef<HTMLDivElement>(null);
  // The terms of a command are at the top, so the list opens there.
  const shownTopic = useRef(terms?.length ? topic : null);
  useEffect(() => {
    if (topic === shownTopic.current) return;
    shownTopic.current = topic;
    const current = list.current!.querySelector<HTMLElement>('[aria-current]');
    // Trying an example changes the pattern, which must not scroll the list away from under the pointer.
    if (current && !list.current!.matches(':focus-within')) list.current!.scrollTop = current.offsetTop - 4;
  }, [topic]);

  return (
    <div className="pane-body">
      <div className="toolbar">
        <input
          type="search"
          aria-label="Search the reference"
          placeholder="Search, or move the cursor in the pattern"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      </div>
      <div ref={list} className="scroll reference">
        {!!terms?.length && <Manual entries={terms} isSearch={search.trim() !== ''} />}
        {sections.map(({ title, entries }) => (
          <Fragment key={title}>
            {entries.length > 0 && <h3>{title}</h3>}
            {entries.map((entry) => (
              <Item key={entry.id} entry={entry} isCurrent={entry.id === topic} />
            ))}
          </Fragment>
        ))}
        {terms?.length === 0 && sections.every(({ entries }) => entries.length === 0) && (
          <p className="empty">No entry has all of those words.</p>
        )}
      </div>
    </div>
  );
}
