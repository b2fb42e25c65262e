/** The candidates of a decision, as a list in a sentence. */
import type { ReactNode } from 'react';
import type { Candidate, Decision } from '../../../engine/explain/choices.ts';
import type { Picture } from '../../connection/results.ts';
import { t } from '../../locales/words.ts';
import { Listed } from '../../ui/Listed.tsx';
import { Quote } from '../../ui/Quote.tsx';
import { pointsAt } from '../../view/pointer.ts';
import { type Shortened, tellApart } from '../../words/tellApart.ts';
import { spelledOut } from '../../words/visible.ts';
import { Source } from './Source.tsx';

export type Shown = Candidate & Shortened;

/** Branches go by their source, and other candidates by their text. */
export function shorten({ subject, pattern, structure }: Picture, { kind, candidates }: Decision): Shown[] {
  const texts = candidates.map(({ node, span }) =>
    kind === 'branch' ? pattern.slice(...structure.outline![node].span) : subject.sliceString(...span),
  );
  return tellApart(texts).map((shortened, i) => ({ ...candidates[i], ...shortened }));
}

export function Candidates({
  picture,
  candidates,
  kind,
}: {
  picture: Picture;
  candidates: Shown[];
  kind: Decision['kind'];
}): ReactNode {
  const items = candidates.map(({ node, span, verdict, shown, size }, i) => (
    <span key={i} className={`candidate ${verdict}`} tabIndex={0} {...pointsAt({ node, text: span })}>
      {kind === 'branch' ? (
        <Source picture={picture} node={node} shown={shown} />
      ) : (
        // A space at the end may be all that sets it apart.
        <Quote text={shown.replace(/ +$/, spelledOut)} span={[0, shown.length]} most={Infinity} />
      )}
      {size && <span className="muted"> {t`(${size})`}</span>}
    </span>
  ));
  return <Listed joined={kind === 'branch' ? 'and' : 'or'}>{items}</Listed>;
}
