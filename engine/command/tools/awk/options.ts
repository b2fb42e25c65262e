/** awk's options and operands. */
import { msg } from '../../../message.ts';
import { type Arguments, getopt, placeOf, type Value } from '../../pipeline/getopt.ts';
import { doubt, type Place, refusal, Stop } from '../../pipeline/problem.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { AwkDialect } from './quirks.ts';

export interface Assignment {
  name: string;
  /** Missing for `-F`. */
  namePlace?: Place;
  /** With its escapes still in it. */
  value: Value;
  /** `option`: before `BEGIN`. The others are operands, before and after the input. */
  time: 'option' | 'before' | 'after';
}

export interface AwkOptions {
  sources: Value[];
  assignments: Assignment[];
  operands: Value[];
  files: Value[];
  /** The one text stands for several files, or for one whose name is not known. */
  hasManyFiles: boolean;
  isInPlace: boolean;
}

function assignmentIn({ text, argument, span }: Value, time: Assignment['time']): Assignment | null {
  const name = /^[a-z_]\w*(?==)/i.exec(text)?.[0];
  if (!name) return null;
  const namePlace: Place = { argument, span: [span[0], span[0] + name.length] };
  return {
    name,
    namePlace,
    time,
    value: { text: text.slice(name.length + 1), argument, span: [span[0] + name.length + 1, span[1]] },
  };
}

function argumentsOf(reader: CallReader, { quirks, title }: AwkDialect): Arguments {
  try {
    return getopt({ ...reader, title }, quirks.grammar);
  } catch (error) {
    const isIgnored =
      quirks.ignoresUnknownOptions && error instanceof Stop && error.problem.code === 'unknown-option';
    throw isIgnored
      ? doubt(msg`${title} ignores an unknown option, and prints a warning.`, error.problem.place)
      : error;
  }
}

/** What is not run is deferred, so that the regexes of the program are still found. */
export function readOptions(reader: CallReader, dialect: AwkDialect): AwkOptions {
  const { options, operands } = argumentsOf(reader, dialect);
  const { quirks, title } = dialect;
  const sources: Value[] = [];
  const assignments: Assignment[] = [];
  let isInPlace = false;
  for (const { key, name, place, value } of options) {
    if (key === 'e') sources.push(value!);
    else if (key === 'F') {
      const isShorthand = /^t?$/.test(value!.text) && dialect.meet('hasSeparatorShorthands');
      if (!isShorthand || value!.text)
        assignments.push({
          name: 'FS',
          time: 'option',
          value: isShorthand ? { ...value!, text: '\t' } : value!,
        });
    } else if (key === 'v') {
      const assignment = assignmentIn(value!, 'option');
      if (assignment) assignments.push(assignment);
      else reader.defer(refusal(msg`\`${name}\` needs a name, a \`=\` and a value.`, placeOf(value!)));
    } else if (key === 'i' && /^inplace(\.awk)?$/.test(value!.text)) isInPlace = true;
    else if (key === 'f') sources.push(reader.textOfFile(value!) ?? { ...value!, text: '' });
    else if (!/^[rsO]$/.test(key))
      reader.defer(doubt(msg`Leftmost does not run ${title} with the option \`${name}\`.`, place));
  }
  if (
    !quirks.assignsInOrder &&
    options.some(({ key }) => key === 'F') &&
    options.some(({ key, value }) => key === 'v' && value!.text.startsWith('FS='))
  )
    reader.defer(
      doubt(
        msg`The command has both \`-F\` and \`-v FS\`. Leftmost cannot tell which of them ${title} uses.`,
      ),
    );
  if (!options.some(({ key }) => /^[efE]$/.test(key))) {
    sources.push(...operands.splice(0, 1));
    if (sources.length === 0)
      reader.defer((quirks.needsProgram ? refusal : doubt)(msg`awk needs a program.`));
  }

  const files: Value[] = [];
  for (const operand of operands) {
    const assignment = assignmentIn(operand, files.length > 0 ? 'after' : 'before');
    if (assignment) assignments.push(assignment);
    else if (operand.text !== '') {
      if (assignments.at(-1)?.time === 'after' || /^-./.test(operand.text))
        reader.defer(
          operand.text.startsWith('-') && operand.text !== '-'
            ? refusal(
                msg`\`${operand.text}\` comes after the program, so awk reads it as a file name and not as an option.`,
                placeOf(operand),
              )
            : doubt(
                msg`The command sets a variable between two files, but Leftmost has only one subject.`,
                placeOf(operand),
              ),
        );
      files.push(operand);
    }
  }
  if (new Set(files.map(({ text }) => text)).size < files.length)
    reader.defer(doubt(msg`awk reads the same file twice. Leftmost does not support this.`));
  const hasManyFiles =
    files.length > 1 || Boolean(reader.invocation.moreFiles) || /[*?[$`]|\{\}/.test(files[0]?.text ?? '');
  if (isInPlace && files.length === 0 && !hasManyFiles)
    reader.defer(doubt(msg`\`-i inplace\` has no file to change.`));
  return { sources, assignments, operands, files, hasManyFiles, isInPlace };
}
