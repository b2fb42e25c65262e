/** Names the construct that makes one call give different output on two systems. */
import { word } from '../../../message.ts';
import type { Settings } from '../../../options.ts';
import { visitNodes } from '../../../syntax/ast.ts';
import { parse } from '../../../syntax/parse.ts';
import { differences } from '../../../systems/differences.ts';
import { readGrepOptions } from '../grep/options.ts';
import type { SedCommand } from './commands.ts';
import type { SedProgram } from './machine.ts';
import { programOf } from './read.ts';
import type { CallRegex, Invocation, Place, Runnable, System } from '../../pipeline/call.ts';
import { receivedPattern, settingsOf } from '../../pipeline/regexes.ts';
import type { ScriptStep } from '../../pipeline/stage.ts';
import { titleOf } from '../../pipeline/stop.ts';
import { escapesIn, knowsEscape } from '../../portable/replacements.ts';

/** One call on one system. */
export interface Side {
  system: System;
  invocation: Invocation;
  call: Runnable;
}

type Pair = readonly [reference: Side, other: Side];

export const GROUPS_CAUSE =
  'The match can be split among the groups in more than one way. GNU takes the first way that fits, and the others take the longest groups, as POSIX asks.';

const LAST_LINE_CAUSE =
  'On the last line, `N` has nothing to read. macOS sed then drops the pattern space, and the others print it.';

/** For a tool that is not GNU's, if the pattern looks at the character before it. */
export function restartCause(pattern: string, settings: Settings, title: string): string | null {
  let source: string | null = null;
  visitNodes(parse(pattern, settings).root, (node) => {
    if (node.type === 'assertion' && /word/i.test(node.kind)) source ??= pattern.slice(...node.span);
  });
  return (
    source &&
    `After a match, ${title} searches the rest of the line afresh, so \`${source}\` does not see the character before.`
  );
}

function readingCause(regex: CallRegex, reference: System, other: System): string | null {
  // The empty pattern never reaches a library.
  if (regex.syntax === 'perl' || regex.pattern === '') return null;
  const found = differences(receivedPattern(regex), settingsOf(regex, reference), settingsOf(regex, other));
  return found.length > 0 ? word(found[0].message) : null;
}

const firstOf = <Item>(items: readonly Item[], cause: (item: Item) => string | null): string | null =>
  items.reduce<string | null>((found, item) => found ?? cause(item), null);

const involves = (pair: Pair, system: System): boolean => pair.some((side) => side.system === system);

const outsider = ([reference, other]: Pair): Side => (other.system === 'gnu' ? reference : other);

function restartIn(pair: Pair, regexes: readonly CallRegex[]): string | null {
  const { system, call } = outsider(pair);
  return firstOf(regexes, (regex) =>
    restartCause(receivedPattern(regex), settingsOf(regex, system), titleOf(call.tool, system)),
  );
}

