/** Reads a call of sed: its options, and then its script. */
import type { Call, Invocation, Problem, System } from '../../pipeline/call.ts';
import { getopt, type Grammar, type Option, placeOf, type Value } from '../../pipeline/getopt.ts';
import { caseDoubt, type LocalInvocation } from '../../pipeline/locales.ts';
import { RegexList } from '../../pipeline/regexes.ts';
import { doubt, refusal, Stop, titleOf } from '../../pipeline/stop.ts';
import type { SedCommand } from './commands.ts';
import { SedMachine, type SedProgram } from './machine.ts';
import { parseScript } from './parse.ts';
import { strayWrite } from './delimiterFixes.ts';
import { SedScript } from './script.ts';

const COMMON_NAMES = {
  expression: 'e:',
  file: 'f:',
  help: 'help',
  'in-place': 'i::',
  quiet: 'n',
  'regexp-extended': 'E',
  silent: 'n',
  version: 'version',
};

const SED_GRAMMARS: Record<System, Grammar> = {
  gnu: {
    short: 'bsnrzuEe:f:l:i::',
    long: {
      ...COMMON_NAMES,
      binary: 'b',
      debug: 'debug',
      'follow-symlinks': 'follow-symlinks',
      'line-length': 'l:',
      'null-data': 'z',
      posix: 'posix',
      sandbox: 'sandbox',
      separate: 's',
      unbuffered: 'u',
      'zero-terminated': 'z',
    },
    permutes: true,
  },
  macos: { short: 'EHI:ae:f:i:lnru', long: {}, permutes: false },
  alpine: { short: 'i::rEne:f:', long: COMMON_NAMES, permutes: true },
};

const NOT_RUN: Record<string, string | undefined> = {
  help: 'prints text about sed itself.',
  version: 'prints text about sed itself.',
  debug: 'prints sed’s own trace, which is not made here.',
  posix: 'turns off GNU’s extensions, and that is not modelled.',
  H: 'turns on Apple’s enhanced patterns, and that is not modelled.',
  f: 'reads the script from a file, and there are no files here.',
};

export interface SedArguments {
  given: Option[];
  pieces: Value[];
  files: Value[];
  inPlace: Option | undefined;
}

export function readSedArguments({ args }: Invocation, system: System): SedArguments {
  const { options: given, operands } = getopt(args, SED_GRAMMARS[system], titleOf('sed', system));
  const pieces = given.flatMap(({ key, value }) => (key === 'e' ? [value!] : []));
  if (!given.some(({ key }) => key === 'e' || key === 'f')) pieces.push(...operands.splice(0, 1));
  return { given, pieces, files: operands, inPlace: given.findLast(({ key }) => key === 'i' || key === 'I') };
}

