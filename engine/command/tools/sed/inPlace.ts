/** `sed -i`, whose suffix is an argument of its own on macOS and part of the option elsewhere. */
import { msg } from '../../../message.ts';
import { type Hazard, type HazardFix, type Reading, titlesOf } from '../../pipeline/hazard.ts';
import { isUnknown, isUnset } from '../../shell/unknown.ts';
import type { ShellProgram } from '../../shell/wrappers.ts';
import { SED_ON } from './quirks.ts';

/** What macOS would be given as a suffix, and the others could not take for a script. */
export const SUFFIX = /^(\.\w+|~|)$/;

const WITH_BACKUP = msg('Write `-i.bak`, which leaves a backup file');

export function inPlaceHazards(meant: Reading, others: readonly Reading[], { args }: ShellProgram): Hazard[] {
  const { options = [] } = meant.call.given ?? {};
  const option = options.findLast(({ key }) => key === 'i');
  if (!option) return [];
  const { place, name, value } = option;
  const { argument, span } = place;
  const next = args.at(argument + 1);
  if (value?.argument === argument && value.text !== '') return [];
  // In `sed -i $suffix 's/a/b/' f`, the variable is there to suit each system.
  if (
    next &&
    isUnknown(next) &&
    args.length > argument + 3 &&
    /^(-e$|[sy]\W|\/)/.test(args[argument + 2].text)
  )
    return [];

  // A script with a value that is not known, such as `s${d}a${d}b${d}`, may be refused only for its stand-in.
  const hasSuffix =
    next !== undefined &&
    (SUFFIX.test(next.text) || (value !== null && meant.call.kind === 'runs' && !next.chars.some(isUnset)));
  const readers = others.filter(({ system }) => SED_ON[system].suffixIsArgument !== hasSuffix);
  if (readers.length === 0) return [];
  const who = titlesOf(readers);
  const suffix = (hasSuffix && next.text) || '.bak';
  const fix: HazardFix = {
    label: hasSuffix && next.text ? msg`Write \`-i${suffix}\`` : WITH_BACKUP,
    edits: [
      name.startsWith('--')
        ? { argument, span: [0, args[argument].text.length], text: `-i${suffix}` }
        : { argument, span: [span[1], span[1]], text: suffix },
      ...(hasSuffix ? [{ at: argument + 1, remove: 1, insert: [] }] : []),
    ],
    // A new file beside the old one can be harmful, as it is in a folder whose files are all read.
    forms: hasSuffix && next.text ? ['sed writes option i'] : null,
  };
  const isOption = !hasSuffix && name === '-i' && /^-[eE]$/.test(next?.text ?? '');
  const message = hasSuffix
    ? msg`In ${who}, the suffix of \`-i\` cannot be a separate argument. sed reads that argument as the script or as a file name.`
    : name.startsWith('--')
      ? msg`The option \`${name}\` is not supported by ${who}.`
      : isOption
        ? msg`${who} reads the \`${next!.text}\` after \`-i\` as a backup suffix, not as an option. It leaves a backup file whose name ends in that suffix.`
        : msg`${who} reads the argument after \`-i\` as a backup suffix, so the command fails or does something else.`;
  return [
    {
      code: 'in-place-suffix',
      severity: isOption ? 'warning' : 'error',
      message,
      place,
      readers,
      fixes: () => [fix],
    },
  ];
}
