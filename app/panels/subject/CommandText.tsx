/** In command mode: what the subject stands for, or that the editor shows other text in its place. */
import { EditorView } from '@codemirror/view';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { msg } from '../../../engine/message.ts';
import { useCommandAnswers } from '../../connection/commandWorker.ts';
import { t } from '../../locales/words.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Note } from '../../ui/Note.tsx';
import { SmallButton } from '../../ui/SmallButton.tsx';
import { moveCursor, useCursor, useIsSubject, useRegex } from '../../view/commandMode.ts';
import { changeWork, useWork } from '../../work/store.ts';
import { FIRST_MATCH, toText } from '../../work/work.ts';

function TextPager({ index, count }: { index: number; count: number }): ReactNode {
  const turn = (textIndex: number): void => moveCursor({ textIndex });
  return (
    <span className="pieces">
      <IconButton
        label={t`Previous text`}
        icon={ChevronLeft}
        disabled={index === 0}
        onClick={() => turn(index - 1)}
      />
      {t`${index + 1} of ${count}`}
      <IconButton
        label={t`Next text`}
        icon={ChevronRight}
        disabled={index + 1 === count}
        onClick={() => turn(index + 1)}
      />
    </span>
  );
}

/** Swaps the editor's text, and puts the focus there. In the user's own, the cursor goes to the line that was in hand. */
function show(isAsTyped: boolean): void {
  const view = EditorView.findFromDOM(document.querySelector<HTMLElement>('.subject-editor')!)!;
  const { doc, selection } = view.state;
  const origin = useCommandAnswers.getState().reached?.origins[doc.lineAt(selection.main.head).number - 1];
  moveCursor({ isAsTyped });
  setTimeout(() => {
    view.focus();
    if (!isAsTyped) return;
    const { doc } = view.state;
    const anchor = doc.line(Math.min(Math.max(0, origin ?? 0) + 1, doc.lines)).from;
    view.dispatch({ selection: { anchor }, scrollIntoView: true, userEvent: 'select' });
  });
}

export default function CommandText(): ReactNode {
  const [regex, index] = useRegex();
  const flowIndex = useCursor(({ flow }) => flow);
  const flow = useCommandAnswers(({ command }) => command?.flows[regex ? (regex.flow ?? -1) : flowIndex]);
  const reached = useCommandAnswers(({ reached }) => (regex?.isDownstream ? reached : undefined));
  const isDerived = useWork((work) => work.isDerived);
  const literal = regex?.literal ?? flow?.literal ?? null;
  const isLiteral = useIsSubject(literal);
  const offer = (): ReactNode =>
    literal !== null &&
    !isLiteral && (
      <SmallButton onClick={() => changeWork({ subject: toText(literal), focus: FIRST_MATCH })}>
        {t`Use the command’s text`}
      </SmallButton>
    );

  if (regex?.isDownstream && reached?.input.regex !== index)
    return <Note severity="info" message={msg`Finding the text that reaches this pattern…`} />;
  if (reached?.untried)
    return (
      <Note severity="warning" message={reached.caveat!}>
        {offer()}
      </Note>
    );
  if (isDerived && reached) {
    return (
      <Note
        severity="info"
        className="note info derived"
        message={reached.caveat ?? msg`This is the text that reaches the pattern.`}
      >
        {reached.multiline && reached.multiline.count > 1 && <TextPager {...reached.multiline} />}
        <SmallButton onClick={() => show(true)}>{t`Edit the subject`}</SmallButton>
        {offer()}
      </Note>
    );
  }
  if (reached && reached.text !== null) {
    return (
      <Note severity="warning" message={msg`A different text reaches the pattern.`}>
        <SmallButton onClick={() => show(false)}>{t`Show that text`}</SmallButton>
        {offer()}
      </Note>
    );
  }
  const meaning = (regex ?? flow)?.feed ?? msg`the input`;
  return (
    <Note severity="info" message={reached?.caveat ?? msg`The subject is used as ${meaning}.`}>
      {offer()}
    </Note>
  );
}
