/** Names the quirk that makes one call of sed give different output on two systems. */
import { type Message, msg } from '../../../message.ts';
import type { CallRegex } from '../../pipeline/call.ts';
import type { Place } from '../../pipeline/problem.ts';
import { SHARED_QUIRKS } from '../../pipeline/quirks.ts';
import type { ScriptStep } from '../../pipeline/cycles.ts';
import type { OutputEvidence, Pair } from '../../pipeline/tool.ts';
import { differOn, firstOf, GROUPS_CAUSE, readingIn, restartIn } from '../../portable/causes.ts';
import type { SedCommand, Substitution } from './commands.ts';
import type { SedProgram } from './machine.ts';
import { SED_QUIRKS, type SedQuirks } from './quirks.ts';
import type { SedScript } from './script.ts';

export function escapesIn({ text }: SedScript, { replacementSpan }: Substitution): string[] {
  return text.slice(...replacementSpan).match(SED_QUIRKS.escape.gnu) ?? [];
}

/** Whether an `N` may meet the last line, with the pattern space still to be printed. */
export function isUnguarded({ commands, isQuiet }: SedProgram, command: SedCommand): boolean {
  const before = commands.slice(0, commands.indexOf(command) + 1);
  const guards = ({ first, last, negated, name }: SedCommand): boolean =>
    first?.type === 'last' && !last && (negated ? 'N{' : 'bdqQ{').includes(name);
  return command.name === 'N' && !isQuiet && !before.some(guards);
}

type Seds = Pair<SedProgram>;

const contains = (outer: Place, inner: Place): boolean =>
  outer.argument === inner.argument && outer.span[0] <= inner.span[0] && inner.span[1] <= outer.span[1];

const regexesAt = ([{ call }]: Seds, place: Place): CallRegex[] =>
  call.regexes.filter((regex) => contains(place, regex));

function eitherHas<Name extends keyof SedQuirks>(pair: Seds, name: Name, value: SedQuirks[Name]): boolean {
  return pair.some(({ call }) => call.parsed.script.quirks[name] === value);
}

function replacementCause(
  scripts: SedScript[],
  command: Substitution,
  twin: Substitution,
  source: string,
): Message | null {
  const [ours, theirs] = scripts;
  if (command.nth !== twin.nth || command.onward !== twin.onward)
    return SED_QUIRKS.numberWithG.message(source, ours.text[command.regex.span[0]] === '^');
  const flat = ({ replacement }: Substitution): string =>
    replacement.map((part) => ('text' in part ? part.text : JSON.stringify(part))).join('');
  if (flat(command) === flat(twin)) return null;
  const escapes = escapesIn(ours, command);
  const knows = ({ quirks }: SedScript, escape: string): boolean => quirks.ownEscapes.test(escape);
  const escape = escapes.find((each) => knows(ours, each) !== knows(theirs, each));
  if (escape) return SED_QUIRKS.ownEscapes.message((knows(ours, escape) ? theirs : ours).title, escape);
  if (escapes.includes('\\x26')) return SED_QUIRKS.rereadsCodes.message;
  return msg`${theirs.title} reads the replacement in \`${source}\` differently.`;
}

