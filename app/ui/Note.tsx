import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { type Message, msg } from '../../engine/message.ts';
import { inWords } from '../locales/words.ts';
import { Prose } from './Quote.tsx';
import { SentenceGap } from './SentenceGap.tsx';

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };
const NAMES = { error: msg`error`, warning: msg`warning`, info: msg`info` };

interface NoteProps extends ComponentProps<'div'> {
  severity: keyof typeof ICONS;
  /** Backquotes mark code. */
  message: Message | string;
  /** It stands before the message. */
  lead?: ReactNode;
}

/** One line of advice. Its children are the buttons that act on it. */
export function Note({ severity, message, lead, children, ...props }: NoteProps): ReactNode {
  const Icon = ICONS[severity];
  return (
    <div className={`note ${severity}`} {...props}>
      <Icon size={15} role="img" aria-label={inWords(NAMES[severity])} aria-hidden={false} />
      <p>
        {lead}
        <span className="message">
          <Prose>{message}</Prose>
        </span>
        <SentenceGap />
        {children}
      </p>
    </div>
  );
}