export function grepCause(pair: Pair): string | null {
  const [reference, other] = pair;
  const { regexes } = reference.call;
  const { onlyMatching, invert, whole, separator, most, list, colour } = readGrepOptions(
    reference.invocation,
    reference.system,
  );
  const rules: [applies: boolean, cause: string | null][] = [
    [true, firstOf(regexes, (regex) => readingCause(regex, reference.system, other.system))],
    [
      colour || readGrepOptions(other.invocation, other.system).colour,
      '`--color=always` marks matches in a way of its own on each system, and not at all on Alpine.',
    ],
    [
      onlyMatching && invert && involves(pair, 'macos'),
      'With `-o` and `-v`, macOS grep prints whole lines, and the others print nothing.',
    ],
    [
      onlyMatching && separator !== null,
      'With `-o`, GNU grep prints no lines of context, and the others do.',
    ],
    [
      onlyMatching && regexes.length > 1 && involves(pair, 'alpine'),
      'With `-o`, Alpine grep prints the matches of only one pattern for each line.',
    ],
    [
      onlyMatching && regexes[0].syntax === 'fixed' && involves(pair, 'alpine'),
      'With `-o` and `-F`, Alpine grep prints only the first match of a line.',
    ],
    [
      onlyMatching && whole === 'word' && involves(pair, 'alpine'),
      'With `-o`, Alpine grep holds only the first match of a line to `-w`.',
    ],
    [
      onlyMatching &&
        involves(pair, 'gnu') &&
        regexes.some(({ pattern, syntax }) => syntax === 'ere' && /(^|[(|])\{/.test(pattern)),
      'With `-o`, GNU grep passes over a `{` that has nothing before it.',
    ],
    [
      onlyMatching && whole === 'word' && involves(pair, 'macos'),
      'With `-o` and `-w`, macOS grep stops at the first match that is no word, once it has found a word.',
    ],
    [
      onlyMatching && regexes.some(({ pattern }) => pattern === '') && involves(pair, 'macos'),
      'With `-o`, macOS grep prints nothing if one of the patterns is empty.',
    ],
    [
      regexes.some(({ pattern, syntax, ignoreCase }) => pattern === '' && syntax === 'fixed' && ignoreCase) &&
        involves(pair, 'alpine'),
      'With `-F` and `-i`, Alpine grep does not find the empty string in an empty line.',
    ],
    [onlyMatching, restartIn(pair, regexes)],
    [
      whole === 'word',
      'Where the longest match is not a whole word, `-w` goes on in a different way in each grep.',
    ],
    [list === 'without', 'The systems disagree on the exit status of `-L`.'],
    [
      most < Infinity && separator !== null,
      'After the last match that `-m` allows, Alpine grep ends the context at the next matching line.',
    ],
    [
      pair.some(({ invocation }) => invocation.args.some((arg) => /^-[ABC]?0$/.test(arg))),
      'With a context of 0, only GNU grep prints `--` between the groups.',
    ],
  ];
  return firstOf(rules, ([applies, cause]) => (applies ? cause : null));
}

const contains = (outer: Place, inner: Place): boolean =>
  outer.argument === inner.argument && outer.span[0] <= inner.span[0] && inner.span[1] <= outer.span[1];

/** What is read differently in one command, whatever the text. */
function commandCause(pair: Pair, programs: SedProgram[], command: SedCommand): string | null {
  const [reference, other] = pair;
  const { script } = programs[0];
  const twin = programs[1].commands.find(({ nameAt }) => nameAt === command.nameAt);
  const place = script.place(command.span);
  const source = script.text.slice(...command.span);
  const regexes = reference.call.regexes.filter((regex) => contains(place, regex));
  const reading = firstOf(regexes, (regex) => readingCause(regex, reference.system, other.system));
  if (reading || !twin) return reading;
  const { title } = programs[1].script;
  if (command.first?.type === 'line' && command.first.line === 0)
    return `Only GNU sed has a line 0, as in \`${source}\`.`;
  if (command.name === 's' && twin.name === 's') {
    if (command.nth !== twin.nth || command.global !== twin.global)
      return script.text[command.regex.span[0]] === '^'
        ? `In \`${source}\`, Alpine sed ignores the number, since the pattern starts with \`^\`.`
        : `In \`${source}\`, Alpine sed does not combine a number with \`g\`. The later flag wins.`;
    const flat = ({ replacement }: typeof twin): string =>
      replacement.map((part) => ('text' in part ? part.text : JSON.stringify(part))).join('');
    if (flat(command) === flat(twin)) return null;
    const escapes = escapesIn(script, command);
    const escape = escapes.find(
      (each) => knowsEscape(reference.system, each) !== knowsEscape(other.system, each),
    );
    if (!escape && escapes.includes('\\x26'))
      return 'In a replacement, macOS sed reads `\\x26` as the whole match. To GNU sed it is a plain `&`.';
    if (!escape) return `${title} reads the replacement in \`${source}\` differently.`;
    const lacking = knowsEscape(reference.system, escape) ? title : script.title;
    return `In a replacement, ${lacking} reads \`${escape}\` as plain text.`;
  }
  const isSplit = script.pieceAt(command.span[0]) !== script.pieceAt(command.span[1]);
  if ('text' in command && 'text' in twin && command.text !== twin.text && isSplit && involves(pair, 'macos'))
    return `macOS sed does not take the text of \`${command.name}\` from the next \`-e\`. It runs that text as commands.`;
  if ('text' in command && 'text' in twin && command.text !== twin.text)
    return `${title} reads the text of \`${command.name}\` as ${twin.text.trim() ? `\`${twin.text.slice(0, -1)}\`` : twin.text ? 'an empty line' : 'nothing'}.`;
  if (
    command.name === 'y' &&
    twin.name === 'y' &&
    String([...command.pairs].sort()) !== String([...twin.pairs].sort())
  )
    return `${title} reads the lists in \`${source}\` differently.`;
  return null;
}

/** What acts differently, though it is read alike. */
function stepCause(pair: Pair, { name, place, source }: ScriptStep, isAlike: boolean): string | null {
  if (isAlike) return name === 'N' && involves(pair, 'macos') ? LAST_LINE_CAUSE : null;
  if (name === 'l')
    return involves(pair, 'alpine')
      ? 'In Alpine sed, `l` prints nothing.'
      : '`l` spells and folds a line differently on macOS.';
  const regexes = pair[0].call.regexes.filter((regex) => contains(place, regex));
  if (regexes.some(({ pattern }) => pattern === '') && involves(pair, 'alpine'))
    return 'To Alpine sed, an empty regex is not always the one that was last tried.';
  if (name !== 's') return null;
  return restartIn(pair, regexes) ?? (/\\[1-9]/.test(source) && involves(pair, 'gnu') ? GROUPS_CAUSE : null);
}

function labelCause(programs: SedProgram[]): string | null {
  const labels = programs.flatMap(({ commands }) =>
    commands.flatMap((command) => ('label' in command ? [command.label] : [])),
  );
  const long = labels.find((label) => label.includes(';'));
  return long ? `macOS sed reads all of \`${long}\` as one label, even past a \`;\`.` : null;
}

function rangeCause(pair: Pair, { script }: SedProgram, commands: readonly SedCommand[]): string | null {
  const ranged = commands.filter(({ last }) => last);
  if (involves(pair, 'macos') && ranged.some(({ name }) => name === 'c'))
    return 'macOS sed prints the text of `c` even for a range that the input cuts short, and the others do not.';
  return firstOf(
    ranged,
    ({ first, last }) =>
      `The seds treat the range \`${script.text.slice(first?.span[0], last!.span[1])}\` differently where its first or last line is passed over, or where it starts again.`,
  );
}

const programsOf = (pair: Pair): SedProgram[] =>
  pair.map(({ invocation, system }) => programOf(invocation, system));

/** `steps` are each side's commands on the input line that the first difference comes from. */
export function sedCause(pair: Pair, steps: readonly ScriptStep[][]): string | null {
  const programs = programsOf(pair);
  const { commands, script } = programs[0];
  const apart = steps[0].find((step, index) => JSON.stringify(step) !== JSON.stringify(steps[1][index]));
  const step = apart ?? steps[0].at(-1);
  const own = commands.filter(({ span }) => step && contains(step.place, script.place(span)));
  const ofCommands = (some: readonly SedCommand[]): string | null =>
    labelCause(programs) ?? firstOf(some, (command) => commandCause(pair, programs, command));
  if (!apart)
    return (
      (step && stepCause(pair, step, true)) ??
      ofCommands(commands) ??
      lastLineCause(pair, programs[0]) ??
      rangeCause(pair, programs[0], commands)
    );
  // What a range or the hold space carries over may stem from another command.
  return (
    ofCommands(own) ??
    stepCause(pair, apart, false) ??
    ofCommands(commands) ??
    rangeCause(pair, programs[0], own) ??
    `The first command that acts differently is \`${apart.source}\`.`
  );
}

/** Whether an `N` may meet the last line, with the pattern space still to be printed. */
export function isUnguarded({ commands, isQuiet }: SedProgram, command: SedCommand): boolean {
  const before = commands.slice(0, commands.indexOf(command) + 1);
  const guards = ({ first, last, negated, name }: SedCommand): boolean =>
    first?.type === 'last' && !last && (negated ? 'N{' : 'bdqQ{').includes(name);
  return command.name === 'N' && !isQuiet && !before.some(guards);
}

function lastLineCause(pair: Pair, program: SedProgram): string | null {
  const applies =
    involves(pair, 'macos') && program.commands.some((command) => isUnguarded(program, command));
  return applies ? LAST_LINE_CAUSE : null;
}

/** What the two read differently, whether or not this subject shows it. */
export function latentCause(pair: Pair): string | null {
  const [reference, other] = pair;
  if (reference.system === other.system) return null;
  if (reference.call.tool === 'grep')
    return firstOf(reference.call.regexes, (regex) => readingCause(regex, reference.system, other.system));
  const programs = programsOf(pair);
  return (
    labelCause(programs) ??
    firstOf(programs[0].commands, (command) => commandCause(pair, programs, command)) ??
    lastLineCause(pair, programs[0])
  );
}
