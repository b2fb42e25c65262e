/** Names the quirk that makes one call of grep give different output on two systems. */
import { type Message, msg } from '../../../message.ts';
import type { Quirk } from '../../pipeline/quirks.ts';
import type { Pair } from '../../pipeline/tool.ts';
import { differOn, firstOf, readingIn, restartIn } from '../../portable/causes.ts';
import { GREP_QUIRKS, type GrepQuirks } from './quirks.ts';
import type { GrepProgram } from './run.ts';

export const ONE_PATTERN = msg(
  'With `-o`, Alpine grep prints the matches of only one pattern for each line.',
);
export const FIRST_FIXED = msg('With `-o` and `-F`, Alpine grep prints only the first match of a line.');

export function grepCause(pair: Pair<GrepProgram>): Message | null {
  const { regexes } = pair[0].call;
  const [ours, theirs] = pair.map(({ call }) => call.parsed.options);
  const { onlyMatching, invert, whole, syntax, separator, most, ignoreCase } = ours;
  const told = (quirk: Quirk & { message: Message }): Message | false =>
    differOn(pair, quirk) && quirk.message;
  const searches = (way: GrepQuirks['search']): boolean =>
    [ours, theirs].some(({ quirks }) => quirks.search === way);
  const isLastFirst = searches('last pattern first');
  const hasEmpty = regexes.some(({ pattern }) => pattern === '');
  const causes = [
    readingIn(pair),
    (ours.colour || theirs.colour) && told(GREP_QUIRKS.colours),
    onlyMatching &&
      invert &&
      [ours, theirs].some(({ quirks }) => quirks.invertedParts === 'lines') &&
      told(GREP_QUIRKS.invertedParts),
    onlyMatching && separator !== null && told(GREP_QUIRKS.printsContextOfParts),
    onlyMatching && isLastFirst && regexes.length > 1 && ONE_PATTERN,
    onlyMatching && isLastFirst && syntax === 'fixed' && FIRST_FIXED,
    onlyMatching &&
      isLastFirst &&
      whole === 'word' &&
      msg('With `-o`, Alpine grep applies `-w` only to the first match of a line.'),
    onlyMatching &&
      syntax === 'ere' &&
      regexes.some(({ pattern }) => /(^|[(|])\{/.test(pattern)) &&
      [ours, theirs].some(({ quirks }) => quirks.hasTwoParsers) &&
      GREP_QUIRKS.hasTwoParsers.message,
    onlyMatching &&
      whole === 'word' &&
      searches('in batches') &&
      msg(
        'With `-o` and `-w`, after macOS grep has found a word, it stops at the first match that is not a whole word.',
      ),
    onlyMatching && hasEmpty && told(GREP_QUIRKS.emptyPatternHidesParts),
    hasEmpty &&
      isLastFirst &&
      syntax === 'fixed' &&
      ignoreCase &&
      msg('With `-F` and `-i`, Alpine grep does not find the empty string in an empty line.'),
    onlyMatching && restartIn(pair),
    whole === 'word' && told(GREP_QUIRKS.search),
    ours.list === 'without' && told(GREP_QUIRKS.listTurnsStatus),
    most < Infinity && separator !== null && told(GREP_QUIRKS.endsContextAtMatch),
    pair[0].invocation.args.some((arg) => /^-[ABC]?0$/.test(arg)) && told(GREP_QUIRKS.separatesEmptyContext),
  ];
  return firstOf(causes, (cause) => cause);
}
