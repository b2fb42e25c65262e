/** How the sorts differ. pipeline/quirks.ts says what a quirk is. */
import { msg } from '../../../../message.ts';
import { bySystem, each, on, type Quirks } from '../../../pipeline/quirks.ts';
import { busybox, gnu } from '../arguments.ts';

const SHORT = 'bcCdfghik:Mmno:RrsS:t:T:uVz';
const LONG = {
  ...{ 'ignore-leading-blanks': 'b', check: 'c::', 'dictionary-order': 'd', 'ignore-case': 'f' },
  ...{ 'general-numeric-sort': 'g', 'human-numeric-sort': 'h', 'ignore-nonprinting': 'i', key: 'k:' },
  ...{ 'month-sort': 'M', merge: 'm', 'numeric-sort': 'n', output: 'o:', 'random-sort': 'R', reverse: 'r' },
  ...{ stable: 's', 'buffer-size': 'S:', 'field-separator': 't:', 'temporary-directory': 'T:', unique: 'u' },
  ...{ 'version-sort': 'V', 'zero-terminated': 'z', sort: 'sort:', debug: 'debug', parallel: 'parallel:' },
  ...{ 'batch-size': 'batch-size:', 'compress-program': 'compress-program:' },
  ...{ 'files0-from': 'files0-from:', 'random-source': 'random-source:' },
};
const METHODS = { heapsort: 'qsort', mergesort: 'qsort', qsort: 'qsort', radixsort: 'qsort', mmap: 'mmap' };

export const SORT_QUIRKS = {
  grammar: each(gnu(SHORT, LONG), gnu(SHORT, { ...LONG, ...METHODS }), busybox('nghMVucszbrdfimS:T:o:k:t:')),
  /** The long options with no letter that are run. Those of macOS depend on how it was built. */
  longOptions: each('sort parallel', '', ''),
  keyLetters: each('bdfgihMnRrV', 'bdfgihMnRrV', 'bdfgihMnr'),
  /** `-k1,2.0` ends at the end of the second field. */
  takesZeroOffset: on('gnu', 'macos'),
  /** When two kinds of order, such as `-n` and `-h`, are refused: once a key has both, always, or once lines are compared. */
  refusesTwoOrders: each('in a key', 'always', 'late'),
  /** `-t '\t'` is `-t t`, and a separator is then no sign or decimal point. */
  hasOwnSeparators: {
    ...on('macos'),
    message: msg(
      'If the separator is a minus sign or a decimal point, macOS sort does not read it as part of a number.',
    ),
  },
  /** It counts, folds and filters characters, and not bytes. */
  readsCharacters: on('macos'),
  stopsAtNul: on('macos', 'alpine'),
  /** `-d` does not take the place of `-i`. */
  filtersTwice: on('alpine'),
  blanks: each(' \t\n', ' \t', ' \t\n\v\f\r'),
  hasOwnKeyEnds: {
    ...on('alpine'),
    message: msg(
      'For the end of a key, Alpine sort counts characters from the start of the line. Its `-b` also removes whitespace at the end of a key.',
    ),
  },
  /** Without `-s`, the last resort also orders the lines that `-u` takes for equal. */
  keepsLeastOfEqual: {
    ...on('alpine'),
    message: msg(
      'If lines have equal keys, `sort -u` on Alpine keeps the line that sorts first. The other systems keep the line that comes first in the input.',
    ),
  },
  readsFloats: {
    ...on('alpine'),
    message: msg(
      'With `-n` or `-h`, Alpine sort reads `+1`, `1e3` and `0x10` as numbers. With `-h`, it puts text before all numbers.',
    ),
  },
  /** `-g` has more digits and a wider range than a double. */
  hasLongFloats: on('gnu'),
  versions: {
    ...each('gnulib', 'bsd', 'musl'),
    message: msg(
      'Each system has its own rules for `-V`, for example for leading zeros, letters and file extensions.',
    ),
  },
};

export const SORT_ON = bySystem(SORT_QUIRKS);
export type SortQuirks = Quirks<typeof SORT_QUIRKS>;
