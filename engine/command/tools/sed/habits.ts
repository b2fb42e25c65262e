/** What sed does that its user may not expect. */
import { withinLimits } from '../../../error.ts';
import { msg } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import { placeOf } from '../../pipeline/getopt.ts';
import type { Habits, Pitfall, Surroundings } from '../../pipeline/habits.ts';
import { SYSTEMS } from '../../pipeline/quirks.ts';
import type { SedCommand } from './commands.ts';
import type { SedProgram } from './machine.ts';
import { SED_ON } from './quirks.ts';

/** A script that also prints, quits or keeps only a part is a way to look at a file. */
function isEdit(command: SedCommand): boolean {
  if (command.name === 's') return !command.prints && !command.executes && command.file === null;
  return /^[aicy{}]$/.test(command.name) || (command.name === 'd' && !command.negated);
}

function onlyPrints({ inPlace, isQuiet, files, commands }: SedProgram, around: Surroundings): Pitfall[] {
  const [file, second] = files;
  if (!around.isShown || inPlace || isQuiet || !file || second || /^(-$|\/(dev|proc|sys)\/)/.test(file.text))
    return [];
  if (commands.length === 0 || !commands.every(isEdit) || !around.isOneWord(file.argument)) return [];
  return [
    {
      code: 'only-prints',
      severity: 'info',
      message: msg('This sed command only prints the new text. It does not change the file.'),
      place: placeOf(file),
      fix: {
        label: msg('Add `-i.bak` to change the file'),
        edits: [{ at: 0, remove: 0, insert: ['-i.bak'] }],
      },
    },
  ];
}

/** With `g`, BusyBox stops once it has stepped to the end of the line, so it misses an empty match there. */
function missedEnd(command: SedCommand, { script }: SedProgram): Pitfall[] {
  if (command.name !== 's' || !command.onward || command.replacement.length === 0) return [];
  const { compiled, span } = command.regex;
  const matches = compiled && withinLimits(() => [...compiled.matcher.matchAll('ab')]);
  if (matches?.map(({ start, end }) => [start, end]).join(' ') !== '0,0 2,2') return [];
  const { pattern } = compiled!.regex;
  const text = script.text.slice(...command.replacementSpan);
  const isPlain =
    /^(\^\\?\|\$|\$\\?\|\^)$/.test(pattern) && command.replacement.every((part) => 'text' in part);
  const whole: Span = [span[0], command.replacementSpan[1]];
  const delimiter = script.text[span[1]];
  return [
    {
      code: 'empty-match',
      severity: 'warning',
      systems: SYSTEMS.filter((system) => SED_ON[system].countsEmptyMatches),
      message: msg`With \`g\`, Alpine sed can miss the empty match of \`${pattern}\` at the end of a line.`,
      place: script.place(span),
      fix:
        isPlain && !/[.*&]/.test(delimiter)
          ? script.fix(msg`Put the text around the whole line`, whole, `.*${delimiter}${text}&${text}`)
          : undefined,
    },
  ];
}

export const SED_HABITS: Habits<SedProgram> = {
  collatesRanges: true,
  pitfalls: (program, around) => [
    ...onlyPrints(program, around),
    ...program.commands.flatMap((command) => missedEnd(command, program)),
  ],
};
