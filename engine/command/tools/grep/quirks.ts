/** How the greps differ. pipeline/quirks.ts says what a quirk is. */
import { msg } from '../../../message.ts';
import { bySystem, each, on, type Quirks } from '../../pipeline/quirks.ts';
import { GREP_GRAMMAR } from './grammar.ts';

export const GREP_QUIRKS = {
  colours: {
    ...each('all', 'matches', 'nothing'),
    message: msg(
      '`--color=always` colours the output differently on each system. Alpine grep does not colour it at all.',
    ),
  },
  /** `-o` with `-v`. GNU prints the matches in the lines of context. */
  invertedParts: {
    ...each('context', 'lines', 'prefixes'),
    message: msg(
      'With `-o` and `-v`, macOS grep prints whole lines. GNU grep and Alpine grep print nothing.',
    ),
  },
  printsContextOfParts: {
    ...on('macos', 'alpine'),
    message: msg('With `-o`, GNU grep does not print context lines. macOS grep and Alpine grep print them.'),
  },
  /** The algorithm in search.ts, which decides much of `-o` and `-w`. */
  search: {
    ...each('shortening', 'in batches', 'last pattern first'),
    message: msg(
      'With `-w`, when the longest match is not a whole word, each system’s grep continues the search differently.',
    ),
  },
  /** For `-o`, a second parser finds the text. It also pastes a pattern between parentheses for `-w` and `-x`. */
  hasTwoParsers: {
    ...on('gnu'),
    message: msg('With `-o`, GNU grep skips a `{` that has nothing before it.'),
  },
  emptyPatternHidesParts: {
    ...on('macos'),
    message: msg('With `-o`, macOS grep prints nothing if one of the patterns is empty.'),
  },
  /** When success for `-L` is a name printed, and not a line selected. */
  listTurnsStatus: {
    ...each('never', 'for a file', 'always'),
    message: msg('The exit status of `-L` differs between systems.'),
  },
  endsContextAtMatch: {
    ...on('alpine'),
    message: msg(
      'After the last match that `-m` allows, Alpine grep ends the context at the next matching line.',
    ),
  },
  separatesEmptyContext: {
    ...on('gnu'),
    message: msg('With 0 lines of context, only GNU grep prints `--` between groups of lines.'),
  },

  grammar: GREP_GRAMMAR,
  /** What wins among `-E`, `-F` and `-G`. */
  twoSyntaxes: each('refused', 'last', 'fixed'),
  /** `-A` and `-B` win over `-C` in any order. */
  sidesWinOverContext: on('gnu'),
  wrongColourPrintsHelp: on('gnu'),
  /** A `-m` below 1. */
  smallLimit: each('known', 'unknown', 'unsigned'),
  /** `-l` wins over a later `-L`, and then lists every file. */
  prefersMatchingList: on('alpine'),
  prefersNoName: on('macos'),
  /** `-Z` and its like unpack a file. */
  unpacks: on('macos'),
  /** Under `-z`, `^` and `$` match at each newline. */
  anchorsInRecords: on('macos'),
  /** What a NUL in the input does, besides making it binary. */
  nul: each('ends a line', 'makes bytes', 'is no binary'),
  /** It does not even read its input when no line can be selected. */
  givesUpEarly: on('gnu'),
  /** Whether `-c` still prints beside `-l`, `-L` and `-q`. */
  countBesideList: each('never', 'unless quiet', 'unless found'),
  /** Whose rules say if a character outside ASCII is part of a word. */
  wideWords: each('glibc', 'unknown', 'none'),
  /** `-z` and `--null` also hold for what `-o` and `-c` print. */
  endsAllWithNul: on('gnu'),
  colourEndsWithNewline: on('macos'),
  /** With `-o`, each part of a line is a group of its own. */
  separatesParts: on('alpine'),
};

export type GrepQuirks = Quirks<typeof GREP_QUIRKS>;
export const GREP_ON = bySystem(GREP_QUIRKS);
