import type { ReactNode } from 'react';
import { COMMANDS } from '../learn/content/commands.ts';
import { EVERYDAY, PUZZLES } from '../learn/content/examples.ts';
import type { CommandDemo, Example } from '../learn/content/types.ts';
import { show } from '../learn/show.ts';
import { closeDialog, Dialog } from '../ui/Dialog.tsx';

function open(example: Example | CommandDemo): void {
  show({ pattern: '', ...example }, `${example.title}. ${example.note}`);
  closeDialog();
}

function Cards({ title, examples }: { title: string; examples: (Example | CommandDemo)[] }): ReactNode {
  return (
    <>
      <h3>{title}</h3>
      <ul className="examples">
        {examples.map((example) => (
          <li key={example.title}>
            <button type="button" className="entry stack" onClick={() => open(example)}>
              <strong>{example.title}</strong>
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
    <Dialog title="Examples">
      <Cards title="Everyday patterns" examples={EVERYDAY} />
      <Cards title="Whole commands" examples={COMMANDS} />
      <Cards title="POSIX puzzles" examples={PUZZLES} />
    </Dialog>
  );
}
