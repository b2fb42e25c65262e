/** Every way to take the work out of the page. */
import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { type Message, msg } from '../../engine/message.ts';
import { inWords } from '../locales/words.ts';
import { Choice } from '../ui/Choice.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { copyShared, useLinkCopy } from '../ui/linkCopy.ts';
import { Code } from './Code.tsx';
import { Contents } from './Contents.tsx';
import { Downloads } from './Downloads.tsx';
import { Embed } from './Embed.tsx';
import { Link, sharedUrl } from './Link.tsx';
import { MakeExercise } from './MakeExercise.tsx';
import { Markdown } from './Markdown.tsx';
import { OnlyLines } from './OnlyLines.tsx';
import { selectedLines, useOnlyLines } from './shared.ts';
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

export default function Share(): ReactNode {
  const [form, setForm] = useState<FormName>('link');
  const [selected] = useState(selectedLines);
  useEffect(() => {
    addEventListener('copy', forgetCopy);
    addEventListener('cut', forgetCopy);
    return () => {
      removeEventListener('copy', forgetCopy);
      removeEventListener('cut', forgetCopy);
      forgetCopy();
      useOnlyLines.setState(null, true);
    };
  }, []);
  const { Form, holdsWork } = FORMS[form];
  const names = Object.fromEntries(Object.entries(FORMS).map(([key, { name }]) => [key, inWords(name)]));
  // Whoever leaves lines out must not paste the link that still has them.
  const copyAgain = (): void =>
    void (form === 'link' && useLinkCopy.getState().copied && copyShared(sharedUrl()));
  return (
    <Dialog title={inWords(msg`Share`)}>
      <div className="snippet-target">
        <Choice
          label={inWords(msg`Share it as`)}
          value={form}
          choices={names as Record<FormName, string>}
          onChange={(next) => (forgetCopy(), setForm(next))}
        />
        {selected && form !== 'code' && <OnlyLines selected={selected} onChange={copyAgain} />}
      </div>
      <Form />
      {holdsWork && (
        <div className="dialog-part stack">
          <TitleFields />
          <Contents hasSelection={selected !== null} />
        </div>
      )}
      <Downloads />
    </Dialog>
  );
}
