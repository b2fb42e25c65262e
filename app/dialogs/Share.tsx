/** Every way to take the work out of the page. */
import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { type Message, msg } from '../../engine/message.ts';
import { inWords, t } from '../locales/words.ts';
import { Choice } from '../ui/Choice.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { copyShared, useLinkCopy } from '../ui/linkCopy.ts';
import { Note } from '../ui/Note.tsx';
import { setSharedInPart, sharedInPart } from '../view/sharedInPart.ts';
import { useDesk } from '../work/store.ts';
import { Code } from './Code.tsx';
import { Contents } from './Contents.tsx';
import { Downloads } from './Downloads.tsx';
import { Embed } from './Embed.tsx';
import { Link, sharedUrl } from './Link.tsx';
import { MakeExercise } from './MakeExercise.tsx';
import { Markdown } from './Markdown.tsx';
import { OnlyLines } from './OnlyLines.tsx';
import { OnlyLinesContext, selectedLines } from './shared.ts';
import { TitleFields } from './TitleFields.tsx';
import './share.css';

/** `holdsWork`: its text has the link to the work as it is. */
const FORMS = {
  link: { name: msg`Link`, Form: Link, holdsWork: true },
  markdown: { name: msg`Markdown`, Form: Markdown, holdsWork: true },
  code: { name: msg`Code`, Form: Code, holdsWork: false },
  embed: { name: msg`Embed`, Form: Embed, holdsWork: true },
  exercise: { name: msg`Exercise`, Form: MakeExercise, holdsWork: false },
} satisfies Record<string, { name: Message; Form: ComponentType; holdsWork: boolean }>;

type FormName = keyof typeof FORMS;

/** Another form, or anything in the page, may take the clipboard next. */
const forgetCopy = (): void => useLinkCopy.setState({ copied: null });

function ShareOf({ piece }: { piece: string }): ReactNode {
  const [form, setForm] = useState<FormName>('link');
  const [selected] = useState(selectedLines);
  const [isInPart, setInPart] = useState(sharedInPart.has(piece));
  useEffect(() => {
    addEventListener('copy', forgetCopy);
    addEventListener('cut', forgetCopy);
    return () => {
      removeEventListener('copy', forgetCopy);
      removeEventListener('cut', forgetCopy);
      forgetCopy();
    };
  }, []);
  const { Form, holdsWork } = FORMS[form];
  const names = Object.fromEntries(Object.entries(FORMS).map(([key, { name }]) => [key, inWords(name)]));
  function choosePart(isOn: boolean): void {
    setInPart(isOn);
    setSharedInPart(isOn);
    // Whoever leaves lines out must not paste the link that still has them.
    if (isOn && form === 'link' && useLinkCopy.getState().copied) copyShared(sharedUrl(selected));
  }
  const isHiddenHeld = selected?.lines.length === 0 && !isInPart;
  return (
    <Dialog title={t`Share`}>
      <OnlyLinesContext value={isInPart ? selected : null}>
        <div className="snippet-target">
          <Choice
            label={t`Share it as`}
            value={form}
            choices={names as Record<FormName, string>}
            onChange={(next) => (forgetCopy(), setForm(next))}
          />
          {selected && <OnlyLines selected={selected} onChange={choosePart} />}
        </div>
        {isInPart && !selected && (
          <Note
            severity="warning"
            message={msg`Last time you shared only a part of the subject. No part is selected now, so you are sharing the whole subject.`}
          />
        )}
        {isHiddenHeld && holdsWork && (
          <Note
            severity="info"
            message={msg`The debugger hides the subject, but the link still contains it.`}
          />
        )}
        {isInPart && selected && form === 'exercise' && (
          <Note
            severity="info"
            message={msg`The exercise contains all the text in the “Lines” field. If you have edited that field, the checkbox does not change it.`}
          />
        )}
        <Form />
        {holdsWork && (
          <div className="dialog-part stack">
            <TitleFields />
            <Contents hasSelection={selected !== null} />
          </div>
        )}
        <Downloads />
      </OnlyLinesContext>
    </Dialog>
  );
}

/** The selected lines are those of one piece, and Back may bring another while the dialog is open. */
export default function Share(): ReactNode {
  const piece = useDesk(({ open }) => open.id);
  return <ShareOf key={piece} piece={piece} />;
}
