/** A lesson's example with its result, so that it can be read where the panels are out of sight. */
import type { ReactNode } from 'react';
import { fileOf } from '../lineEnds.ts';
import { inWords, t } from '../locales/words.ts';
import { classes } from '../ui/classes.ts';
import { Prose } from '../ui/Quote.tsx';
import { SmallButton } from '../ui/SmallButton.tsx';
import { useDesk } from '../work/store.ts';
import { goTo, useIsLoaded } from './bench.ts';
import type { Lesson } from './lessons/types.ts';
import { Groups, Line, Listing } from './Lines.tsx';
import { readMarked } from './marked.ts';
import { SIGHTS, turnTo } from './sights.ts';

export function Example({ lesson }: { lesson: Lesson }): ReactNode {
  const { example } = lesson;
  const { look, sight, lines } = example;
  const isLoaded = useIsLoaded(lesson, null);
  const isEdited = useDesk(({ open }) => open.owner === 'user') && isLoaded;
  const isInSight = sight !== 'why' && sight !== 'steps';

  async function visit(): Promise<void> {
    if (!isLoaded) await goTo(lesson, { exercise: null });
    turnTo(sight);
  }

  return (
    <div
      className={classes('card stack demo', isLoaded && 'current')}
      role="group"
      aria-label={t`Example`}
      tabIndex={-1}
    >
      <h3>
        {t`Example`}
        {isEdited && (
          <SmallButton className="push" onClick={() => goTo(lesson, { exercise: null }, true)}>
            {t`Reset the example`}
          </SmallButton>
        )}
      </h3>
      {'command' in example ? (
        <>
          <code className="source">{example.command}</code>
          <Listing label={t`Input`} text={fileOf(lines)} />
          <Listing label={t`Output`} text={fileOf(example.prints)} />
        </>
      ) : (
        <>
          <code className="source">{example.pattern}</code>
          <figure className="listing">
            <figcaption>{t`The matches are highlighted:`}</figcaption>
            {lines.map((line) => (
              <div key={line}>
                <Line {...readMarked(line)} />
              </div>
            ))}
            {example.groups && (
              <div>
                <Groups groups={example.groups} />
              </div>
            )}
          </figure>
        </>
      )}
      <p>
        <Prose>{look}</Prose>
      </p>
      <SmallButton className={classes(isLoaded && isInSight && 'when-stacked')} onClick={visit}>
        {isLoaded || !isInSight ? inWords(SIGHTS[sight].label) : t`Show it in the panels`}
      </SmallButton>
    </div>
  );
}
