/** How GNU grep reads a `-P` pattern, and how it goes through a line with it. */
import { msg } from '../../../../message.ts';
import { widthAt } from '../../../../text.ts';
import type { CallRegex } from '../../../pipeline/call.ts';
import { placeOf } from '../../../pipeline/getopt.ts';
import { caseDoubt } from '../../../pipeline/locales.ts';
import { doubt, refusal } from '../../../pipeline/problem.ts';
import type { CallReader } from '../../../pipeline/reader.ts';
import type { Search } from '../search.ts';
import { compilePerl } from './compile.ts';
import { PerlMatcher } from './match.ts';
import { parsePerl } from './parse.ts';
import { enclosed, nodesOf, type PerlNode } from './tree.ts';

export interface PerlPattern {
  regex: CallRegex;
  /** Without what `-w` and `-x` add. */
  root: PerlNode;
}

/** Null if there is no pattern, as with an empty file. */
export function readPerl(regexes: CallRegex[], { invocation, system }: CallReader): PerlPattern | null {
  const regex = regexes.at(0);
  if (!regex) return null;
  const second = regexes.find(({ pattern }) => pattern !== regex.pattern);
  if (second)
    throw refusal(msg('`-P` accepts only one pattern. Join the patterns with `|`.'), placeOf(second));
  const { bytes = false, locales } = invocation;
  const root = parsePerl(regex, bytes);
  const message = locales && nodesOf(root).some((node) => 'written' in node) && caseDoubt(locales, system);
  if (message) throw doubt(message, placeOf(regex));
  compilePerl(enclosed(root, regex.whole));
  return { regex, root };
}

export function perlSearch({ regex, root }: PerlPattern, bytes: boolean): Search {
  const matcher = new PerlMatcher(enclosed(root, regex.whole), bytes);
  const looksBack = nodesOf(root).some(
    (node) =>
      (node.type === 'look' && node.isBehind) || (node.type === 'anchor' && regex.pattern.includes('\\A')),
  );
  return {
    steps: () => matcher.steps,
    matches(line) {
      matcher.begin(line);
      return matcher.find(0) !== null;
    },
    *parts(line) {
      matcher.begin(line);
      for (let from = 0, span; from <= line.length && (span = matcher.find(from));) {
        yield span;
        from = span[1];
        if (span[0] < from) continue;
        // grep goes on one byte later, and PCRE2 sees nothing before a broken character.
        if (looksBack && !bytes && line.charCodeAt(from) > 127)
          throw doubt(msg('After an empty match, `grep -P` continues in the middle of a character.'));
        from += widthAt(line, from);
      }
    },
  };
}
