/** The `iframe` that shows the work in another page, with a choice of its panels and a preview. */
import { type ReactNode, useEffect, useState } from 'react';
import { type Message, msg } from '../../engine/message.ts';
import { type FrameContents, heightIn, iframeCode } from '../export/iframe.ts';
import { urlOf } from '../links/address.ts';
import { EMBED_PANELS, type EmbedPanel, withEmbedding } from '../links/embedLink.ts';
import { inWords, t } from '../locales/words.ts';
import { Choice } from '../ui/Choice.tsx';
import { Note } from '../ui/Note.tsx';
import { type Job, useLayout } from '../view/layout.ts';
import { optionsInForce } from '../view/optionsInForce.ts';
import { tabsOf } from '../view/tabs.ts';
import { isLoopback, sizeNote, subjectNote } from '../words/sharing.ts';
import { shortened } from '../words/visible.ts';
import type { OpenWork } from '../work/work.ts';
import { CopyShared } from './CopyShared.tsx';
import { useOnlyLines, useSharedLink, useSharedWork } from './shared.ts';
import { SharedText } from './SharedText.tsx';
import './embed.css';

const NAMES: Record<EmbedPanel, Message> = {
  subject: msg`Subject`,
  submatches: msg`Submatches`,
  output: msg`Output`,
  problems: msg`Problems`,
  why: msg`Why`,
  replace: msg`Replace`,
  tests: msg`Tests`,
  nfa: msg`NFA`,
  ast: msg`AST`,
};

const USUAL: Record<Job, EmbedPanel[]> = {
  pattern: ['subject', 'submatches'],
  command: ['subject', 'output'],
  script: ['problems'],
};

const LONGEST_NAME = 60;
/** The dialog's margins and padding, in pixels. */
const AROUND_PREVIEW = 54;

/** The panels of each pane but the graph. Those of one pane are its tabs. */
const panesOf = (job: Job): string[][] => [
  ['subject'],
  tabsOf({ job, taught: null }, 'results'),
  tabsOf({ job, taught: null }, 'tree'),
];

function PanelChoice({
  job,
  chosen,
  onChange,
}: {
  job: Job;
  chosen: EmbedPanel[];
  onChange(panels: EmbedPanel[]): void;
}): ReactNode {
  const offered = EMBED_PANELS.filter((panel) => panel === 'nfa' || panesOf(job).flat().includes(panel));
  return (
    <div className="embed-panels" role="group" aria-label={t`Panels`}>
      {offered.map((panel) => (
        <label key={panel} className="flag">
          <input
            type="checkbox"
            checked={chosen.includes(panel)}
            disabled={chosen.length === 1 && chosen[0] === panel}
            onChange={({ target }) =>
              onChange(offered.filter((each) => (each === panel ? target.checked : chosen.includes(each))))
            }
          />
          {inWords(NAMES[panel])}
        </label>
      ))}
    </div>
  );
}

/** Each key that is typed in the title would otherwise load the frame again. */
const PREVIEW_PAUSE_MS = 400;

/** It shows this copy, whatever the public address is. */
function Preview({ hash, height }: { hash: string; height: number }): ReactNode {
  const [shown, setShown] = useState({ hash, height });
  useEffect(() => {
    const timer = setTimeout(setShown, PREVIEW_PAUSE_MS, { hash, height });
    return () => clearTimeout(timer);
  }, [hash, height]);
  // A new `src` on the same element would add an entry to the history.
  return (
    <iframe
      key={shown.hash}
      className="embed-preview"
      title={t`Preview`}
      src={shown.hash}
      height={shown.height}
    />
  );
}

function contentsOf(work: OpenWork, job: Job, panels: EmbedPanel[]): FrameContents {
  const { title, note, command, pattern } = work;
  const hasOptions = optionsInForce(work).length > 0 || panels.includes('problems');
  return {
    title,
    note,
    source: command ?? pattern,
    bars: Number(command !== null) + Number(hasOptions),
    panes: panesOf(job).filter((pane) => panels.some((panel) => pane.includes(panel))).length,
    hasGraph: panels.includes('nfa'),
  };
}

export function Embed(): ReactNode {
  const work = useSharedWork();
  const link = useSharedLink();
  const isWhole = useOnlyLines() === null;
  const job = useLayout((layout) => layout.job);
  const [panels, setPanels] = useState(USUAL[job]);
  const [theme, setTheme] = useState<'auto' | 'light' | 'dark'>('auto');
  if (!link) return <p className="muted waiting">{t`Writing…`}</p>;
  const ofSize = sizeNote(link, !work.debugged);
  if (link.hash === null) return <Note severity="warning" message={ofSize!} />;

  const hash = withEmbedding(link.hash, { panels, theme: theme === 'auto' ? null : theme });
  const url = urlOf(hash);
  const contents = contentsOf(work, job, panels);
  const name = work.title.trim() || t`Leftmost: ${shortened(contents.source, LONGEST_NAME)}`;
  const code = iframeCode(url, name, contents);
  const ofSubject = ofSize ?? (isWhole && subjectNote(work.subject));
  return (
    <>
      <div className="snippet-target">
        <PanelChoice job={job} chosen={panels} onChange={setPanels} />
        <Choice<typeof theme>
          label={t`Theme`}
          value={theme}
          choices={{ auto: t`Auto`, light: t`Light`, dark: t`Dark` }}
          onChange={setTheme}
        />
      </div>
      <SharedText label={msg`Code to embed`} text={code} />
      <CopyShared label={msg`Copy the code`} done={msg`Code copied.`} text={link.isCurrent ? code : null} />
      {ofSubject && <Note severity={ofSize ? 'warning' : 'info'} message={ofSubject} />}
      {isLoopback(new URL(url).hostname) && (
        <Note
          severity="warning"
          message={msg`This code points to your own computer. For other readers, get the code from a site that hosts Leftmost.`}
        />
      )}
      <Preview hash={hash} height={heightIn(innerWidth - AROUND_PREVIEW, contents)} />
    </>
  );
}
