/** The decisions behind a match, in the order in which the rules make them. */
import { Fragment, type ReactNode } from 'react';
import type { Candidate, Decision } from '../../../engine/explain/choices.ts';
import type { GroupNote } from '../../../engine/explain/groups.ts';
import type { Picture } from '../../connection/results.ts';
import { GroupBadge, Quote } from '../../ui/Quote.tsx';
import { pointsAt } from '../../view/pointer.ts';
import { listInWords } from '../../words/meaning.ts';
import { type Shortened, tellApart } from '../../words/tellApart.ts';
import { spelledOut } from '../../words/visible.ts';
import type { Why } from '../../worker/findings/reasons.ts';
import type { SelectedMatch } from '../../worker/protocol.ts';
import { gather } from './gather.ts';
import { Source } from './Source.tsx';

type Shown = Candidate & Shortened;

/** Branches go by their source, and other candidates by their text. */
function shorten({ subject, pattern, structure }: Picture, { kind, candidates }: Decision): Shown[] {
  const texts = candidates.map(({ node, span }) =>
    kind === 'branch' ? pattern.slice(...structure.outline![node].span) : subject.sliceString(...span),
  );
  return tellApart(texts).map((shortened, i) => ({ ...candidates[i], ...shortened }));
}

function Options({
  picture,
  candidates,
  kind,
}: {
  picture: Picture;
  candidates: Shown[];
  kind: Decision['kind'];
}): ReactNode {
  return candidates.map(({ node, span, verdict, shown, size }, i) => (
    <Fragment key={i}>
      {i > 0 && (i < candidates.length - 1 ? ', ' : kind === 'branch' ? ' and ' : ' or ')}
      <span className={`candidate ${verdict}`} tabIndex={0} {...pointsAt({ node, text: span })}>
        {kind === 'branch' ? (
          <Source picture={picture} node={node} shown={shown} />
        ) : (
          // A space at the end may be all that sets it apart.
          <Quote text={shown.replace(/ +$/, spelledOut)} span={[0, shown.length]} most={Infinity} />
        )}
        {size && <span className="muted"> ({size})</span>}
      </span>
    </Fragment>
  ));
}

/** A decision, and the others that would read the same. */
function DecisionText({ picture, alike }: { picture: Picture; alike: Decision[] }): ReactNode {
  const [{ kind, node, more }] = alike;
  const candidates = shorten(picture, alike[0]);
  const iterations = [...new Set(alike.map(({ iteration }) => String(iteration + 1)))];
  const list = (chosen: Shown[]): ReactNode => (
    <Options picture={picture} candidates={kind === 'branch' ? chosen : chosen.toReversed()} kind={kind} />
  );
  const failed = candidates.filter(({ verdict }) => verdict === 'impossible');
  const viable = candidates.filter(({ verdict }) => verdict !== 'impossible');
  const winner = list(viable.slice(0, 1));
  const others = more ? ', among others' : '';
  const [all, longest] = viable.length > 2 ? ['All', 'longest'] : ['Both', 'longer'];
  const failure = picture.structure.hasBackrefs ? 'the rest, or a back reference, fails' : 'the rest fails';

  if (kind === 'end')
    return (
      <>
        From there the pattern matches {list(viable)}
        {others}. The {longest} wins: {winner}.
      </>
    );
  if (kind === 'branch') {
    return (
      <>
        {failed.length > 0 && (
          <>
            {list(failed)} would fit, but then {failure}.{' '}
          </>
        )}
        {viable.length > 1 ? (
          <>
            The branches {list(viable)} can each take{' '}
            <Quote text={picture.subject} span={viable[0].span} most={25} />. The first wins: {winner}.
          </>
        ) : (
          <>So the branch is {winner}.</>
        )}
      </>
    );
  }
  const who = (
    <>
      {kind === 'iteration' &&
        `${iterations.length > 1 ? 'each of iterations' : 'iteration'} ${listInWords(iterations, 'and')} of `}
      <Source picture={picture} node={node} />
    </>
  );
  return (
    <>
      {failed.length > 0 && (
        <>
          {who} could reach {list(failed)}
          {others}, but then {failure}.{' '}
        </>
      )}
      {viable.length === 1 ? (
        <>So it takes {winner}.</>
      ) : (
        <>
          {failed.length > 0 ? 'It' : who} could take {list(viable)}
          {failed.length > 0 ? '' : others}. {all} let the rest finish, and the {longest} wins: {winner}.
        </>
      )}
    </>
  );
}

