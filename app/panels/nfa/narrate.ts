/** A step of the stepper, in sentences. */
import { type Message, msg, sentences } from '../../../engine/message.ts';
import { previousIndex } from '../../../engine/text.ts';
import type { Picture } from '../../connection/results.ts';
import { nameCharacter } from '../../words/meaning.ts';
import { excerpt } from '../../words/visible.ts';
import type { StepperFrame } from '../../worker/protocol.ts';

type StepOf<Kind> = Extract<StepperFrame, { kind: Kind }>;

const MOST_EVENTS = 6;

/** The character that this step has read. The first step reads none. */
function lastCharacter({ at, range }: StepOf<'threads' | 'path'>, { subject }: Picture): Message | null {
  if (at === range[0]) return null;
  const before = subject.sliceString(Math.max(0, at - 2), at);
  return nameCharacter(before.slice(previousIndex(before, before.length)));
}

/** Threads are left, but the lazy repetitions end their attempt. */
function narrateMinimalEnd({ at, best, threads }: StepOf<'threads'>): Message {
  if (best?.[1] !== at)
    return msg`The shortest match here is empty. It does not count, because the previous match ended here.`;
  return threads.length > 0
    ? msg`A match ends here, because its lazy repetitions need no more text. An earlier attempt continues.`
    : msg`A match ends here, and it wins. In a longer match, the lazy repetitions would not be as short as possible.`;
}

export function narrateThreads(step: StepOf<'threads'>, picture: Picture): Message {
  const { at, range, threads, died, best, spawned } = step;
  const diedOf = (cause: (typeof died)[number]['reason']): boolean =>
    died.some(({ reason }) => reason === cause);
  const isLast = at === range[1];
  if (diedOf('minimal')) return narrateMinimalEnd(step);
  if (best?.[1] === at) {
    return sentences(
      best[0] === at ? msg`An empty match ends here.` : msg`A match ends here.`,
      isLast ? msg`Nothing can make it longer, so it wins.` : msg`A longer match is still possible.`,
      !isLast && diedOf('outranked') && msg`Attempts that began later are dropped.`,
    );
  }

  const char = lastCharacter(step, picture);
  const isAnchor = !char || diedOf('assertion');
  const failure = !char
    ? msg`An anchor fails here.`
    : isAnchor
      ? msg`An anchor fails after ${char}.`
      : msg`No thread can match ${char}.`;
  if (isLast) {
    const end =
      threads.length > 0 || !char ? msg`The text ends here.` : msg`No thread can continue after ${char}.`;
    if (best) return sentences(end, msg`The best match so far wins.`);
    if (at >= picture.subject.lineAt(at).to || threads.length > 0)
      return sentences(end, msg`No thread reached the accepting state, so there is no match.`);
    return sentences(
      failure,
      isAnchor
        ? msg`No later start is possible, so there is no match.`
        : msg`An anchor prevents every later start, so there is no match.`,
    );
  }

  const noStart = msg`An anchor prevents a start here.`;
  if (!char) {
    return sentences(
      msg`The search begins.`,
      threads.length > 0 ? msg`A thread starts here and follows every ε transition that it can.` : noStart,
    );
  }
  if (!threads.some(({ start }) => start < at))
    return sentences(died.length > 0 && failure, spawned ? msg`A new attempt starts here.` : noStart);
  if (best) return msg`After ${char}, a better match is still possible, so the search continues.`;
  return sentences(
    msg`An attempt continues after ${char}.`,
    threads.some(({ start }) => start === at) &&
      msg`That attempt may fail, so a new attempt also starts here.`,
  );
}

export function narratePath(step: StepOf<'path'>, picture: Picture): Message {
  const { at, range, events, stops } = step;
  const char = lastCharacter(step, picture);
  const told = events.length > MOST_EVENTS + 1 ? events.slice(0, MOST_EVENTS) : events;
  const more = events.length - told.length;
  return sentences(
    char ? msg`The path matches ${char}.` : msg`The match starts here.`,
    ...told.map(({ group, type }) =>
      type === 'open' ? msg`Group ${group} opens.` : msg`Group ${group} closes.`,
    ),
    more > 0 && msg`Groups open or close ${more} more times.`,
    at === range[1] && msg`The match is complete.`,
    ...stops.slice(0, 2).map((node) => {
      const source = excerpt(picture.pattern, picture.structure.outline![node].span, 24);
      return msg`“${source}” stops here: this is the first place from which the rest can match.`;
    }),
  );
}
