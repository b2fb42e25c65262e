/** The decisions behind a match, in the order in which the rules make them. */
import type { ReactNode } from 'react';
import type { Decision } from '../../../engine/explain/choices.ts';
import type { GroupNote } from '../../../engine/explain/groups.ts';
import { type Message, msg, sentences } from '../../../engine/message.ts';
import type { Span } from '../../../engine/span.ts';
import type { Picture } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { Phrase, PLACE } from '../../ui/Phrase.tsx';
import { Quote } from '../../ui/Quote.tsx';
import { pointsAt } from '../../view/pointer.ts';
import type { Why } from '../../worker/findings/reasons.ts';
import type { SelectedMatch } from '../../worker/protocol.ts';
import { shorten } from './Candidates.tsx';
import { DecisionText } from './DecisionText.tsx';
import { gather } from './gather.ts';
import { NAMES_NO_NODE, NoteText } from './NoteText.tsx';
import { UnlistedText } from './Shortest.tsx';

const RULES: Record<Decision['kind'], Message> = {
  shortest: msg`Shortest`,
  end: msg`Longest`,
  piece: msg`Left to right`,
  iteration: msg`Iterations`,
  branch: msg`First alternative`,
};

/** `passed` reaches from where the search begins to where the match does. */
function StartText({ picture, passed }: { picture: Picture; passed: Span }): ReactNode {
  const { subject, options } = picture;
  const [from, start] = passed;
  const isFirst = from <= 0 || (options.lines && subject.lineAt(start).from === from);
  const message = sentences(
    !isFirst
      ? msg`The search begins where the previous match ended.`
      : options.lines
        ? msg`The search begins at the start of the line.`
        : msg`The search begins at the start of the text.`,
    start === from
      ? msg`A match starts there.`
      : msg`No match starts in ${PLACE}, so this match has the earliest start.`,
  );
  return (
    <Phrase message={message}>
      <span className="candidate" tabIndex={0} {...pointsAt({ node: 0, text: passed })}>
        <Quote text={subject} span={passed} most={25} />
      </span>
    </Phrase>
  );
}

function Item({ rule, children }: { rule: Message; children: ReactNode }): ReactNode {
  return (
    <li>
      <span className="rule">{inWords(rule)}</span>
      <p>{children}</p>
    </li>
  );
}

export function Decisions({
  picture,
  match,
  why,
}: {
  picture: Picture;
  match: SelectedMatch;
  why: Extract<Why, { kind: 'match' }>;
}): ReactNode {
  const span = match.groups[0]!;
  const { searchedFrom, decisions, notes, truncated, unlisted } = why;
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
  const hasOneEnd =
    !decisions.some(({ kind }) => kind === 'end' || kind === 'shortest') &&
    (!unlisted || unlisted.cause === 'nested') &&
    !(truncated && decisions.length === 0);

  return (
    <ol className="decisions">
      <Item rule={msg`Leftmost start`}>
        <StartText picture={picture} passed={[searchedFrom, span[0]]} />
      </Item>
      {hasOneEnd && (
        <Item rule={RULES.end}>
          <Phrase message={msg`From this start, the only match is ${PLACE}.`}>
            <Quote text={picture.subject} span={span} most={25} />
          </Phrase>
        </Item>
      )}
      {alikeDecisions.map((alike, i) => {
        const rule = RULES[alike[0].kind];
        return (
          <Item key={i} rule={alike.length > 1 ? msg`${rule}, ${alike.length} times` : rule}>
            <DecisionText picture={picture} alike={alike} />
          </Item>
        );
      })}
      {unlisted && (
        <Item rule={RULES.shortest}>
          <UnlistedText picture={picture} unlisted={unlisted} />
        </Item>
      )}
      {truncated && (
        <Item rule={msg`More`}>
          {t`This match has more decisions than Leftmost can list. They follow the same rules.`}
        </Item>
      )}
      {alikeNotes.map((alike) => (
        <Item key={alike[0].group} rule={alike[0].state === 'unset' ? msg`Unset` : msg`Empty`}>
          <NoteText picture={picture} alike={alike} wasSet={wasSet(alike[0])} />
        </Item>
      ))}
    </ol>
  );
}
