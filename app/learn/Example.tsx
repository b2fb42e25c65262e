/** A lesson's example with its result, so that it can be read where the panels are out of sight. */
import type { ReactNode } from 'react';
import { fileOf } from '../lineEnds.ts';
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
      aria-label="Example"
      tabIndex={-1}
    >
      <h3>
        Example
        {isEdited && (
          <SmallButton className="push" onClick={() => goTo(lesson, { exercise: null }, true)}>
            Load it again
          </SmallButton>
        )}
      </h3>
      {'command' in example ? (
        <>
          <code className="source">{example.command}</code>
          <Listing label="reads" text={fileOf(lines)} />
          <Listing label="and prints" text={fileOf(example.prints)} />
        </>
      ) : (
        <>
          <code className="source">{example.pattern}</code>
          <figure className="listing">
            <figcaption>finds what is marked in</figcaption>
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
        {isLoaded || !isInSight ? SIGHTS[sight].label : 'Show it in the panels'}
      </SmallButton>
    </div>
  );
}
