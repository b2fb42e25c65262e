/** The frame of one pane, with the buttons that collapse it and maximise it. */
import { Eye, EyeOff, Maximize2, Minimize2 } from 'lucide-react';
import { type CSSProperties, type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import { type Message, msg } from '../../engine/message.ts';
import { inWords } from '../locales/words.ts';
import { classes } from '../ui/classes.ts';
import { Guard } from '../ui/Guard.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { type PaneName, setCollapsed, useLayout } from '../view/layout.ts';
import { toggleMaximised, useView } from '../view/view.ts';

const LABELS: Record<PaneName, Record<'maximise' | 'collapse', Message>> = {
  subject: { maximise: msg`Maximise the subject`, collapse: msg`Collapse the subject` },
  results: { maximise: msg`Maximise the results`, collapse: msg`Collapse the results` },
  nfa: { maximise: msg`Maximise the graph`, collapse: msg`Collapse the graph` },
  tree: { maximise: msg`Maximise the tree`, collapse: msg`Collapse the tree` },
};

interface PaneProps {
  name: PaneName;
  /** What it says while it is collapsed. */
  title: ReactNode;
  /** In the order of the CSS property. */
  inset: string;
  isNarrow: boolean;
  /** A pane that is alone has no use for either button. */
  isAlone: boolean;
  children: ReactNode;
}

export function Pane({ name, title, inset, isNarrow, isAlone, children }: PaneProps): ReactNode {
  const isMaximised = useView(({ maximised }) => maximised === name);
  const isCollapsed = useLayout(({ collapsed }) => collapsed.includes(name)) && !isMaximised && !isAlone;
  const frame = useRef<HTMLDivElement>(null);
  function toggle(): void {
    flushSync(() => setCollapsed(name, !isCollapsed));
    frame.current!.querySelector<HTMLElement>('.collapse, .bring-back')!.focus();
  }
  /** Where the panes are stacked, this changes the page's height. */
  function maximise(): void {
    flushSync(() => toggleMaximised(name));
    frame.current!.scrollIntoView({ block: 'nearest' });
  }
  return (
    <div
      ref={frame}
      className={classes(
        'pane-frame',
        isMaximised && 'maximised',
        isCollapsed && 'collapsed',
        isNarrow && 'narrow',
      )}
      data-pane={name}
      style={{ '--inset': inset } as CSSProperties}
    >
      {/* The subject's editor stays, since the search begins with the lines that it has drawn. */}
      {(!isCollapsed || name === 'subject') && <Guard>{children}</Guard>}
      {isCollapsed ? (
        <button type="button" className="quiet bring-back" aria-expanded={false} onClick={toggle}>
          <Eye size={14} aria-hidden />
          {title}
        </button>
      ) : (
        !isAlone && (
          <div className="pane-buttons">
            <IconButton
              label={inWords(isMaximised ? msg`Restore the panes` : LABELS[name].maximise)}
              icon={isMaximised ? Minimize2 : Maximize2}
              className="on-demand"
              aria-keyshortcuts="Alt+Enter"
              onClick={maximise}
            />
            {!isMaximised && (
              <IconButton
                label={inWords(LABELS[name].collapse)}
                icon={EyeOff}
                className="collapse"
                onClick={toggle}
              />
            )}
          </div>
        )
      )}
    </div>
  );
}
