/** The first warning on each regex of a command, so that those away from the cursor do not pass unseen. */
import { advise } from '../../../engine/lint/advise.ts';
import type { Message } from '../../../engine/message.ts';
import { parse } from '../../../engine/syntax/parse.ts';
import type { CommandSource } from '../../../engine/command/line/read.ts';
import { evidenceOf } from '../analysis/evidence.ts';
import { viewOf } from './command.ts';
import { finding } from './finding.ts';

const MOST_REGEXES = 30;

export const warnings = finding('text', function* ({ analysis }, source: CommandSource) {
  const { regexes } = viewOf(analysis, source);
  const all: { regex: number; pattern: string; message: Message }[] = [];
  for (const [regex, { pattern, settings, writesTo, isPerl }] of regexes.slice(0, MOST_REGEXES).entries()) {
    if (pattern === '' || writesTo !== regex || isPerl) continue;
    const options = { ...settings, notBol: false, notEol: false };
    const advice = yield* advise(parse(pattern, settings), options, evidenceOf('', []));
    const first = advice.find(({ severity, isOpen }) => isOpen && severity === 'warning');
    if (first) all.push({ regex, pattern, message: first.message });
    yield;
  }
  return { all };
});
