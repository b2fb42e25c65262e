/** Reads a call of sed: its options, and then its script. */
import { type Message, msg } from '../../../message.ts';
import type { System } from '../../../systems/tools.ts';
import type { Invocation } from '../../pipeline/call.ts';
import { getopt, type Option, placeOf, type Value } from '../../pipeline/getopt.ts';
import { caseDoubt } from '../../pipeline/locales.ts';
import { doubt, type Problem, type ProblemCode, refusal } from '../../pipeline/problem.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { SedCommand } from './commands.ts';
import { strayWrite } from './delimiterFixes.ts';
import { SUFFIX } from './inPlace.ts';
import type { SedArguments, SedProgram } from './machine.ts';
import { parseScript } from './parse.ts';
import { SED_ON } from './quirks.ts';
import { SedScript } from './script.ts';

const NOT_RUN: Record<string, ((name: string) => Message) | undefined> = {
  help: (name) => msg`\`${name}\` prints information about sed itself.`,
  version: (name) => NOT_RUN.help!(name),
  debug: (name) => msg`\`${name}\` prints sed’s own trace, which Leftmost does not produce.`,
  posix: (name) => msg`\`${name}\` turns off GNU’s extensions. Leftmost does not support this option.`,
  H: (name) => msg`\`${name}\` turns on Apple’s enhanced patterns. Leftmost does not support this option.`,
};

/** With `-i` these write elsewhere, name another file, or differ between systems. */
const NOT_IN_PLACE = 'qQFewW';

function scriptInFile(reader: CallReader, name: Value): Value {
  const piece = reader.textOfFile(name) ?? { ...name, span: [name.span[0], name.span[0]], text: '' };
  if (/(?<!\\)(\\\\)*\\$/.test(piece.text))
    reader.defer(
      doubt(
        msg`Leftmost cannot tell what sed does with a backslash at the end of a script file.`,
        placeOf(piece),
      ),
    );
  return piece;
}

function readArguments(reader: CallReader): SedArguments {
  const { options: given, operands } = getopt(reader, SED_ON[reader.system].grammar);
  const scripts = given.filter(({ key }) => key === 'e' || key === 'f');
  if (SED_ON[reader.system].readsFilesLast) scripts.sort((a, b) => a.key.localeCompare(b.key));
  const pieces = scripts.map(({ key, value }) => (key === 'e' ? value! : scriptInFile(reader, value!)));
  if (scripts.length === 0) pieces.push(...operands.splice(0, 1));
  return { given, pieces, files: operands, inPlace: given.findLast(({ key }) => key === 'i' || key === 'I') };
}

function checkInPlace({ inPlace, files }: SedArguments, { quirks, title, reader }: SedScript): void {
  if (!inPlace) return;
  const { args, moreFiles } = reader.invocation;
  const { place, value } = inPlace;
  const at = place.argument + 1;
  const isSuffix = SUFFIX.test(args[at] ?? '-');
  if (quirks.suffixIsArgument && value!.argument === at && !isSuffix && !/^-|^[\w.-]{3,}$/.test(args[at])) {
    throw refusal(
      msg`${title} reads the argument after \`-i\` as a backup suffix, not as the script.`,
      place,
      {
        label: msg("Write `-i ''`"),
        edits: [{ at, remove: 0, insert: [''] }],
      },
    );
  }
  if (!quirks.suffixIsArgument && !value && isSuffix && (files.length > 0 || moreFiles)) {
    throw refusal(
      msg`Only macOS accepts the suffix of \`-i\` as a separate argument. ${title} reads that argument as the script or as a file name.`,
      place,
      {
        label: msg`Write \`-i${args[at]}\``,
        edits: [
          {
            argument: place.argument,
            span: [place.span[1], place.span[1]],
            text: args[at] && inPlace.name.length > 2 ? `=${args[at]}` : args[at],
          },
          { at, remove: 1, insert: [] },
        ],
      },
    );
  }
  if (files.length === 0 && !moreFiles)
    throw refusal(msg('`-i` changes files, but the command does not name a file.'), place);
}

function checkArguments({ given, pieces, files }: SedArguments, { quirks }: SedScript): void {
  const unrun = given.find(({ key }) => NOT_RUN[key]);
  if (unrun) throw doubt(NOT_RUN[unrun.key]!(unrun.name), unrun.place);
  if (pieces.length === 0 && quirks.needsScript) throw refusal(msg`sed needs a script.`);
  const late = !quirks.grammar.permutes && files.find(({ text }) => /^-./.test(text));
  if (late)
    throw refusal(
      msg`macOS sed reads \`${late.text}\` as a file name, because it comes after the script.`,
      placeOf(late),
    );
}

