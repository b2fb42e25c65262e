/** Under the subject: the marks, and up to three patterns that take them. */
import { EditorView } from '@codemirror/view';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { type Message, msg } from '../../../engine/message.ts';
import type { Span } from '../../../engine/span.ts';
import { useFinding, useScope } from '../../connection/matchWorker.ts';
import { useIsCurrent } from '../../connection/results.ts';
import { showPicks } from '../../editors/subjectPicks.ts';
import { inWords, t } from '../../locales/words.ts';
import { classes } from '../../ui/classes.ts';
import { Note } from '../../ui/Note.tsx';
import {
  canSuggest,
  followSubject,
  hasScreenKeyboard,
  stopMarking,
  subjectEditor,
  useMarking,
} from '../../view/marking.ts';
import type { Mark } from '../../view/marks.ts';
import { useWork } from '../../work/store.ts';
import type { Offer, Offers } from '../../worker/findings/suggestions.ts';
import { MarkBar } from './MarkBar.tsx';
import { OfferRow } from './OfferRow.tsx';

const spansOf = (marks: readonly Mark[], isWanted: boolean): Span[] =>
  marks.filter((mark) => mark.isWanted === isWanted).map(({ span }) => span);

function close(): void {
  if (!hasScreenKeyboard()) subjectEditor().focus();
  stopMarking();
}

function closeOnEscape(): () => void {
  const pane = subjectEditor().dom.closest<HTMLElement>('.pane')!;
  function listener(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    close();
  }
  pane.addEventListener('keydown', listener);
  return () => pane.removeEventListener('keydown', listener);
}

/** Draws the marks, and the matches of `offer`. */
function usePicks(marks: readonly Mark[], offer: Offer | undefined): void {
  const viewport = useScope((scope) => scope.viewport);
  const preview = useFinding(
    'preview',
    offer ? { pattern: offer.pattern, group: offer.group, viewport } : null,
  );
  const spans = useIsCurrent(preview) ? preview?.spans : undefined;
  const subject = useWork((work) => work.subject);
  useEffect(() => {
    // After Undo, the editor gets its text a moment later than the store.
    const frame = requestAnimationFrame(() => showPicks(subjectEditor(), marks, spans ?? []));
    return () => cancelAnimationFrame(frame);
  }, [marks, spans, subject]);
  useEffect(() => {
    const view = subjectEditor();
    return () => showPicks(view, [], []);
  }, []);
}

function countedIn({ lines, characters }: NonNullable<Offers['counted']>): Message {
  return lines > 0
    ? msg`The counts cover only the first ${lines} lines.`
    : msg`The counts cover only the first ${characters} characters.`;
}

export function Suggestions(): ReactNode {
  const { marks, remark } = useMarking();
  const isPossible = useWork(canSuggest);
  const pattern = useWork((work) => work.pattern);
  const options = useWork((work) => work.options);
  const lines = useWork(
    ({ subject }) =>
      new Set(marks.map(({ span }) => subject.lineAt(Math.min(span[0], subject.length)).number)).size,
  );
  const question = { wanted: spansOf(marks, true), unwanted: spansOf(marks, false) };
  const answer = useFinding('suggestions', isPossible && question.wanted.length > 0 ? question : null);
  const isWaiting =
    JSON.stringify([answer?.input, { ...answer?.options, lines: true }]) !==
    JSON.stringify([question, { ...options, lines: true }]);
  const offers = answer?.offers ?? [];

  // New marks bring up the likeliest. It is shown, or the one that was chosen, until the pattern changes.
  const [choice, choose] = useState({ offer: '', beside: pattern, marks });
  if (choice.marks !== marks) choose({ offer: '', beside: pattern, marks });
  const [hovered, hover] = useState<string | null>(null);
  const isTaken = (offer: Offer): boolean => options.lines && offer.pattern === pattern;
  const named = (name: string | null): Offer | undefined => offers.find((offer) => offer.pattern === name);
  const chosen =
    choice.beside === pattern ? (named(choice.offer) ?? offers[answer?.likeliest ?? 0]) : undefined;
  const pointed = named(hovered) ?? chosen;
  const shown = pointed && !isTaken(pointed) ? pointed : undefined;
  usePicks(marks, shown);

  useEffect(followSubject, []);
  useEffect(closeOnEscape, []);
  // The editor has just lost some of its height. On a phone the pane has grown instead, perhaps past the screen.
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    const view = subjectEditor();
    view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head, { y: 'nearest' }) });
    section.current!.scrollIntoView({ block: 'nearest' });
  }, [offers.length]);
  // In a low pane the list scrolls, and the likeliest may be its last.
  const likeliest = offers[answer?.likeliest ?? 0]?.pattern;
  useEffect(() => {
    section.current!.querySelector('.offer.shown')?.scrollIntoView({ block: 'nearest' });
  }, [likeliest]);

  const state = !isPossible
    ? msg`In the command, put the cursor in a regex that receives these lines.`
    : question.wanted.length === 0
      ? msg`Select text that the pattern must match, and mark it as wanted.`
      : !answer
        ? msg`Looking for patterns…`
        : offers.length === 0
          ? msg`No short pattern fits all the marks. Remove a mark, or mark a smaller part.`
          : null;
  return (
    <section
      ref={section}
      className={classes('suggestions', shown && 'previewing')}
      aria-label={t`Suggestions`}
    >
      <MarkBar marks={marks} onClose={close} />
      <div className="suggestions-body" aria-live="polite" aria-busy={answer && isWaiting}>
        {remark && <Note severity="warning" message={remark} />}
        {state ? (
          !remark && <p className="muted">{inWords(state)}</p>
        ) : (
          <ul inert={isWaiting}>
            {offers.map((offer) => (
              <OfferRow
                key={offer.pattern}
                {...{ offer, lines }}
                isShown={offer === shown}
                isTaken={isTaken(offer)}
                onChoose={() => choose({ offer: offer.pattern, beside: pattern, marks })}
                onHover={hover}
              />
            ))}
          </ul>
        )}
        {!state && answer?.counted && <p className="fine-print">{inWords(countedIn(answer.counted))}</p>}
      </div>
    </section>
  );
}
