import { msg, sentences } from '../../../engine/message.ts';
import { matchWorker } from '../../connection/matchWorker.ts';
import { notify, retry } from '../../notices.ts';
import { changeMatching, isOfPattern, useWork } from '../../work/store.ts';

/** Rewrites the pattern in the other syntax. */
export async function convert(): Promise<void> {
  const { pattern, options, revision } = useWork.getState();
  const syntax = options.syntax === 'ere' ? 'bre' : 'ere';
  const result = await matchWorker.runTask('convert', { pattern, options }).catch(() => null);
  // The user has typed on. Other text that reaches the regex is no reason to give up.
  if (!isOfPattern({ revision })) return;
  if (!result) return notify('change', 'problem', msg`The converter could not be loaded.`, retry(convert));
  if ('reason' in result)
    return notify('change', 'problem', sentences(msg`This pattern cannot be converted.`, result.reason));
  changeMatching({ pattern: result.pattern, options: { syntax } }, () =>
    notify('change', 'done', syntax === 'ere' ? msg`Rewritten as an ERE.` : msg`Rewritten as a BRE.`),
  );
}