function notesOn({ inPlace }: SedArguments, script: SedScript, commands: readonly SedCommand[]): Problem[] {
  const notes: Problem[] = [];
  const suffix = inPlace?.value;
  if (suffix && /^(-\w+|[nrEes]+)$/.test(suffix.text)) {
    notes.push({
      code: 'option-as-suffix',
      message: msg`\`${suffix.text}\` follows \`-i\`, so sed reads it as a backup suffix, not as an option.`,
      place: placeOf(suffix),
    });
  }
  for (const command of commands) {
    const note = (message: Message, code: ProblemCode = 'not-run'): void =>
      void notes.push({ code, message, place: script.place(command.span) });
    const stray = strayWrite(script, command);
    if (stray) notes.push(stray);
    else if (command.name === 'e' || (command.name === 's' && command.executes))
      note(msg('`e` runs a shell command. Leftmost does not run that command.'));
    else if (command.name === 'r' || command.name === 'R')
      note(msg`\`${command.name}\` reads \`${command.file}\`. Leftmost does not read that file.`);
    else if ('file' in command && command.file)
      note(msg`\`w\` writes to \`${command.file}\`. Leftmost does not write that file.`);
    else if (command.name === ':' && /;/.test(command.label))
      note(msg('macOS sed reads the rest of the line as this label, even past a `;`.'), 'long-label');
  }
  return notes;
}

export function readSed(reader: CallReader): SedProgram {
  const { facts, invocation } = reader;
  const read = readArguments(reader);
  const { given, pieces, files, inPlace } = read;
  const { moreFiles, locales } = invocation;
  facts.files = files.map(({ argument }) => argument);
  const last = (key: string): Option | undefined => given.findLast((option) => option.key === key);
  const extended = given.filter(({ key }) => key === 'E' || key === 'r');
  const script = new SedScript(pieces, extended.length > 0, reader);
  checkInPlace(read, script);
  checkArguments(read, script);
  // Without the text of one of its files, the rest of the script can seem to have faults.
  if (reader.fault) throw reader.fault;
  const { commands, isQuiet } = parseScript(script);

  // An empty regex can hand an address on to `s`.
  if (facts.regexes.every(({ pattern }) => pattern !== ''))
    for (const regex of facts.regexes) regex.isTest = regex.role === 'address';

  const early = given
    .slice(0, Math.max(0, given.indexOf(extended[0])))
    .filter(({ key }) => key === 'e' || key === 'f');
  if (
    script.quirks.compilesEarly &&
    early.some(({ value }) => facts.regexes.some(({ argument }) => argument === value!.argument))
  ) {
    throw doubt(msg('GNU sed applies `-E` only to the scripts after it. Put `-E` first.'), extended[0].place);
  }
  const outside = commands.find(
    (command) => ('file' in command && command.file !== null) || (command.name === 's' && command.executes),
  );
  if (outside && last('sandbox'))
    throw script.refusal(msg('`--sandbox` forbids `e`, `r` and `w`.'), outside.span);
  const recasing = commands.find(
    (command) => command.name === 's' && command.replacement.some((part) => 'change' in part),
  );
  const message = recasing && locales && caseDoubt(locales, reader.system);
  if (message) reader.defer(doubt(message, script.place(recasing.span)));
  facts.notes = notesOn(read, script, commands);
  facts.writes = commands.flatMap(
    (command) => ('swW'.includes(command.name) && 'file' in command && command.file) || [],
  );
  const isSafe = !commands.some(
    (command) =>
      NOT_IN_PLACE.includes(command.name) || (command.name === 's' && (command.executes || command.file)),
  );
  if (inPlace) facts.prints = 'in place';
  else if (isSafe && /^g?sed$/.test(invocation.name)) facts.inPlaceOption = '-i.bak';
  const width = last('l')?.value?.text;
  return {
    ...read,
    script,
    commands,
    isQuiet: isQuiet || last('n') !== undefined,
    end: last('z') ? '\0' : '\n',
    width: width ? parseInt(width) || 0 : script.quirks.listingWidth,
    fileName: moreFiles || files.length > 1 ? null : (files[0]?.text ?? '-'),
  };
}

/** On macOS, what follows a bare `-i` is the suffix of a backup file, even if it looks like an option. */
export function optionAsSuffix({ args }: Invocation, system: System): Message | null {
  const at = SED_ON[system].suffixIsArgument ? args.findIndex((arg) => /^-[Enru]*i$/.test(arg)) : -1;
  if (at < 0 || !/^-\w/.test(args[at + 1] ?? '') || !args.slice(0, at).every((arg) => arg.startsWith('-')))
    return null;
  return msg`macOS sed reads the \`${args[at + 1]}\` after \`-i\` as a backup suffix, not as an option. It leaves a backup file whose name ends in that suffix.`;
}
