import { ChevronDown, ChevronUp, FolderOpen, WrapText } from 'lucide-react';
import { type DragEvent, lazy, type ReactNode, useRef } from 'react';
import { msg, sentences } from '../../../engine/message.ts';
import { useResults } from '../../connection/results.ts';
import { Editor } from '../../editors/Editor.tsx';
import { mountSubjectEditor } from '../../editors/subject.ts';
import { useIsExercise } from '../../learn/onBench.ts';
import { IS_EMBEDDED } from '../../links/embedded.ts';
import { t } from '../../locales/words.ts';
import { Guard } from '../../ui/Guard.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Note } from '../../ui/Note.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { useIsTaught } from '../../view/layout.ts';
import { moveSelection } from '../../view/navigation.ts';
import { usePicking } from '../../view/picking.ts';
import { useShownLines } from '../../view/unmatchedLines.ts';
import { toggleWrapping, useWraps } from '../../view/wrapping.ts';
import { convertLineEnds, restoreSubject, useWork } from '../../work/store.ts';
import { Status } from './Status.tsx';
import { UnmatchedCount } from './UnmatchedCount.tsx';
import './subject.css';

const CommandText = lazy(() => import('./CommandText.tsx'));
const FileBar = lazy(() => import('./FileBar.tsx'));
const LineBar = lazy(() => import('./LineBar.tsx'));
const SampleOffer = lazy(() => import('./SampleOffer.tsx'));
const Suggesting = lazy(() => import('./Suggesting.tsx'));

const LINE_END_NOTES = {
  CRLF: msg('Lines end in CRLF, so there is a CR before `$`.'),
  CR: msg`Lines end in CR only, so the whole text is one line.`,
};

async function open(file: File | undefined): Promise<void> {
  if (!file) return;
  // A failure to load has its own notice.
  const opener = await import('../../files/open.ts').catch(() => null);
  await opener?.openFile(file);
}

/** A file can be dropped anywhere on the page. */
export const fileDropTarget = {
  onDragOver: (event: DragEvent): void =>
    void (event.dataTransfer.types.includes('Files') && event.preventDefault()),
  onDrop(event: DragEvent): void {
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    void open(event.dataTransfer.files[0]);
  },
};

function Notes(): ReactNode {
  const lineEnds = useResults(({ reading }) => reading?.lineEnds ?? 'LF');
  const refusal = useResults(({ tally }) => (tally?.state === 'refused' ? tally : null));
  const isRefused = useWork(({ revision }) => refusal?.revision === revision);
  const isTest = useWork(({ standIn }) => standIn?.isTest);
  const isStandIn = isTest !== undefined;
  const knowsTests = useIsTaught('tests');
  // The exercise has put the line here, and has the way back.
  const isOfExercise = useIsExercise('pattern', 'predict') && !(isTest && knowsTests);
  const isCommand = useWork(({ command }) => command !== null);
  const file = useWork((work) => work.file);
  return (
    <div className="subject-notes">
      {isRefused && <Note severity="error" role="alert" message={refusal!.message!} />}
      {isStandIn && isOfExercise && <Note severity="info" message={msg`Only one line is shown.`} />}
      {isStandIn && !isOfExercise && (
        <Note
          severity="info"
          message={sentences(
            isTest ? msg`Edits here change the test.` : msg`If you edit this line, it becomes a test.`,
            msg`Your subject is hidden.`,
          )}
        >
          <SmallButton onClick={restoreSubject}>{t`Show the subject`}</SmallButton>
        </Note>
      )}
      {isCommand && !isStandIn && <CommandText />}
      {file && !isStandIn && <FileBar file={file} />}
      {lineEnds !== 'LF' && (
        <Note severity="warning" message={LINE_END_NOTES[lineEnds]}>
          <SmallButton onClick={convertLineEnds}>{t`Convert to LF`}</SmallButton>
        </Note>
      )}
    </div>
  );
}

export function SubjectPanel(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const wraps = useWraps();
  const shownLines = useShownLines(({ shown }) => shown);
  const { hasSelection, isOpen } = usePicking();
  const hasMatches = useResults(
    ({ tally, reading, picture }) => Boolean(tally?.count && picture) && !reading?.error,
  );
  const lacksText = useWork(
    ({ subject, standIn, pattern, command }) =>
      subject.length === 0 && !standIn && Boolean(command ?? pattern),
  );
  return (
    <section className="pane subject">
      <header>
        <h2>{t`Subject`}</h2>
        <Guard isFloating>{hasSelection && !isOpen && <Suggesting place="header" />}</Guard>
        <Status />
        <div className="button-row subject-tools">
          <IconButton
            label={t`Previous match`}
            icon={ChevronUp}
            disabled={!hasMatches}
            onClick={() => moveSelection(-1)}
          />
          <IconButton
            label={t`Next match`}
            icon={ChevronDown}
            disabled={!hasMatches}
            onClick={() => moveSelection(1)}
          />
          <UnmatchedCount />
          <IconButton
            label={t`Wrap long lines`}
            icon={WrapText}
            className="toggle"
            aria-pressed={wraps}
            onClick={toggleWrapping}
          />
          {!IS_EMBEDDED && (
            <IconButton label={t`Open a file`} icon={FolderOpen} onClick={() => picker.current!.click()} />
          )}
        </div>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            void open(target.files?.[0]);
            target.value = '';
          }}
        />
      </header>
      <Guard>
        <Notes />
      </Guard>
      <Guard>{shownLines && <LineBar shown={shownLines} />}</Guard>
      <Editor className="subject-editor" mount={mountSubjectEditor} />
      <Guard>{isOpen && <Suggesting place="foot" />}</Guard>
      <Guard isFloating>{lacksText && <SampleOffer />}</Guard>
    </section>
  );
}