/** What is read differently in one command, whatever the text. */
function commandCause(pair: Seds, command: SedCommand): Message | null {
  const scripts = pair.map(({ call }) => call.parsed.script);
  const [script, { title }] = scripts;
  const { name, span, first, nameAt } = command;
  const twin = pair[1].call.parsed.commands.find((other) => other.nameAt === nameAt);
  const source = script.text.slice(...span);
  const reading = readingIn(pair, regexesAt(pair, script.place(span)));
  if (reading || !twin) return reading;
  if (first?.type === 'line' && first.line === 0) return SED_QUIRKS.lineZero.message(source);
  if (name === 's' && twin.name === 's') return replacementCause(scripts, command, twin, source);
  if ('text' in command && 'text' in twin && command.text !== twin.text) {
    const isSplit = script.pieceAt(span[0]) !== script.pieceAt(span[1]);
    if (isSplit && eitherHas(pair, 'text', 'on its own lines')) return SED_QUIRKS.text.message(name);
    if (twin.text.trim())
      return msg`${title} reads the text of \`${name}\` as \`${twin.text.slice(0, -1)}\`.`;
    return twin.text
      ? msg`${title} reads the text of \`${name}\` as an empty line.`
      : msg`${title} finds no text for \`${name}\`.`;
  }
  const areApart =
    name === 'y' && twin.name === 'y' && String([...command.pairs].sort()) !== String([...twin.pairs].sort());
  return areApart ? msg`${title} reads the character lists in \`${source}\` differently.` : null;
}

function readingCause(pair: Seds, commands: readonly SedCommand[]): Message | null {
  const labels = pair.flatMap(({ call }) =>
    call.parsed.commands.flatMap((command) => ('label' in command ? [command.label] : [])),
  );
  const long = labels.find((label) => label.includes(';'));
  return long ? SED_QUIRKS.label.message(long) : firstOf(commands, (command) => commandCause(pair, command));
}

/** What acts differently, though it is read alike. */
function stepCause(pair: Seds, { name, place, source }: ScriptStep): Message | null {
  const { listing, fixesEmptyAddress } = SED_QUIRKS;
  if (name === 'l') return listing.message(eitherHas(pair, 'listing', 'prints nothing'));
  const regexes = regexesAt(pair, place);
  if (regexes.some(({ pattern }) => pattern === '') && differOn(pair, fixesEmptyAddress))
    return fixesEmptyAddress.message;
  if (name !== 's') return null;
  return (
    restartIn(pair, regexes) ??
    (/\\[1-9]/.test(source) && differOn(pair, SHARED_QUIRKS.takesFirstGroups) ? GROUPS_CAUSE : null)
  );
}

function rangeCause(pair: Seds, commands: readonly SedCommand[]): Message | null {
  const { changesCutRange, range } = SED_QUIRKS;
  const ranged = commands.filter(({ last }) => last);
  if (differOn(pair, changesCutRange) && ranged.some(({ name }) => name === 'c'))
    return changesCutRange.message;
  const { text } = pair[0].call.parsed.script;
  return firstOf(ranged, ({ first, last }) => range.message(text.slice(first?.span[0], last!.span[1])));
}

const lastLineCause = (pair: Seds, applies: boolean): Message | null =>
  applies && differOn(pair, SED_QUIRKS.dropsLastLine) ? SED_QUIRKS.dropsLastLine.message : null;

export function foretellSed(pair: Seds): Message | null {
  const { parsed } = pair[0].call;
  const hasUnguarded = parsed.commands.some((command) => isUnguarded(parsed, command));
  return readingCause(pair, parsed.commands) ?? lastLineCause(pair, hasUnguarded);
}

export function sedCause(pair: Seds, evidence?: OutputEvidence): Message | null {
  if (!evidence) return null;
  if (evidence.lacksNewline) return SED_QUIRKS.addsNewline.message;
  const [ours, theirs] = evidence.steps;
  const { commands, script } = pair[0].call.parsed;
  const apart = ours.find((step, index) => JSON.stringify(step) !== JSON.stringify(theirs[index]));
  if (!apart)
    return lastLineCause(pair, ours.at(-1)?.name === 'N') ?? foretellSed(pair) ?? rangeCause(pair, commands);
  const own = commands.filter(({ span }) => contains(apart.place, script.place(span)));
  // What a range or the hold space carries over may stem from another command.
  return (
    readingCause(pair, own) ??
    stepCause(pair, apart) ??
    readingCause(pair, commands) ??
    rangeCause(pair, own) ??
    msg`The first command that behaves differently is \`${apart.source}\`.`
  );
}
