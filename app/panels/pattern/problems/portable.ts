/** Make portable. */
import type { SystemComparison } from '../../../../engine/command/check/systems/verdict.ts';
import { msg, sentences } from '../../../../engine/message.ts';
import { notify } from '../../../notices.ts';
import { focusEditor } from '../focusEditor.ts';
import type { Systems } from './problems.ts';

export function portableOf<Rewrite>(
  { portable, reference }: SystemComparison<Rewrite>,
  textOf: (rewrite: Rewrite) => string,
  isCurrent: () => boolean,
  take: (rewrite: Rewrite) => void,
): Systems['portable'] {
  if (!portable || 'reason' in portable) return null;
  const { rewrite, keeps } = portable;
  const text = textOf(rewrite);
  function apply(): void {
    take(rewrite);
    focusEditor();
    const meaning = keeps !== reference && msg`It keeps the meaning that the original has for ${keeps}.`;
    const tab =
      text.includes('\t') &&
      msg`It contains a real tab character, because no escape for a tab is portable there.`;
    const message = sentences(
      msg`The rewrite gives the same result on all three systems for this subject.`,
      meaning,
      tab,
    );
    notify('change', meaning || tab ? 'info' : 'done', message);
  }
  return { text, isCurrent, apply };
}
