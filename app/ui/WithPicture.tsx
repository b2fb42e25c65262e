/** Shows the last good picture, and marks it whenever it is not of the work as it is now. */
import type { ReactNode } from 'react';
import { type Picture, useLooksStale, useResults } from '../connection/results.ts';
import { t } from '../locales/words.ts';
import { useWork } from '../work/store.ts';
import { classes } from './classes.ts';

/** A command such as `sed 1d` is complete with no regex, and the last picture has nothing to do with it. */
export const useHasNoRegex = (): boolean =>
  useWork(({ command, pattern }) => command !== null && pattern === '');

export function WithPicture({
  empty,
  children,
}: {
  empty: string;
  children(picture: Picture): ReactNode;
}): ReactNode {
  const picture = useResults((results) => results.picture);
  const hasNone = useHasNoRegex();
  const isPerl = useWork(({ options }) => options.perl !== undefined);
  if (isPerl)
    return (
      <p className="empty">{t`This panel is for POSIX regexes, and this pattern is in Perl’s syntax.`}</p>
    );
  if (!picture || hasNone) return <p className="empty">{empty}</p>;
  return <Dimmed unless={picture}>{children(picture)}</Dimmed>;
}

/** Its own component, so that going stale does not render the children again. */
export function Dimmed({
  unless,
  children,
}: {
  unless: { revision: number };
  children: ReactNode;
}): ReactNode {
  const isStale = useLooksStale(unless);
  return (
    <div className={classes('pane-body', isStale && 'stale')} aria-busy={isStale}>
      {children}
    </div>
  );
}

export function StaleTag(): ReactNode {
  const picture = useResults((results) => results.picture);
  const isStale = useLooksStale(picture);
  const hasNone = useHasNoRegex();
  return (
    isStale &&
    !hasNone && (
      <span className="stale-tag" title={t`This panel still shows the last pattern that could be run.`}>
        {t`Outdated`}
      </span>
    )
  );
}
