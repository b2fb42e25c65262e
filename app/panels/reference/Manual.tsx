/** The part of the reference that is about tools: their options, and the words of their scripts. */
import type { ReactNode } from 'react';
import type { ManualEntry } from '../../../engine/command/pipeline/tool.ts';
import { type Message, msg } from '../../../engine/message.ts';
import { useCommandAnswers } from '../../connection/commandWorker.ts';
import { useFinding } from '../../connection/matchWorker.ts';
import { inWords } from '../../locales/words.ts';
import { Prose } from '../../ui/Quote.tsx';
import { useWork } from '../../work/store.ts';
import { mentions, wordsOf } from './search.ts';

const MOST_FOUND = 60;

const nameOf = ({ tool, key }: ManualEntry): string => (key === tool ? tool : `${tool} ${key}`);

/** A word that is a tool or a term must be that one, and case counts, so `sed n` finds neither `N` nor "line". */
function searchIn(entries: readonly ManualEntry[], search: string): ManualEntry[] {
  const words = wordsOf(search);
  const isNamed = ({ tool, key }: ManualEntry, word: string): boolean => word === tool || word === key;
  const named = entries.filter((entry) => words.every((word) => isNamed(entry, word)));
  return named.length > 0
    ? named
    : entries
        .filter((entry) =>
          words.every((word) => isNamed(entry, word) || mentions([entry.key, entry.message], word)),
        )
        .slice(0, MOST_FOUND);
}

/** What the search finds, or with no search what the command uses. It is undefined while the manual loads. */
export function useManual(search: string): ManualEntry[] | undefined {
  const isSearch = search.trim() !== '';
  const entries = useFinding('manual', isSearch || null)?.entries;
  const isCommand = useWork(({ command }) => command !== null);
  const used = useCommandAnswers(({ command }) => command?.terms);
  if (isSearch) return entries && searchIn(entries, search);
  return isCommand ? [...new Map(used?.map((term) => [nameOf(term), term])).values()] : [];
}

export function Manual({ entries, isSearch }: { entries: ManualEntry[]; isSearch: boolean }): ReactNode {
  const title: Message = isSearch ? msg`Tools and their options` : msg`In your command`;
  return (
    <>
      <h3>{inWords(title)}</h3>
      <dl className="manual">
        {entries.map((entry) => (
          <div key={nameOf(entry)}>
            <dt>
              <code>{nameOf(entry)}</code>
            </dt>
            <dd>
              <Prose>{entry.message}</Prose>
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