/** `-i` takes its suffix as the next argument on macOS, and only as part of its own elsewhere. */
function checkInPlace(
  { inPlace, files }: SedArguments,
  { args, moreFiles }: Invocation,
  system: System,
): void {
  if (!inPlace) return;
  const title = titleOf('sed', system);
  const { place, value } = inPlace;
  const at = place.argument + 1;
  const isSuffix = /^(\.\w+|~|)$/.test(args[at] ?? '-');
  if (system === 'macos' && value!.argument === at && !isSuffix && !/^-|^[\w.-]{3,}$/.test(args[at])) {
    throw refusal(
      `${title} takes the argument after \`-i\` as a suffix for backups, so the script is lost.`,
      place,
      {
        label: "Write `-i ''`",
        edits: [{ at, remove: 0, insert: [''] }],
      },
    );
  }
  if (system !== 'macos' && !value && isSuffix && (files.length > 0 || moreFiles)) {
    throw refusal(
      `Only macOS takes the suffix of \`-i\` as an argument of its own. ${title} reads it as a script or a file.`,
      place,
      {
        label: `Write \`-i${args[at]}\``,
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
  if (files.length === 0 && !moreFiles) throw refusal('`-i` changes files, and none is named.', place);
}

function checkArguments({ given, pieces, files }: SedArguments, system: System): void {
  const unrun = given.find(({ key }) => NOT_RUN[key]);
  if (unrun) throw doubt(`\`${unrun.name}\` ${NOT_RUN[unrun.key]}`, unrun.place);
  if (pieces.length === 0 && system !== 'macos') throw refusal('sed needs a script.');
  const late = system === 'macos' && files.find(({ text }) => /^-./.test(text));
  if (late)
    throw refusal(
      `macOS sed takes \`${late.text}\` as a file, because it comes after the script.`,
      placeOf(late),
    );
}

function notesOn({ inPlace }: SedArguments, script: SedScript, commands: readonly SedCommand[]): Problem[] {
  const notes: Problem[] = [];
  const suffix = inPlace?.value;
  if (suffix && /^(-\w+|[nrEes]+)$/.test(suffix.text)) {
    notes.push({
      message: `\`${suffix.text}\` is no option here. It is the suffix of a backup file, because it follows \`-i\`.`,
      place: placeOf(suffix),
    });
  }
  for (const command of commands) {
    const note = (message: string): void => void notes.push({ message, place: script.place(command.span) });
    const stray = strayWrite(script, command);
    if (stray) notes.push(stray);
    else if (command.name === 'e' || (command.name === 's' && command.executes))
      note('`e` runs a shell command. Nothing is run here.');
    else if (command.name === 'r' || command.name === 'R')
      note(`\`${command.name}\` reads \`${command.file}\`. No file is read here.`);
    else if ('file' in command && command.file)
      note(`\`w\` writes to \`${command.file}\`. No file is written here.`);
    else if (command.name === ':' && /;/.test(command.label))
      note('macOS sed reads the rest of the line as this label, even past a `;`.');
  }
  return notes;
}

/** Throws a `Stop`, or leaves one with `regexes`. */
function readProgram(
  invocation: LocalInvocation,
  read: SedArguments,
  system: System,
  regexes: RegexList,
): SedProgram {
  const { given, pieces, files } = read;
  const { bytes = false, moreFiles, locales } = invocation;
  const last = (key: string): Option | undefined => given.findLast((option) => option.key === key);
  const extended = given.filter(({ key }) => key === 'E' || key === 'r');
  const script = new SedScript(pieces, { system, extended: extended.length > 0, bytes }, regexes);
  checkInPlace(read, invocation, system);
  checkArguments(read, system);
  const { commands, isQuiet } = parseScript(script);
  // GNU sed compiles each `-e` as soon as it meets it.
  const early = given.slice(0, Math.max(0, given.indexOf(extended[0]))).filter(({ key }) => key === 'e');
  if (
    system === 'gnu' &&
    early.some(({ value }) => regexes.regexes.some(({ argument }) => argument === value!.argument))
  ) {
    throw doubt('GNU sed applies `-E` only to the scripts after it. Put it first.', extended[0].place);
  }
  const outside = commands.find(
    (command) => ('file' in command && command.file !== null) || (command.name === 's' && command.executes),
  );
  if (outside && last('sandbox')) throw script.refusal('`--sandbox` forbids `e`, `r` and `w`.', outside.span);
  const recasing = commands.find(
    (command) => command.name === 's' && command.replacement.some((part) => 'change' in part),
  );
  const message = recasing && locales && caseDoubt(locales, system);
  if (message) regexes.defer(doubt(message, script.place(recasing.span)));
  const width = system === 'gnu' && last('l')?.value?.text;
  return {
    script,
    commands,
    isQuiet: isQuiet || last('n') !== undefined,
    end: last('z') ? '\0' : '\n',
    width: width ? parseInt(width) || 0 : system === 'gnu' ? 70 : 60,
    fileName: moreFiles || files.length > 1 ? null : (files[0]?.text ?? '-'),
  };
}

/** The call must be one that runs on `system`. */
export function programOf(invocation: Invocation, system: System): SedProgram {
  return readProgram(
    invocation,
    readSedArguments(invocation, system),
    system,
    new RegexList(system, invocation),
  );
}

export function readSed(invocation: Invocation, system: System): Call {
  const list = new RegexList(system, invocation);
  const common = { tool: 'sed', regexes: list.regexes, files: [] as number[] } as const;
  const call = list.attempt((): Call => {
    const read = readSedArguments(invocation, system);
    common.files.push(...read.files.map(({ argument }) => argument));
    const program = readProgram(invocation, read, system, list);
    return {
      ...common,
      kind: 'runs',
      inPlace: read.inPlace !== undefined,
      notes: notesOn(read, program.script, program.commands),
      *start(streams) {
        return yield* new SedMachine(program, streams).run();
      },
    };
  });
  return call instanceof Stop ? { ...common, kind: call.kind, problem: call.problem } : call;
}
