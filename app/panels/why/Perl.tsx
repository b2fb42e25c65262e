import type { ReactNode } from 'react';
import { sameSpan, type Span } from '../../../engine/span.ts';
import { pointsAt } from '../../state/pointer.ts';
import type { Picture } from '../../state/results.ts';
import { GroupBadge, Quote } from '../../ui/Quote.tsx';
import { differsFromPerl } from '../../words/perl.ts';
import type { SelectedMatch } from '../../worker/protocol.ts';

export function Perl({ picture, match }: { picture: Picture; match: SelectedMatch }): ReactNode {
  const { groups, perl } = match;
  if (!perl || !differsFromPerl(match)) {
    const verdict = perl
      ? 'gives the same result.'
      : perl === null
        ? 'finds no match from this start.'
        : 'needs too many steps on this match to be compared.';
    return <p className="footnote">A Perl-style engine {verdict}</p>;
  }
  const cell = (group: number, span: Span | null): ReactNode => (
    <td {...(span && pointsAt({ node: picture.structure.groups[group].node, text: span }))}>
      <Quote text={picture.subject} span={span} most={16} />
    </td>
  );
  return (
    <div className="perl">
      <table className="data" aria-label="POSIX beside Perl">
        <thead>
          <tr>
            <th>Group</th>
            <th>POSIX</th>
            <th>Perl</th>
          </tr>
        </thead>
        <tbody>
          {groups.map((span, group) => (
            <tr key={group} className={sameSpan(span, perl[group]) ? undefined : 'differs'}>
              <td>
                <GroupBadge group={group} />{' '}
                {!sameSpan(span, perl[group]) && (
                  <span role="img" aria-label="differs">
                    ≠
                  </span>
                )}
              </td>
              {cell(group, span)}
              {cell(group, perl[group])}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="footnote">
        Perl takes the first path that works, and keeps groups from earlier iterations.
      </p>
    </div>
  );
}
