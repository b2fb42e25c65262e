/** The options that every grep takes, and that do not do the same in each. */
import type { Severity } from '../../../lint/finding.ts';
import { type Message, msg } from '../../../message.ts';
import type { Hazard, Reading } from '../../pipeline/hazard.ts';
import { hasOption } from '../../pipeline/options.ts';
import { FIRST_FIXED, ONE_PATTERN } from './causes.ts';
import { GREP_ON, GREP_QUIRKS, type GrepQuirks } from './quirks.ts';
import type { GrepProgram } from './run.ts';

export function grepHazards(
  { call }: Reading<GrepProgram>,
  others: readonly Reading<GrepProgram>[],
): Hazard[] {
  if (call.kind !== 'runs') return [];
  const {
    given,
    quirks: own,
    onlyMatching,
    invert,
    separator,
    syntax,
    quiet,
    count,
    list,
    colour,
  } = call.parsed.options;
  const printsParts = onlyMatching && !quiet && !count && !list;
  const at = (
    key: string,
    severity: Severity,
    message: Message,
    differs: (quirks: GrepQuirks) => boolean,
  ): Hazard[] => {
    const option = given.find((each) => each.key === key);
    const readers = others.filter(
      ({ system }) => option && hasOption(GREP_ON[system].grammar, option.name) && differs(GREP_ON[system]),
    );
    return readers.length > 0
      ? [{ code: 'option-meaning', severity, message, place: option!.place, readers }]
      : [];
  };
  const isLastFirst = ({ search }: GrepQuirks): boolean =>
    search === 'last pattern first' && search !== own.search;
  const { invertedParts, printsContextOfParts, colours } = GREP_QUIRKS;
  return [
    ...at(
      'Z',
      'warning',
      msg(
        'In macOS grep, `-Z` means that the files are compressed. To end each file name with a NUL, use `--null`, which also works on macOS.',
      ),
      ({ unpacks }) => unpacks !== own.unpacks,
    ),
    ...at('color', 'info', colours.message, (quirks) => colour && quirks.colours === 'nothing'),
    ...(!printsParts
      ? []
      : invert
        ? at('o', 'warning', invertedParts.message, (quirks) => quirks.invertedParts === 'lines')
        : separator !== null
          ? at(
              'o',
              'warning',
              printsContextOfParts.message,
              (quirks) => quirks.printsContextOfParts !== own.printsContextOfParts,
            )
          : call.regexes.length > 1
            ? at('o', 'warning', ONE_PATTERN, isLastFirst)
            : at('o', 'info', FIRST_FIXED, (quirks) => syntax === 'fixed' && isLastFirst(quirks))),
  ];
}
