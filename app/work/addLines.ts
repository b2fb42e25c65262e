/** Adds lines to the work. Each call is one step for Undo, and keeps all that was there. */
import { msg } from '../../engine/message.ts';
import { APP_LIMITS } from '../limits.ts';
import { notify } from '../notices.ts';
import { changeWork, ownWork, useWork } from './store.ts';
import { type TestLine, toText } from './work.ts';

/** Puts `lines` in place of `removed` tests. Returns false, with a notice, if they do not fit. */
export function spliceTests(
  index: number,
  removed: number,
  lines: readonly TestLine[],
  run?: string,
): boolean {
  const { tests } = ownWork();
  const count = tests.length - removed + lines.length;
  const fits = count <= Math.max(APP_LIMITS.testLines, tests.length);
  if (fits) changeWork({ tests: tests.toSpliced(index, removed, ...lines) }, run);
  else
    notify(
      'added',
      'problem',
      msg`Nothing was added, because there would be ${count} tests, and the limit is ${APP_LIMITS.testLines}. The subject can contain more lines.`,
    );
  return fits;
}

/** A line that is a test already keeps its expectation. Returns how many were new, or null if they do not fit. */
export function addTests(lines: readonly TestLine[]): number | null {
  const { tests } = ownWork();
  const known = new Set(tests.map(({ text }) => text));
  const added = lines.filter(({ text }) => !known.has(text));
  return added.length === 0 || spliceTests(tests.length, 0, added) ? added.length : null;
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
      msg`The subject was not changed, because it would be longer than the limit of ${APP_LIMITS.subject} characters.`,
    );
  return fits;
}
