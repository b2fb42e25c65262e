import { Keyboard } from 'lucide-react';
import { Fragment, type ReactNode, useEffect, useRef, useState } from 'react';
import { type Message, msg } from '../../../engine/message.ts';
import { useResults } from '../../connection/results.ts';
import { type ReferenceEntry, REFERENCE } from '../../learn/content/reference.ts';
import { show } from '../../learn/show.ts';
import { inWords, t } from '../../locales/words.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Phrase, PLACE } from '../../ui/Phrase.tsx';
import { Prose } from '../../ui/Quote.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { useView } from '../../view/view.ts';
import { shortened } from '../../words/visible.ts';
import { Manual, useManual } from './Manual.tsx';
import { mentions, wordsOf } from './search.ts';
import { topicAt } from './topic.ts';
import './reference.css';

function portabilityOf({ portability = 'POSIX' }: ReferenceEntry): Message | string {
  return portability === 'unportable' ? msg`Not portable` : portability;
}

function isFound(entry: ReferenceEntry, search: string): boolean {
  const { title, ere, bre, text, systems = [] } = entry;
  const texts = [title, ere ?? '', bre ?? '', portabilityOf(entry), text, ...systems];
  return wordsOf(search).every((word) => mentions(texts, word));
}

function Item({ entry, isCurrent }: { entry: ReferenceEntry; isCurrent: boolean }): ReactNode {
  const { title, ere, bre, portability = 'POSIX', text, systems, demo } = entry;
  const spelling = (name: string, source: string | null | undefined): ReactNode => (
    <span className="spelling">
      {source ? (
        <>
          {name} <code>{source}</code>
        </>
      ) : (
        t`Not in ${name}`
      )}
    </span>
  );
  return (
    <article aria-current={isCurrent || undefined}>
      <header>
        <h4>{inWords(title)}</h4>
        {ere !== undefined && spelling('ERE', ere)}
        {bre !== undefined && spelling('BRE', bre)}
        <span className={portability === 'POSIX' ? 'portability push' : 'portability push limited'}>
          {inWords(portabilityOf(entry))}
        </span>
      </header>
      <p>
        <Prose>{text}</Prose>{' '}
        <SmallButton onClick={() => show(demo, msg`Example: ${title}.`)}>
          <Phrase message={msg`Try ${PLACE}`}>
            <code>{shortened(demo.pattern, 24)}</code>
          </Phrase>
        </SmallButton>
      </p>
      {systems?.map((words, i) => (
        <p key={i} className="on-systems fine-print">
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
      <div className="toolbar reference-search">
        <input
          type="search"
          aria-label={t`Search the reference`}
          placeholder={t`Search, or click in the pattern`}
          value={search}
          onChange={({ target }) => {
            setSearch(target.value);
            list.current!.scrollTop = 0;
          }}
        />
        <IconButton
          label={t`Keyboard shortcuts`}
          icon={Keyboard}
          className="needs-keyboard"
          onClick={() => useView.setState({ dialog: 'shortcuts' })}
        />
      </div>
      <div ref={list} className="scroll reference">
        {!!terms?.length && <Manual entries={terms} isSearch={search.trim() !== ''} />}
        {sections.map(({ title, entries }) => (
          <Fragment key={title.text}>
            {entries.length > 0 && <h3>{inWords(title)}</h3>}
            {entries.map((entry) => (
              <Item key={entry.id} entry={entry} isCurrent={entry.id === topic} />
            ))}
          </Fragment>
        ))}
        {terms?.length === 0 && sections.every(({ entries }) => entries.length === 0) && (
          <p className="empty">{t`No entry contains all of these words.`}</p>
        )}
      </div>
    </div>
  );
}
