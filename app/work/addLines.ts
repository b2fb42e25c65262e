/** Adds lines to the work. Each call is one step for Undo, and keeps all that was there. */
import { formatCount } from '../../engine/limits.ts';
import { APP_LIMITS } from '../limits.ts';
import { notify } from '../notices.ts';
import { changeWork, ownWork, useWork } from './store.ts';
import { type TestLine, toText } from './work.ts';

/** A line that is a test already keeps its expectation. Returns how many were new. */
export function addTests(lines: readonly TestLine[]): number {
  const { tests } = ownWork();
  const known = new Set(tests.map(({ text }) => text));
  const added = lines.filter(({ text }) => !known.has(text));
  if (added.length > 0) changeWork({ tests: [...tests, ...added] });
  return added.length;
}

/** Returns false, with a notice, if they do not fit. */
export function appendToSubject(lines: readonly string[]): boolean {
  const { subject } = ownWork();
  const { options } = useWork.getState();
  const isOpen = subject.line(subject.lines).length > 0;
  // A final newline ends the last line, so an empty line is there only if it has one.
  const needsEnd = (subject.length > 0 && !isOpen) || (options.lines && lines.at(-1) === '');
  const text = `${isOpen ? '\n' : ''}${lines.join('\n')}${needsEnd ? '\n' : ''}`;
  const fits = subject.length + text.length <= APP_LIMITS.subject;
  if (fits) changeWork({ subject: subject.append(toText(text)) });
  else
    notify(
      'added',
      'problem',
      `The subject would pass its limit of ${formatCount(APP_LIMITS.subject)} characters.`,
    );
  return fits;
}
