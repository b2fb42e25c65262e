import { msg, sentences } from '../../../../message.ts';
import type { RunnableTool } from '../../../pipeline/tool.ts';
import { causeAmong, USUAL_TERMS } from '../arguments.ts';
import { SORT_HABITS } from './habits.ts';
import { SORT_QUIRKS } from './quirks.ts';
import { readSort, type Sort } from './read.ts';
import { runSort } from './run.ts';

export const sort: RunnableTool<Sort> = {
  name: 'sort',
  names: /^(?<gnu>g)?sort$/,
  habits: SORT_HABITS,
  read: readSort,
  run: runSort,
  explain(pair) {
    const { keys, separator, isUnique, isStable } = pair[0].call.parsed;
    const letters = keys.map((key) => key.letters).join('');
    const isNumeric = /[hn]/.test(letters);
    const suspects = [
      letters.includes('V') && SORT_QUIRKS.versions,
      keys.some(({ end, trimsEnd }) => trimsEnd || end?.offset) && SORT_QUIRKS.hasOwnKeyEnds,
      isUnique && !isStable && SORT_QUIRKS.keepsLeastOfEqual,
      isNumeric && SORT_QUIRKS.readsFloats,
      isNumeric && (separator === '.' || separator === '-') && SORT_QUIRKS.hasOwnSeparators,
    ];
    // The output does not show which of them it was.
    const causes = suspects.map((quirk) => causeAmong(pair, quirk));
    return causes.some(Boolean) ? sentences(...causes) : null;
  },
  manual: {
    sort: msg('Sorts lines. If two lines have equal keys, it compares the whole lines.'),
    '-k': msg(
      'Sorts by a key. `-k2,2` is the second field, and `-k2` is the text from the second field to the end of the line.',
    ),
    '-t': msg('Splits fields at this character instead of at spaces and tabs.'),
    '-n': msg('Compares the number at the start of each key. A key without a number counts as zero.'),
    '-g': msg('Compares numbers that may have an exponent, such as `1e3`.'),
    '-h': msg('Compares sizes with units, such as `2K` and `1G`.'),
    '-V': msg('Compares versions, so that `1.10` comes after `1.9`.'),
    '-M': msg('Compares the names of months, such as `Jan`.'),
    '-R': msg('Puts the lines in a random order, with equal keys together.'),
    '-r': msg('Reverses the order.'),
    '-u': msg('Prints only one of the lines whose keys are equal.'),
    '-s': msg('Keeps lines with equal keys in their original order.'),
    '-f': msg('Ignores case.'),
    '-b': msg('Ignores spaces and tabs at the start of each key.'),
    '-d': msg('Compares only letters, digits, spaces and tabs.'),
    '-i': msg('Compares only printable characters.'),
    '-c': msg('Only checks whether the input is sorted, and reports the first line that is out of order.'),
    '-C': msg('Only checks whether the input is sorted. The exit status is the answer.'),
    '-m': msg('Merges files that are already sorted.'),
    '-o': msg('Writes the output to this file. It may be the input file.'),
    '-z': msg('Ends lines with a NUL instead of a newline.'),
    '-S': msg('Uses this much memory.'),
    '-T': msg('Keeps temporary files in this folder.'),
    '--sort': msg('Chooses the sort order by name, such as `numeric`.'),
    '--parallel': msg('Sorts in this many threads.'),
    '--debug': msg('Shows what is compared in each line.'),
    '--batch-size': msg('Merges at most this many files at once.'),
    '--compress-program': msg('Compresses temporary files with this program.'),
    '--files0-from': msg('Reads the names of the input files from this file. Each name ends with a NUL.'),
    '--random-source': msg('Uses this file as the source of random bytes.'),
    '--qsort': msg('Chooses the algorithm, on macOS only.'),
    '--mmap': msg('Maps the files into memory, on macOS only.'),
    ...USUAL_TERMS,
  },
};
