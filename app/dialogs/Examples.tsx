import type { ReactNode } from 'react';
import { msg } from '../../engine/message.ts';
import { COMMANDS } from '../learn/content/commands.ts';
import { EVERYDAY, PUZZLES } from '../learn/content/examples.ts';
import type { CommandDemo, Example } from '../learn/content/types.ts';
import { show } from '../learn/show.ts';
import { inWords, t } from '../locales/words.ts';
import { closeDialog, Dialog } from '../ui/Dialog.tsx';

function open(example: Example | CommandDemo): void {
  show({ pattern: '', ...example }, msg`${example.title}. ${example.note}`);
  closeDialog();
}

function Cards({ title, examples }: { title: string; examples: (Example | CommandDemo)[] }): ReactNode {
  return (
    <>
      <h3>{title}</h3>
      <ul className="examples">
        {examples.map((example) => (
          <li key={example.title.text}>
            <button type="button" className="entry stack" onClick={() => open(example)}>
              <strong>{inWords(example.title)}</strong>
              <code>{'command' in example ? example.command : example.pattern}</code>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

export default function Examples(): ReactNode {
  return (
    <Dialog title={t`Examples`}>
      <Cards title={t`Everyday patterns`} examples={EVERYDAY} />
      <Cards title={t`Whole commands`} examples={COMMANDS} />
      <Cards title={t`POSIX puzzles`} examples={PUZZLES} />
    </Dialog>
  );
}