function NoteText({ picture, note: { reason, node } }: { picture: Picture; note: GroupNote }): ReactNode {
  const source = <Source picture={picture} node={node} />;
  switch (reason) {
    case 'other-branch':
      return <>another branch was taken, {source}</>;
    case 'no-iteration':
      return <>{source} was used zero times</>;
    case 'takes-nothing':
      return 'nothing in it takes a character';
    case 'minimum':
      return <>{source} needed an empty iteration to reach its minimum</>;
    case 'null-beats-none':
      return <>for {source}, one empty iteration counts as longer than none</>;
    case 'for-reference':
      return <>{source} made one more, empty, iteration so that a back reference holds</>;
    case 'text-is-needed':
      return 'the text that it could take is needed by the rest of the pattern';
    case 'taken-earlier':
      return 'the text that it could take went to an earlier piece, and it may take nothing';
    case 'nothing-fits':
      return 'nothing here fits it, and it may take nothing';
  }
}

const NAMES_NO_NODE: GroupNote['reason'][] = [
  'takes-nothing',
  'text-is-needed',
  'taken-earlier',
  'nothing-fits',
];

const RULES: Record<Decision['kind'], string> = {
  end: 'Longest',
  piece: 'Left to right',
  iteration: 'Iterations',
  branch: 'First branch',
};

export function Decisions({
  picture,
  match,
  why,
}: {
  picture: Picture;
  match: SelectedMatch;
  why: Extract<Why, { kind: 'match' }>;
}): ReactNode {
  const [start, end] = match.groups[0]!;
  const { searchedFrom, decisions, notes, truncated } = why;
  const isFirst =
    searchedFrom <= 0 || (picture.options.lines && picture.subject.lineAt(start).from === searchedFrom);
  const origin = !isFirst
    ? 'where the previous match ended'
    : picture.options.lines
      ? 'at the start of the line'
      : 'at the start of the text';
  const wasSet = ({ state, group }: GroupNote): boolean =>
    state === 'unset' && match.histories[group].length > 0;
  const sourceOf = (id: number): unknown => {
    const node = picture.structure.outline![id];
    return node.type === 'group' ? node.group : picture.pattern.slice(...node.span);
  };
  const alikeDecisions = gather(decisions, (decision) => [
    decision.kind,
    sourceOf(decision.node),
    shorten(picture, decision).map(({ shown, size, verdict }) => [shown, size, verdict]),
  ]);
  const alikeNotes = gather(notes, (note) => [
    note.state,
    note.reason,
    wasSet(note),
    NAMES_NO_NODE.includes(note.reason) || note.node,
  ]);
  const item = (rule: string, text: ReactNode, key?: string | number): ReactNode => (
    <li key={key}>
      <span className="rule">{rule}</span>
      <p>{text}</p>
    </li>
  );

  return (
    <ol className="decisions">
      {item(
        'Leftmost',
        start === searchedFrom ? (
          `The search begins ${origin}, and a match starts right there.`
        ) : (
          <>
            The search begins {origin}. No match starts in{' '}
            <span className="candidate" tabIndex={0} {...pointsAt({ node: 0, text: [searchedFrom, start] })}>
              <Quote text={picture.subject} span={[searchedFrom, start]} most={25} />
            </span>
            , so this start is the earliest.
          </>
        ),
      )}
      {decisions[0]?.kind !== 'end' &&
        !(truncated && decisions.length === 0) &&
        item(
          RULES.end,
          <>
            From there the only match is <Quote text={picture.subject} span={[start, end]} most={25} />.
          </>,
        )}
      {alikeDecisions.map((alike, i) =>
        item(
          RULES[alike[0].kind] + (alike.length > 1 ? `, ${alike.length} times` : ''),
          <DecisionText picture={picture} alike={alike} />,
          i,
        ),
      )}
      {truncated &&
        item('More', 'This match has more decisions than can be listed. They follow the same rules.')}
      {alikeNotes.map(([note, ...others]) =>
        item(
          note.state === 'unset' ? 'Unset' : 'Empty',
          <>
            {others.length > 0 ? 'Each of groups' : 'Group'}{' '}
            {[note, ...others].map(({ group }) => (
              <Fragment key={group}>
                <GroupBadge group={group} />{' '}
              </Fragment>
            ))}
            is {note.state}
            {wasSet(note)
              ? '. It was set earlier, but each iteration starts afresh, and in the last one '
              : ' because '}
            <NoteText picture={picture} note={note} />.
          </>,
          `group ${note.group}`,
        ),
      )}
    </ol>
  );
}
