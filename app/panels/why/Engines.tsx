/** The groups of POSIX, GNU and Perl, side by side where they differ. */
import { EqualNot } from 'lucide-react';
import type { ReactNode } from 'react';
import { list, type Message, msg, sentences } from '../../../engine/message.ts';
import { sameSpan } from '../../../engine/span.ts';
import type { Engine } from '../../../engine/systems/engines.ts';
import type { Picture } from '../../connection/results.ts';
import { t } from '../../locales/words.ts';
import { GroupBadge, Prose, Quote } from '../../ui/Quote.tsx';
import { pointsAt } from '../../view/pointer.ts';
import { hasMinimal } from '../../words/meaning.ts';
import { tellApart } from '../../words/tellApart.ts';
import type { Groups, SelectedMatch } from '../../worker/protocol.ts';
import './engines.css';

const HABITS: Partial<Record<Engine, Message>> = {
  GNU: msg`GNU uses the first path that reaches the longest match, and keeps groups from earlier iterations.`,
  Perl: msg`Perl uses the first path that matches.`,
};

interface Column {
  name: Engine;
  groups: Groups;
}

function Row({
  picture,
  match,
  columns,
  group,
}: {
  picture: Picture;
  match: SelectedMatch;
  columns: Column[];
  group: number;
}): ReactNode {
  const spans = columns.map(({ groups }) => groups[group]);
  const texts = tellApart(
    spans.map((span) => (span ? picture.subject.sliceString(...span) : '')),
    16,
  );
  const differs = spans.map((span) => !sameSpan(span, match.groups[group]));
  return (
    <tr className={differs.includes(true) ? 'differs' : undefined}>
      <td>
        <GroupBadge group={group} />{' '}
        {differs.includes(true) && (
          <EqualNot size={14} role="img" aria-label={t`differs`} aria-hidden={false} />
        )}
      </td>
      {spans.map((span, i) => (
        <td
          key={i}
          className={differs[i] ? 'other' : undefined}
          {...(span && pointsAt({ node: picture.structure.groups[group].node, text: span }))}
        >
          <Quote text={texts[i].shown} span={span && [0, texts[i].shown.length]} most={Infinity} />
        </td>
      ))}
    </tr>
  );
}

export function Engines({ picture, match }: { picture: Picture; match: SelectedMatch }): ReactNode {
  if (!picture.engines) return null;
  const engines = picture.engines.compared;
  if (!engines) return <p className="footnote">{t`This match is too long to compare with GNU and Perl.`}</p>;
  const { same, other, unknown } = engines;
  const columns = (['POSIX', 'GNU', 'Perl'] as const).flatMap((name) => {
    const groups = engines.groups[name];
    return groups && (name === engines.own || other.includes(name)) ? [{ name, groups }] : [];
  });
  const hasTable = columns.length > 1;
  // The standard gives no answer there, so ours must not bear its name.
  const isDisputed = picture.why?.kind === 'match' && picture.why.unlisted?.cause === 'disputed';
  const footnote = (
    <p className="footnote">
      <Prose>
        {sentences(
          engines.doubt && msg`These groups are not certain: ${engines.doubt}`,
          ...(hasTable ? columns.map(({ name }) => HABITS[name]) : []),
          hasTable &&
            hasMinimal(picture.structure.outline) &&
            msg`In Perl, a lazy repetition tries the fewest iterations first, and does not compare lengths.`,
          ...engines.misread,
          engines.groups.Perl === null && msg`Perl finds no match from this start.`,
          same.length > 0 &&
            (hasTable
              ? msg`The rules of ${list(same)} give the same result as ${engines.own}.`
              : msg`The rules of ${list(same)} give the same result.`),
          engines.gawkMayDiffer &&
            msg`On some texts, gawk 5.4 may choose differently for a pattern like this.`,
          unknown.length > 0 && msg`Leftmost cannot tell what ${list(unknown)} would match here.`,
        )}
      </Prose>
    </p>
  );
  if (!hasTable) return footnote;
  return (
    <div className="engines">
      <table className="data" aria-label={t`The groups of each engine`}>
        <thead>
          <tr>
            <th>{t`Group`}</th>
            {columns.map(({ name }) => (
              <th key={name}>{isDisputed && name === 'POSIX' ? 'Leftmost' : name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {match.groups.map((_, group) => (
            <Row key={group} picture={picture} match={match} columns={columns} group={group} />
          ))}
        </tbody>
      </table>
      {footnote}
    </div>
  );
}
