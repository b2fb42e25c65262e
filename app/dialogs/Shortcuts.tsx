import { Fragment, type ReactNode } from 'react';
import { type Message, msg } from '../../engine/message.ts';
import { inWords, t } from '../locales/words.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Prose } from '../ui/Quote.tsx';

const SECTIONS: { title: Message; shortcuts: [keys: string[], action: Message][] }[] = [
  {
    title: msg`Anywhere`,
    shortcuts: [
      [['Ctrl+Z', 'Ctrl+Shift+Z'], msg`Undo or redo the last change to this work (⌘ on a Mac)`],
      [['F8', 'Shift+F8'], msg`Next or previous match`],
      [['F4', 'Shift+F4'], msg`Next or previous line without a match`],
      [['F9', 'Shift+F9'], msg`Step forward or back`],
      [['F2', 'Shift+F2'], msg`Go to the pattern or the subject`],
      [['Alt+Enter'], msg`Maximise the pane that you are in, or restore the panes`],
      [['?'], msg`Show this list, when you are not typing`],
    ],
  },
  {
    title: msg`In the pattern`,
    shortcuts: [
      [['Ctrl+Space'], msg('Complete the name of a class or a character, after `[:` or `[.`')],
      [['Shift+Enter'], msg`Type a newline`],
    ],
  },
  {
    title: msg`In the subject`,
    shortcuts: [
      [['Ctrl+Enter'], msg`Mark the selected text as wanted, and suggest patterns for it (⌘ on a Mac)`],
      [['Ctrl+Shift+Enter'], msg`Mark the selected text, or the match at the cursor, as unwanted`],
      [['Esc'], msg`Close the suggestions`],
    ],
  },
  {
    title: msg`In the NFA panel`,
    shortcuts: [
      [[',', '.'], msg`Step back or forward`],
      [['k'], msg`Play or pause`],
      // eslint-disable-next-line local/no-bare-text -- These are the names of keys.
      [['Home', 'End'], msg`First or last step`],
      [['Esc'], msg`Stop stepping`],
    ],
  },
  {
    title: msg`On the graph`,
    shortcuts: [
      [['←', '→'], msg`Go to the previous or next transition`],
      [['Enter'], msg`Open a folded box, or fold the box around the transition`],
      [['Shift+←↑↓→'], msg`Move the graph`],
      [['+', '-', '0'], msg`Zoom in, zoom out, or fit the whole graph`],
    ],
  },
  {
    title: msg`In the tree`,
    shortcuts: [
      [['↑', '↓'], msg`Go to the previous or next row`],
      [['←', '→'], msg`Fold or unfold`],
    ],
  },
];

export default function Shortcuts(): ReactNode {
  return (
    <Dialog title={t`Keyboard shortcuts`}>
      {SECTIONS.map(({ title, shortcuts }) => (
        <Fragment key={title.text}>
          <h3>{inWords(title)}</h3>
          <dl className="shortcuts">
            {shortcuts.map(([keys, action]) => (
              <Fragment key={action.text}>
                <dt>
                  {keys.map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dt>
                <dd>
                  <Prose>{action}</Prose>
                </dd>
              </Fragment>
            ))}
          </dl>
        </Fragment>
      ))}
    </Dialog>
  );
}
