/** Every lint rule, in order. Where two explain the same error, the earlier one speaks. */
import { foreignAnchors } from './anchors.ts';
import { brackets } from './brackets.ts';
import type { Rule } from './context.ts';
import { accents, disguises } from './disguises.ts';
import { dots } from './dots.ts';
import { escapes, perlQuotes } from './escapes.ts';
import { fullWidth } from './fullWidth.ts';
import { globs } from './globs.ts';
import { greedyDelimiters, greedyPrefixes } from './greed.ts';
import { looseAlternation, sharedText, shortRepetitions, spacedBars } from './grouping.ts';
import { lazyRepetition } from './lazy.ts';
import { strayBrackets } from './strayBrackets.ts';
import { emojiSequences, listedWords } from './lists.ts';
import { lookaround } from './lookaround.ts';
import { minimalRepetitions } from './minimal.ts';
import { gnuOperators, mixups } from './mixups.ts';
import { numberRanges } from './numbers.ts';
import { partialMatches } from './partial.ts';
import { invisibles, typography, wrappers } from './pasted.ts';
import { perlOpeners, perlReferences } from './perl.ts';
import { plainText } from './plain.ts';
import { extensions, length, loneOperators, repetitions } from './portability.ts';
import { properties } from './properties.ts';
import { deadEnds, everyLine, lineEnds } from './reach.ts';
import { awkBounds, branchOrder, letterRanges } from './surprises.ts';
import { boundTypos, classTypos, escapedBraces } from './typos.ts';
import { emptyParts, stackedRepetition } from './undefined.ts';
import { vim } from './vim.ts';

/**
 * The rules for a pattern that was written for another language. One fix makes all their edits in this order,
 * since half a translation matches nothing, and the later rules can read only what the earlier ones have mended.
 */
export const TRANSLATION: Rule[] = [
  ...[wrappers, fullWidth, vim, perlQuotes, perlOpeners, perlReferences, properties, brackets, escapes],
  ...[mixups, gnuOperators, foreignAnchors, lookaround, lazyRepetition],
];

export const MEANING: Rule[] = [
  ...[
    invisibles,
    typography,
    boundTypos,
    escapedBraces,
    classTypos,
    numberRanges,
    listedWords,
    strayBrackets,
    emojiSequences,
  ],
  ...[globs, emptyParts, stackedRepetition, deadEnds, looseAlternation, sharedText, spacedBars],
  ...[greedyPrefixes, greedyDelimiters, shortRepetitions, lineEnds, plainText, dots, disguises, accents],
  ...[minimalRepetitions, partialMatches, everyLine, branchOrder],
];

/** Their notes say how other systems read a pattern that is right here. */
export const PORTABILITY: Rule[] = [extensions, repetitions, loneOperators, length, letterRanges, awkBounds];
