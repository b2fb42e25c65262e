/** Every way to take the work out of the page. A form that is text to copy is one more entry in `forms`. */
import { type ReactNode, useState } from 'react';
import { msg } from '../../engine/message.ts';
import { type System, SYSTEM_NAMES } from '../../engine/systems/tools.ts';
import type { SnippetTool } from '../../engine/translate/snippets.ts';
import { inWords } from '../locales/words.ts';
import { Choice } from '../ui/Choice.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { useWork } from '../work/store.ts';
import { Code, WholeCommand } from './Code.tsx';
import { Downloads } from './Downloads.tsx';
import { Embed } from './Embed.tsx';
import { Link } from './Link.tsx';
import { MakeExercise } from './MakeExercise.tsx';
import './share.css';

const TOOLS: Record<SnippetTool, string> = { grep: 'grep', sed: 'sed', awk: 'awk', bash: 'bash', c: 'C' };

type Form = 'link' | 'embed' | 'exercise' | 'command' | SnippetTool;

export default function Share(): ReactNode {
  const command = useWork((work) => work.command);
  const [system, setSystem] = useState<System>(useWork.getState().system);
  const [form, setForm] = useState<Form>('link');
  const forms = {
    link: inWords(msg`Link`),
    embed: inWords(msg`Embed`),
    exercise: inWords(msg`Exercise`),
    ...(command !== null && { command: inWords(msg`Command`) }),
    ...TOOLS,
  } as Record<Form, string>;
  return (
    <Dialog title={inWords(msg`Share`)}>
      <div className="snippet-target">
        <Choice label={inWords(msg`Share it as`)} value={form} choices={forms} onChange={setForm} />
        {form in TOOLS && (
          <Choice
            label={inWords(msg`Write it for`)}
            value={system}
            choices={SYSTEM_NAMES}
            onChange={setSystem}
          />
        )}
      </div>
      {form === 'link' ? (
        <Link />
      ) : form === 'embed' ? (
        <Embed />
      ) : form === 'exercise' ? (
        <MakeExercise />
      ) : form === 'command' ? (
        <WholeCommand />
      ) : (
        <Code tool={form} system={system} />
      )}
      <Downloads />
    </Dialog>
  );
}
