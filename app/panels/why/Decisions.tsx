/** The decisions behind a match, in the order in which the rules make them. */
import { Fragment, type ReactNode } from 'react';
import type { Decision } from '../../../engine/explain/choices.ts';
import type { GroupNote } from '../../../engine/explain/groups.ts';
import { type Message, msg } from '../../../engine/message.ts';
import type { Picture } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { Phrase, PLACE, placeOf } from '../../ui/Phrase.tsx';
import { GroupBadge, Quote } from '../../ui/Quote.tsx';
import { pointsAt } from '../../view/pointer.ts';
import { hasMinimal, shortList } from '../../words/meaning.ts';
import type { Why } from '../../worker/findings/reasons.ts';
import type { SelectedMatch } from '../../worker/protocol.ts';
import { Candidates, shorten, type Shown } from './Candidates.tsx';
import { gather } from './gather.ts';
import { ShortestText, UnlistedText } from './Shortest.tsx';
import { Source } from './Source.tsx';

function endsInWords(isMinimal: boolean, more: boolean): Message {
  const texts = more ? msg`${PLACE}, among others` : PLACE;
  return isMinimal
    ? msg`With each lazy repetition as short as it can be, the pattern matches ${texts}.`
    : msg`From there the pattern matches ${texts}.`;
}

/** A decision, and the others that would read the same. */
function DecisionText({ picture, alike }: { picture: Picture; alike: Decision[] }): ReactNode {
  const [{ kind, node, more }] = alike;
  const candidates = shorten(picture, alike[0]);
  const iterations = [...new Set(alike.map(({ iteration }) => String(iteration + 1)))];
  const list = (chosen: Shown[]): ReactNode => (
    <Candidates picture={picture} candidates={kind === 'branch' ? chosen : chosen.toReversed()} kind={kind} />
  );
  const failed = candidates.filter(({ verdict }) => verdict === 'impossible');
  const stretched = candidates.filter(({ verdict }) => verdict === 'stretched');
  const viable = candidates.filter(({ verdict }) => verdict === 'won' || verdict === 'possible');
  const winner = list(viable.slice(0, 1));
  const others = more ? ', among others' : '';
  const [all, longest] = viable.length > 2 ? ['All', 'longest'] : ['Both', 'longer'];
  const failure = picture.structure.hasBackrefs ? 'the rest, or a back reference, fails' : 'the rest fails';

  const stretching = stretched.length > 0 && (
    <>
      <Phrase
        message={
          kind === 'branch'
            ? msg`${PLACE} would fit, but only if a lazy repetition took more than it needs.`
            : msg`${placeOf(1)} could reach ${PLACE}, but then a lazy repetition would take more than it needs.`
        }
      >
        {list(stretched)}
        <Source picture={picture} node={node} />
      </Phrase>{' '}
    </>
  );

  if (kind === 'shortest') return <ShortestText picture={picture} decision={alike[0]} />;
  if (kind === 'end')
    return (
      <>
        <Phrase message={endsInWords(hasMinimal(picture.structure.outline), more)}>{list(viable)}</Phrase> The{' '}
        {longest} wins: {winner}.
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
        {stretching}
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
        `${iterations.length > 1 ? 'each of iterations' : 'iteration'} ${inWords(shortList(iterations, 'and'))} of `}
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
      {stretching}
      {viable.length === 1 ? (
        <>So it takes {winner}.</>
      ) : (
        <>
          {failed.length + stretched.length > 0 ? 'It' : who} could take {list(viable)}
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
    case 'minimal':
      return (
        <Phrase message={msg`${PLACE} is lazy, and the pattern matches without more text from it`}>
          {source}
        </Phrase>
      );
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
  shortest: t`Shortest`,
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
  const { searchedFrom, decisions, notes, truncated, unlisted } = why;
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
      {!decisions.some(({ kind }) => kind === 'end' || kind === 'shortest') &&
        (!unlisted || unlisted.cause === 'nested') &&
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
      {unlisted && item(RULES.shortest, <UnlistedText picture={picture} unlisted={unlisted} />)}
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
