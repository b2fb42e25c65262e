/** The regexes of awk, find, expr and bash across systems. These tools are not run, so only their patterns are. */
import { word } from '../../../message.ts';
import { parse } from '../../../syntax/parse.ts';
import { differences } from '../../../systems/differences.ts';
import { SYSTEM_NAMES } from '../../../systems/tools.ts';
import { convert } from '../../../translate/convert.ts';
import { type Command, type PlacedRegex, readCommand } from '../../line/read.ts';
import { rewriteRegex } from '../../line/rewrite.ts';
import { textOf } from '../../shell/traced.ts';
import { unsetIn } from '../../shell/words.ts';
import { readingOf } from '../../pipeline/regexes.ts';
import type { RewrittenCommand } from './calls.ts';
import type { Form, PatternUser } from '../../portable/forms.ts';
import { type PatternReader, rowsOf } from './lines.ts';
import { patternForms } from '../../portable/regexes.ts';
import { type Pausing, requireAgreement, SAME, SYSTEMS, Unportable, type SystemVerdict } from './verdict.ts';

/** git has a library of its own on some systems, and is left out. */
export function unrunRegexes({ regexes }: Command): PlacedRegex[] {
  return regexes.filter(({ tool }) => tool !== 'grep' && tool !== 'sed');
}

/** Why the system's find would not take the option that sets this regex's syntax. */
function objectionTo({ tool, remark }: PlacedRegex): string | null {
  return tool === 'find' && remark?.severity === 'warning' ? remark.message.split(/(?<=\.) /)[0] : null;
}

function regexVerdict(ours: PlacedRegex, theirs: PlacedRegex | undefined): SystemVerdict {
  if (!theirs || unsetIn(ours.chars))
    return { kind: 'unknown', message: `Not all of a pattern of ${ours.tool} is known.` };
  const doubt = theirs.localeDoubt ?? ours.localeDoubt;
  if (doubt) return { kind: 'unknown', message: doubt };
  const [own, objection] = [ours, theirs].map(objectionTo);
  if (objection !== own) return objection ? { kind: 'refused', message: objection } : { kind: 'runs' };
  const [expected, actual] = [ours, theirs].map(({ chars, settings }) => readingOf(textOf(chars), settings));
  if ('error' in actual) return 'error' in expected ? SAME : { kind: 'refused', message: word(actual.error) };
  if ('unknown' in actual) return { kind: 'unknown', message: word(actual.unknown) };
  const [first] = differences(textOf(ours.chars), ours.settings, theirs.settings);
  if (first) return { kind: 'misreads', message: word(first.message) };
  if (textOf(ours.chars) === textOf(theirs.chars)) return SAME;
  return { kind: 'misreads', message: `There, ${ours.tool} gets the pattern \`${textOf(theirs.chars)}\`.` };
}

/** `other` is the same line on another system. */
export function regexVerdicts(command: Command, other: Command): SystemVerdict[] {
  const theirs = unrunRegexes(other);
  return unrunRegexes(command).map((regex, index) => regexVerdict(regex, theirs[index]));
}

function readerOf(command: Command, index: number): PatternReader {
  const { chars, settings } = unrunRegexes(command)[index];
  // Each of these tools searches a line once, and sees all of it.
  return {
    pattern: textOf(chars),
    settings: { ...settings, lines: false },
    title: SYSTEM_NAMES[command.system],
    system: 'gnu',
    hasGroups: false,
  };
}

/** Rewrites each regex that the systems read differently, and tries it on `subject` as each of them reads it. */
export function* withPortableRegexes(command: Command, subject: string): Pausing<RewrittenCommand> {
  const forms: Form[] = [];
  for (let index = 0; index < unrunRegexes(command).length; index++) {
    const regex = unrunRegexes(command)[index];
    const twins = SYSTEMS.flatMap((system) => unrunRegexes(readCommand(command, system))[index] ?? []);
    const objection = twins.map(objectionTo).find((each) => each !== null);
    if (objection) throw new Unportable(`${objection} Two tests joined by \`-o\` can stand for an “or”.`);
    const meant = readerOf(command, index);
    const reading = readingOf(meant.pattern, meant.settings);
    if (!('matcher' in reading) || twins.every((twin) => /same|unknown/.test(regexVerdict(regex, twin).kind)))
      continue;
    const readers = twins.map(({ settings }) => settings.flavour!);
    const result = convert(parse(meant.pattern, meant.settings), { syntax: meant.settings.syntax, readers });
    if ('reason' in result) throw new Unportable(word(result.reason));
    const source = rewriteRegex(command, regex, result);
    if (!source)
      throw new Unportable(
        `The portable pattern is \`${result.pattern}\`, but it cannot be written into this line.`,
      );
    const tried = SYSTEMS.map((system) => readerOf(readCommand(source, system), index));
    requireAgreement(yield* rowsOf(meant, reading.matcher, tried, subject));
    forms.push(
      ...patternForms(
        regex.tool as PatternUser,
        meant,
        result.pattern,
        twins.map(({ settings }) => settings),
      ),
    );
    command = readCommand(source, command.system);
  }
  return { command, forms };
}
