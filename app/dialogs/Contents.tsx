/** What leaves this computer in the link. */
import { type ReactNode, useMemo, useState } from 'react';
import { list, msg, sentences } from '../../engine/message.ts';
import { inWords, t } from '../locales/words.ts';
import { lineCount, visible } from '../words/visible.ts';
import { useWork } from '../work/store.ts';
import { type Content, contentsOf } from './linkedTexts.ts';
import { useSharedLink, useSharedWork } from './shared.ts';

function Texts({ name, texts, isHidden }: Content): ReactNode {
  const shown = useMemo(() => texts.join('\n').split('\n').map(visible).join('\n'), [texts]);
  return (
    <div>
      <dt>{inWords(isHidden ? msg`${name} (not on screen)` : name)}</dt>
      <dd>
        <pre tabIndex={0} role="group" aria-label={inWords(name)}>
          {shown}
        </pre>
      </dd>
    </div>
  );
}

export function Contents({ hasSelection }: { hasSelection: boolean }): ReactNode {
  const work = useSharedWork();
  const link = useSharedLink();
  const isDerived = useWork((shown) => shown.isDerived);
  const [isOpen, setOpen] = useState(false);
  const hasSubject = link?.hasSubject;
  const contents = useMemo(
    () => (hasSubject === undefined ? [] : contentsOf(work, hasSubject)),
    [work, hasSubject],
  );
  if (!link?.hash || contents.length === 0) return null;
  return (
    <details className="link-contents" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{t`The link contains ${list(contents.map(({ name }) => name))}.`}</summary>
      {isOpen && (
        <>
          <dl>
            {contents.map((content) => (
              <Texts {...content} key={content.key} />
            ))}
          </dl>
          <p className="muted">
            {inWords(
              sentences(
                msg`The link also contains the options, and your current tabs and position.`,
                !hasSelection &&
                  lineCount(work.subject) > 1 &&
                  (isDerived
                    ? msg`To share fewer lines, show the subject itself, and select the lines before you press Share.`
                    : msg`To share fewer lines, select them in the subject before you press Share.`),
              ),
            )}
          </p>
        </>
      )}
    </details>
  );
}
