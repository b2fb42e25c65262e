/** Offers to fill an empty subject with lines made up from the pattern. */
import type { ReactNode } from 'react';
import { list, msg, plural } from '../../../engine/message.ts';
import { useFinding } from '../../connection/matchWorker.ts';
import { useLooksStale } from '../../connection/results.ts';
import { inWords, t } from '../../locales/words.ts';
import { appendToSubject } from '../../work/addLines.ts';
import { useDesk, useWork } from '../../work/store.ts';

export default function SampleOffer(): ReactNode {
  const samples = useFinding('samples', true);
  const isStale = useLooksStale(samples);
  const isByLine = useWork(({ options }) => options.lines);
  // In a pipeline, it may be only an earlier command that leaves this pattern no text.
  const hasText = useDesk(({ open }) => open.work.subject.length > 0);
  if (!samples || isStale || hasText) return null;
  const { matching, misses } = samples;
  // A whole text has room for only one.
  const lines = isByLine ? [...matching, ...misses] : matching.slice(0, 1);
  if (matching.length === 0 || lines.every(({ text }) => text === '')) return null;
  const [good, near] = [matching.length, misses.length];
  const counts = [
    plural(good, msg`${good} line that matches`, msg`${good} lines that match`),
    plural(near, msg`${near} line that almost matches`, msg`${near} lines that almost match`),
  ];

  function fill(): void {
    appendToSubject(lines.map(({ text }) => text));
    document.querySelector<HTMLElement>('.subject-editor .cm-content')?.focus();
  }
  return (
    <p className="toolbar muted">
      <button type="button" onClick={fill}>
        {isByLine ? t`Fill with samples` : t`Fill with a sample`}
      </button>
      {isByLine && inWords(list(counts, 'comma'))}
    </p>
  );
}
