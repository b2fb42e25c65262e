import type { ReactNode } from 'react';
import { EVERYDAY, PUZZLES } from '../learn/content/examples.ts';
import type { Example } from '../learn/content/types.ts';
import { show } from '../learn/show.ts';
import { closeDialog, Dialog } from '../ui/Dialog.tsx';

function open(example: Example): void {
  show(example, `${example.title}. ${example.note}`);
  closeDialog();
}

function Cards({ title, examples }: { title: string; examples: Example[] }): ReactNode {
  return (
    <>
      <h3>{title}</h3>
      <ul className="examples">
        {examples.map((example) => (
          <li key={example.title}>
            <button type="button" className="entry" onClick={() => open(example)}>
              <strong>{example.title}</strong>
              <code>{example.pattern}</code>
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
      <Cards title="POSIX puzzles" examples={PUZZLES} />
    </Dialog>
  );
}
