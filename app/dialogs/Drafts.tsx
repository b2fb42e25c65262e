/** My work: every piece, a search among them, and the file that takes them to another browser. */
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { msg } from '../../engine/message.ts';
import type { Report } from '../backup/report.ts';
import { t } from '../locales/words.ts';
import { draftIds } from '../storage/drafts.ts';
import { type ListedWork, listMyWork, renameWork } from '../storage/myWork.ts';
import { deleteOwnWork, openWork, settle } from '../storage/openWork.ts';
import { searchWork } from '../storage/searchWork.ts';
import { closeDialog, Dialog } from '../ui/Dialog.tsx';
import { Note } from '../ui/Note.tsx';
import { useDesk } from '../work/store.ts';
import { lineWork } from '../work/work.ts';
import { DraftRow } from './DraftRow.tsx';
import './drafts.css';

type Transfer = typeof import('../backup/transfer.ts');

const NOT_RENAMED = {
  full: msg`The name was not saved, because browser storage is full.`,
  blocked: msg`The name was not saved, because this browser does not let Leftmost store it.`,
  deleted: msg`That item has been deleted, perhaps in another tab.`,
};

/** The last result stays until the next has come, since large subjects have to be read first. */
function useSearch(all: ListedWork[], query: string): { found: ListedWork[]; isSearching: boolean } {
  const [result, setResult] = useState({ query: '', found: all });
  useEffect(() => {
    const search = new AbortController();
    void searchWork(all, query, search.signal).then(
      (found) => search.signal.aborted || setResult({ query, found }),
    );
    return () => search.abort();
  }, [all, query]);
  return { found: query ? result.found : all, isSearching: result.query !== query };
}

export default function Drafts(): ReactNode {
  const desk = useDesk();
  // Storage is no store of React's, so each change to it is counted.
  const [changes, setChanges] = useState(0);
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const all = useMemo(() => listMyWork(desk), [desk, changes]);
  const [query, setQuery] = useState('');
  const { found, isSearching } = useSearch(all, query);
  const [report, setReport] = useState<Report | 'busy' | null>(null);
  const picker = useRef<HTMLInputElement>(null);
  const [imported, setImported] = useState<(string | undefined)[]>([]);
  const isImported = ({ bookmark }: ListedWork): boolean => imported.includes(bookmark.draft);

  /** An imported piece keeps its date, which may put it far down. So it is marked, and comes first for now. */
  async function addFile({ importFile }: Transfer, file: File): Promise<Report> {
    await settle();
    const before = new Set(draftIds());
    const result = await importFile(file);
    setImported((earlier) => [...earlier, ...draftIds().filter((id) => !before.has(id))]);
    if (result.severity !== 'error') setQuery('');
    return result;
  }

  function remove({ bookmark }: ListedWork): void {
    void deleteOwnWork(bookmark);
    document.querySelector<HTMLElement>('dialog button')?.focus();
  }

  function rename({ bookmark }: ListedWork, title: string): boolean {
    const result = renameWork(useDesk, bookmark, title);
    const isDone = result === 'saved' || result === 'edited';
    setReport(isDone ? null : { severity: 'error', message: NOT_RENAMED[result] });
    void settle();
    setChanges((count) => count + 1);
    return isDone;
  }

  async function transfer(run: (code: Transfer) => Promise<Report>): Promise<void> {
    if (report === 'busy') return;
    setReport('busy');
    const code = await import('../backup/transfer.ts').catch(() => null);
    const message = msg`A part of Leftmost could not be loaded. Check the connection, and reload the page.`;
    setReport(code ? await run(code) : { severity: 'error', message });
    setChanges((count) => count + 1);
  }

  return (
    <Dialog title={t`My work`}>
      <div className="button-row drafts-tools">
        {all.length > 0 ? (
          <input
            type="search"
            aria-label={t`Search my work`}
            placeholder={t`Search names, patterns and subjects`}
            spellCheck={false}
            autoCapitalize="off"
            value={query}
            onChange={({ target }) => setQuery(target.value)}
          />
        ) : (
          <p className="muted">{t`Nothing yet. What you edit is saved in this browser as you type.`}</p>
        )}
        <button type="button" className="quiet" onClick={() => transfer((code) => code.exportAll())}>
          {t`Export`}
        </button>
        <button type="button" className="quiet" onClick={() => picker.current!.click()}>
          {t`Import`}
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            const [file] = target.files!;
            // The same file can then be chosen again.
            target.value = '';
            if (file) void transfer((code) => addFile(code, file));
          }}
        />
        <button
          type="button"
          onClick={() => (openWork(lineWork('', ''), msg`This is a new, empty page.`), closeDialog())}
        >
          {t`New`}
        </button>
      </div>
      <div className="drafts-report" aria-live="polite">
        {report === 'busy' ? <p className="muted waiting">{t`Working…`}</p> : report && <Note {...report} />}
        {all.length > 0 && found.length === 0 && !isSearching && (
          <p className="muted">{t`No item contains all of these words.`}</p>
        )}
      </div>
      <ul className="rows stack" aria-busy={isSearching}>
        {found
          .toSorted((a, b) => Number(isImported(b)) - Number(isImported(a)))
          .map((listed) => (
            <DraftRow
              key={listed.bookmark.draft ?? listed.bookmark.piece}
              listed={listed}
              isImported={isImported(listed)}
              onRename={(title) => rename(listed, title)}
              onDelete={() => remove(listed)}
            />
          ))}
      </ul>
      {all.length > 0 && (
        <p className="fine-print">
          {t`Your work is saved only in this browser, and the browser can delete it. Safari deletes it if you use Safari for seven days and do not visit this site. Press Export to save all your work and your progress in the course to one file.`}
        </p>
      )}
    </Dialog>
  );
}
