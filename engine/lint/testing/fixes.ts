/** Asks for every fix, and runs a fixed pattern, under a dialect's options or a tool's. */
import { Program } from '../../automata/program.ts';
import { parse } from '../../syntax/parse.ts';
import { evidenceOf } from '../../testing/advice.ts';
import { allMatches, settingsOf } from '../../testing/run.ts';
import { worded } from '../../testing/words.ts';
import { review } from '../review.ts';

export const settingsWith = (options) => ({ ...options, ...settingsOf({ lines: true, ...options }) });

/** Every fix of every rule, with its code, whether or not the subject would have it shown. */
export function fixesOn(pattern, subject, options = {}, tests = []) {
  const settings = settingsWith(options);
  return review(parse(pattern, settings), settings, evidenceOf(subject, tests)).flatMap(({ code, fixes }) =>
    fixes.map((fix) => worded({ code, ...fix })),
  );
}

/** A function from a line to the spans of its first match and of that match's groups. */
export function finder(pattern, options) {
  const settings = settingsWith(options);
  const program = new Program(parse(pattern, settings), settings);
  return (line) => allMatches(program, line, options)[0]?.groups;
}
