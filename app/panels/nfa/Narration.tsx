/** The current step in words. */
import type { ReactNode } from 'react';
import { list, msg } from '../../../engine/message.ts';
import type { Span } from '../../../engine/span.ts';
import { previousIndex } from '../../../engine/text.ts';
import type { Picture } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { GroupBadge, InOrder, Quote } from '../../ui/Quote.tsx';
import { nameCharacter } from '../../words/meaning.ts';
import { counted, excerpt } from '../../words/visible.ts';
import type { StepperFrame } from '../../worker/protocol.ts';

type StepOf<Kind> = Extract<StepperFrame, { kind: Kind }>;

function lastCharacter({ subject }: Picture, at: number): string {
  const before = subject.sliceString(Math.max(0, at - 2), at);
  return inWords(nameCharacter(before.slice(previousIndex(before, before.length))));
}

/** A few characters of the line on one side of the position, for when the subject is out of sight. */
function around(subject: Picture['subject'], at: number, side: 1 | -1): Span {
  const { from, to } = subject.lineAt(at);
  const chars = [
    ...(side < 0
      ? subject.sliceString(Math.max(from, at - 12), at)
      : subject.sliceString(at, Math.min(to, at + 12))),
  ];
  return side < 0 ? [at - chars.slice(-5).join('').length, at] : [at, at + chars.slice(0, 5).join('').length];
}

/** Threads are left, but the lazy repetitions end their attempt. */
function narrateMinimalEnd({ at, best, threads }: StepOf<'threads'>): string {
  if (best?.[1] !== at)
    return t`The shortest match here is empty, and does not count: the previous match ended here.`;
  return inWords(
    threads.length > 0
      ? msg`A match ends here, as its lazy repetitions need no more text. An attempt that began earlier goes on.`
      : msg`A match ends here, and it wins. No longer match keeps the lazy repetitions as short as they can be.`,
  );
}

function narrateThreads(step: StepOf<'threads'>, picture: Picture): string {
  const { at, range, threads, died, best, spawned } = step;
  const isLast = at === range[1];
  const char = at > range[0] ? lastCharacter(picture, at) : '';
  const outranked = died.some(({ reason }) => reason === 'outranked')
    ? ' Attempts that began later are dropped.'
    : '';
  const isAnchor = !char || died.some(({ reason }) => reason === 'assertion');
  const stop = !char
    ? 'An anchor fails here'
    : isAnchor
      ? `After ${char} an anchor fails`
      : `No thread gets past ${char}`;
  if (died.some(({ reason }) => reason === 'minimal')) return narrateMinimalEnd(step);
  if (best?.[1] === at) {
    const match = best[0] === at ? 'An empty match' : 'A match';
    return isLast
      ? `${match} ends here, and nothing can make it longer, so it wins.`
      : `${match} ends here, but a longer one is still possible.${outranked}`;
  }
  if (isLast) {
    const cause = threads.length > 0 || !char ? 'The text ends here' : `No thread can go on after ${char}`;
    if (best) return `${cause}, so the best match so far wins.`;
    const later = isAnchor ? 'no later start is possible' : 'an anchor rules out every later start';
    return at < picture.subject.lineAt(at).to && threads.length === 0
      ? `${stop}, and ${later}: no match.`
      : `${cause}, and the accepting state was never reached: no match.`;
  }
  if (!char) {
    return threads.length > 0
      ? 'The search begins: a thread starts here and follows every ε edge that it can.'
      : 'The search begins, but an anchor rules out a start here.';
  }

  if (!threads.some(({ start }) => start < at)) {
    if (died.length === 0)
      return spawned ? 'A new attempt starts here.' : 'An anchor rules out a start here.';
    return spawned
      ? `${stop}, so a new attempt starts here.`
      : `${stop}, and an anchor rules out a start here.`;
  }
  if (best) return `After ${char} a better match is still possible, so the search goes on.`;
  const isJoined = threads.some(({ start }) => start === at);
  return `After ${char} an attempt is still alive${isJoined ? ', and a new one starts here in case it fails' : ''}.`;
}

function narratePath({ at, range, events, stops }: StepOf<'path'>, picture: Picture): string {
  const clauses = [
    at === range[0] ? 'The match starts here' : `The path takes ${lastCharacter(picture, at)}`,
    ...events.map(({ group, type }) => `group ${group} ${type}s`),
    ...(at === range[1] ? ['the match is complete'] : []),
  ];
  const stopping = stops.slice(0, 2).map((node) => {
    const source = excerpt(picture.pattern, picture.structure.outline![node].span, 24);
    return t`“${source}” stops here: this is the first place from which the rest can match.`;
  });
  return [`${inWords(list(clauses))}.`, ...stopping].join(' ');
}

export function Narration({
  picture,
  step,
  quiet,
}: {
  picture: Picture;
  step: StepperFrame;
  quiet: boolean;
}): ReactNode {
  if (step.kind === 'unavailable') {
    return (
      <p>
        With back references only a winning path can be stepped, and this line has no match. The Why tab shows
        how far it got.
      </p>
    );
  }
  const { subject } = picture;
  return (
    <>
      <p aria-live={quiet ? 'off' : 'polite'}>
        <InOrder>
          {step.kind === 'threads' ? narrateThreads(step, picture) : narratePath(step, picture)}
        </InOrder>
      </p>
      <p className="facts fine-print">
        <span>
          Position {step.at}{' '}
          <code className="place">
            {excerpt(subject, around(subject, step.at, -1))}
            <span className="caret" />
            {excerpt(subject, around(subject, step.at, 1))}
          </code>
        </span>
        {step.kind === 'threads' ? (
          <>
            <span>{counted(step.threads.length, 'thread')} waiting</span>
            {step.died.length > 0 && <span className="died">{step.died.length} died</span>}
            <span>
              Best so far: {step.best ? <Quote text={subject} span={step.best} most={24} /> : 'none'}
            </span>
          </>
        ) : (
          step.groups.slice(1, 10).map(
            (group, i) =>
              group && (
                <span key={i}>
                  <GroupBadge group={i + 1} />{' '}
                  {group.open && group.span[0] === group.span[1] ? (
                    ''
                  ) : (
                    <Quote text={subject} span={group.span} most={16} />
                  )}
                  {group.open && ' open'}
                </span>
              ),
          )
        )}
      </p>
    </>
  );
}
