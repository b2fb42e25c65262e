/**
 * The regexes of find, expr and bash across systems. These tools are not run, so only their patterns are. awk is run,
 * but it has no rewrites of its own, so its regexes are made portable here too.
 */
import { identityOf, msg, sentences } from '../../../message.ts';
import { parse } from '../../../syntax/parse.ts';
import { differences } from '../../../systems/differences.ts';
import { SYSTEM_NAMES } from '../../../systems/tools.ts';
import { convert } from '../../../translate/convert.ts';
import { type Command, type PlacedRegex, readCommand } from '../../line/read.ts';
import { rewriteRegex } from '../../line/rewrite.ts';
import { runsOn } from '../../line/shells.ts';
import { SYSTEMS } from '../../pipeline/quirks.ts';
import { withToolNames } from '../../pipeline/reader.ts';
import { readingOf } from '../../pipeline/regexes.ts';
import { type Form, type PatternUser, Unportable } from '../../pipeline/forms.ts';
import { patternForms } from '../../portable/regexes.ts';
import { textOf } from '../../shell/traced.ts';
import { unsetIn } from '../../shell/words.ts';
import type { RewrittenCommand } from './calls.ts';
import { type PatternReader, rowsOf } from './lines.ts';
import { type Pausing, requireAgreement, SAME, type SystemVerdict } from './verdict.ts';

export function unrunRegexes({ regexes, calls }: Command): PlacedRegex[] {
  return regexes.filter(
    ({ owner, isUncompared }) => !isUncompared && !calls.some(({ program }) => program === owner),
  );
}

function rewritable(command: Command): PlacedRegex[] {
  return unrunRegexes({ ...command, calls: command.calls.filter(({ tool }) => tool.portable) });
}

function regexVerdict(ours: PlacedRegex, theirs: PlacedRegex | undefined): SystemVerdict {
  if (!theirs || unsetIn(ours.chars))
    return { kind: 'unknown', message: msg`A part of the pattern for ${ours.tool} is not known.` };
  const doubt = theirs.localeDoubt ?? ours.localeDoubt;
  if (doubt) return { kind: 'unknown', message: doubt };
  const { objection } = theirs;
  const [own, other] = [ours, theirs].map((regex) => regex.objection && identityOf(regex.objection));
  if (own !== other) return objection ? { kind: 'refused', message: objection } : { kind: 'runs' };
  const [expected, actual] = [ours, theirs].map(({ chars, settings }) => readingOf(textOf(chars), settings));
  if ('error' in actual) return 'error' in expected ? SAME : { kind: 'refused', message: actual.error };
  if ('unknown' in actual) return { kind: 'unknown', message: actual.unknown };
  const [first] = differences(textOf(ours.chars), ours.settings, theirs.settings);
  if (first) return { kind: 'misreads', message: withToolNames(first.message, ours.tool) };
  if (textOf(ours.chars) === textOf(theirs.chars)) return SAME;
  return {
    kind: 'misreads',
    message: msg`On that system, ${ours.tool} receives the pattern \`${textOf(theirs.chars)}\`.`,
  };
}

/** `other` is the same line on another system. */
export function regexVerdicts(command: Command, other: Command): SystemVerdict[] {
  const theirs = unrunRegexes(other);
  return unrunRegexes(command).flatMap((regex, index) =>
    runsOn(command, regex.owner, other.system) ? regexVerdict(regex, theirs[index]) : [],
  );
}

function readerOf(command: Command, index: number): PatternReader {
  const { chars, settings } = rewritable(command)[index];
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
  for (let index = 0; index < rewritable(command).length; index++) {
    const regex = rewritable(command)[index];
    const twins = SYSTEMS.flatMap((system) => rewritable(readCommand(command, system))[index] ?? []);
    const objection = twins.find((twin) => twin.objection)?.objection;
    if (objection)
      throw new Unportable(
        sentences(objection, !regex.operand && msg('To express “or”, you can join two tests with `-o`.')),
      );
    const meant = readerOf(command, index);
    const reading = readingOf(meant.pattern, meant.settings);
    if (!('matcher' in reading) || twins.every((twin) => /same|unknown/.test(regexVerdict(regex, twin).kind)))
      continue;
    const readers = twins.map(({ settings }) => settings.flavour!);
    const result = convert(parse(meant.pattern, meant.settings), { syntax: meant.settings.syntax, readers });
    if ('reason' in result) throw new Unportable(result.reason);
    const source = rewriteRegex(command, regex, result);
    if (!source)
      throw new Unportable(
        msg`The portable pattern is \`${result.pattern}\`, but Leftmost cannot insert it into this command.`,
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
