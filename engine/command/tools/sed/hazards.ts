/** Every place in a call of sed that another sed refuses or misreads. A sed that refuses stops at the first, so its quirks are asked instead. */
import type { Severity } from '../../../lint/finding.ts';
import { type Message, msg, sentences } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import type { Edit } from '../../../syntax/edits.ts';
import { type PortableChange, Unportable } from '../../pipeline/forms.ts';
import { fixFrom, type Hazard, type HazardFix, type Reading, titlesOf } from '../../pipeline/hazard.ts';
import type { ProblemCode } from '../../pipeline/problem.ts';
import { receivedPattern, settingsOf } from '../../pipeline/regexes.ts';
import { portablePatterns } from '../../portable/regexes.ts';
import { isUnset, withLabels } from '../../shell/unknown.ts';
import type { ShellProgram } from '../../shell/wrappers.ts';
import { isUnguarded } from './causes.ts';
import type { ScriptRegex, SedCommand, Substitution } from './commands.ts';
import { readReplacement } from './escapes.ts';
import { inPlaceHazards } from './inPlace.ts';
import type { SedProgram } from './machine.ts';
import { actionChange, delimited, endingChange, freeLabels, replacementChange } from './portable.ts';
import { argumentChanges } from './portableArguments.ts';
import { SED_ON, SED_QUIRKS, type SedQuirks } from './quirks.ts';

/** A hazard, for each sed that `lacks` what it needs. The span is one of the script. */
interface Need {
  code: ProblemCode;
  severity: Severity;
  span: Span;
  lacks(quirks: SedQuirks): boolean;
  message(who: ReturnType<typeof titlesOf>, source: string): Message;
  fix?: [label: Message, changes: () => (PortableChange<Edit> | null)[]];
}

/** An escape of GNU's, or the bytes of one character. */
const ESCAPES = new RegExp(String.raw`(?:\\x[89a-fA-F][\da-fA-F])+|${SED_QUIRKS.escape.gnu.source}`, 'gs');

const missing: Need['message'] = (who, source) => msg`\`${source}\` does not work in ${who}.`;

function withBothCases({ script }: SedProgram, { index, span }: ScriptRegex): PortableChange<Edit> {
  const regex = script.reader.facts.regexes[index];
  if (regex.multiline) throw new Unportable(SED_QUIRKS.addressFlags.unportable('M'));
  const settings = settingsOf(regex, script.reader.system, script.bytes);
  const written = { tools: ['sed' as const], pattern: receivedPattern(regex), settings, bothCases: true };
  const { syntax, patterns } = portablePatterns([written]);
  const [{ pattern, forms }] = patterns;
  if (syntax !== settings.syntax || !forms)
    throw new Unportable(msg`The pattern must be made portable first.`);
  return { edits: [{ span, text: delimited(pattern, regex.delimiter!) }], forms };
}

function* addressNeeds(program: SedProgram, { first, last }: SedCommand): Iterable<Need> {
  const { text } = program.script;
  const refused = { code: 'sed-address', severity: 'error', message: missing } as const;
  for (const address of [first, last]) {
    if (address?.type === 'every' || address?.type === 'multiple')
      yield { ...refused, span: address.span, lacks: ({ hasSteps }) => !hasSteps };
    if (address?.type !== 'regex') continue;
    const span: Span = [address.regex.span[1] + 1, address.span[1]];
    const flags = text.slice(...span);
    yield {
      ...refused,
      span,
      lacks: ({ addressFlags }) => flags.replace(new RegExp(addressFlags.source), '') !== '',
      message: (who, source) => msg`\`${source}\` after an address does not work in ${who}.`,
      fix: [
        msg`Write each letter in both cases`,
        () => [
          withBothCases(program, address.regex),
          { edits: [{ span, text: '' }], forms: [SED_QUIRKS.addressFlags.portable] },
        ],
      ],
    };
  }
  if (first?.type === 'line' && first.line === 0 && program.script.quirks.lineZero === 'starts a range')
    yield {
      ...refused,
      severity: 'warning',
      span: [first.span[0], (last ?? first).span[1]],
      lacks: ({ lineZero }) => lineZero !== 'starts a range',
      message: (who, source) =>
        msg`There is no line 0 in ${who}, so \`${source}\` does not work. A range from line 1 has the same effect, unless the range must end on line 1.`,
    };
  if (!first || !last) return;
  const span: Span = [first.span[1], last.span[0]];
  yield {
    ...refused,
    span,
    lacks: ({ hasTightRanges }) => hasTightRanges && text.slice(...span) !== ',',
    message: (who) => msg`A space before or after the comma of a range does not work in ${who}.`,
    fix: [
      msg`Remove the space`,
      () => [{ edits: [{ span, text: ',' }], forms: [SED_QUIRKS.hasTightRanges.portable] }],
    ],
  };
}

function* substitutionNeeds({ script }: SedProgram, command: SedCommand & Substitution): Iterable<Need> {
  const { replacementSpan, span, nth, onward } = command;
  const start = replacementSpan[1] + 1;
  const [flags] = /^[^w]*/.exec(script.text.slice(start, span[1]))!;
  for (const { 0: flag, index } of flags.matchAll(/[a-z]/gi))
    yield {
      code: 'sed-flag',
      severity: 'error',
      span: [start + index, start + index + 1],
      lacks: (quirks) => !quirks.flags.test(flag),
      message: (who) => msg`The flag \`${flag}\` of \`s\` does not work in ${who}.`,
    };
  if (nth > 1 && onward)
    yield {
      code: 'sed-flag',
      severity: 'error',
      span: [start, start + flags.length],
      lacks: ({ numberWithG }) => numberWithG !== script.quirks.numberWithG,
      message: (who, source) =>
        msg`A number together with \`g\`, as in \`${source}\`, does not work in ${who}.`,
    };
  const delimiter = script.text[start - 1];
  for (const { 0: escape, index } of script.text.slice(...replacementSpan).matchAll(ESCAPES)) {
    // `\E` only ends what an earlier escape began.
    if (!SED_QUIRKS.ownEscapes.gnu.test(escape) || escape === '\\E' || escape[1] === delimiter) continue;
    const changesCase = /^.[ULul]/.test(escape);
    const own: Span = [replacementSpan[0] + index, replacementSpan[0] + index + escape.length];
    const stop = (reason: Message): never => {
      throw new Unportable(reason);
    };
    const escaping = { quirks: SED_ON.gnu, bytes: script.bytes, refuse: stop, doubt: stop };
    yield {
      code: 'sed-replacement',
      severity: 'warning',
      span: own,
      lacks: ({ ownEscapes, rereadsCodes }) =>
        !ownEscapes.test(escape) || (rereadsCodes && /x(26|5c)/i.test(escape)),
      message: (who) =>
        sentences(
          msg`In a replacement, \`${escape}\` does not work in ${who}.`,
          changesCase && msg('To change case, use `tr`, or `toupper` and `tolower` in awk.'),
        ),
      fix: [
        escape === '\\0' ? msg('Write `&`') : msg`Write the character itself`,
        () => [replacementChange(script, readReplacement(escape, delimiter, escaping), own, delimiter)],
      ],
    };
  }
}

function* commandNeeds(program: SedProgram, command: SedCommand): Iterable<Need> {
  const { script, inPlace, commands } = program;
  const { name, nameAt, last } = command;
  const [atName, action]: Span[] = [
    [nameAt, nameAt + 1],
    [nameAt, command.span[1]],
  ];
  const rewrite = (): (PortableChange<Edit> | null)[] => [
    actionChange(program, command, !inPlace, freeLabels(commands)),
    'TQz'.includes(name) ? endingChange(script, command) : null,
  ];
  const refused = { code: 'sed-command', severity: 'error', span: atName } as const;
  yield {
    ...refused,
    lacks: (quirks) => !quirks.commands.includes(name),
    message: (who) => msg`The command \`${name}\` does not exist in ${who}.`,
    fix: [msg`Use equivalent commands`, rewrite],
  };
  if ('number' in command && command.number !== null)
    yield {
      ...refused,
      span: action,
      lacks: (quirks) => quirks.numberAfterCommand !== 'taken' && quirks.commands.includes(name),
      message: (who, source) => msg`The number in \`${source}\` does not work in ${who}.`,
    };
  if (name === 'l')
    yield {
      ...refused,
      severity: 'warning',
      lacks: ({ listing }) => listing === 'prints nothing',
      message: () => SED_QUIRKS.listing.message(true),
    };
  if (command.name === 's') yield* substitutionNeeds(program, command);
  const isText = 'text' in command;
  const isOnOwnLines = /^.[ \t]*\\[ \t\r]*\n/.test(script.text.slice(nameAt, action[1] + 1));
  const isSplit = script.pieceAt(nameAt) !== script.pieceAt(action[1]);
  const needsLines = ({ text }: SedQuirks): boolean =>
    isText && text === 'on its own lines' && (!isOnOwnLines || isSplit);
  yield {
    code: 'sed-text',
    severity: 'error',
    span: [nameAt, Math.min(action[1], script.lineEnd(nameAt))],
    lacks: needsLines,
    message: (who) =>
      msg`In ${who}, \`${name}\` must be followed by a backslash, and its text must be on a new line of the same argument.`,
    fix: [msg`Put the text on a new line`, rewrite],
  };
  yield {
    ...refused,
    lacks: (quirks) => last !== null && quirks.withoutRange.includes(name) && !needsLines(quirks),
    message: (who) => msg`In ${who}, \`${name}\` accepts one address, but not a range.`,
    ...(isText && { fix: [msg`Put the command in a block`, rewrite] }),
  };
  if (isUnguarded(program, command))
    yield {
      code: 'sed-last-line',
      severity: 'warning',
      span: atName,
      lacks: ({ dropsLastLine }) => dropsLastLine !== script.quirks.dropsLastLine,
      message: () => SED_QUIRKS.dropsLastLine.message,
      fix: [msg`Handle the last line`, rewrite],
    };
}

/** What follows a command on its line. */
function* endingNeeds({ script }: SedProgram, command: SedCommand): Iterable<Need> {
  const { name, nameAt, span } = command;
  const rest = script.text.slice(span[1], script.lineEnd(span[1]));
  const mend = (): (PortableChange<Edit> | null)[] => [endingChange(script, command)];
  if ('label' in command)
    yield {
      code: 'long-label',
      severity: 'error',
      span: [nameAt, span[1]],
      lacks: ({ label, commands }) =>
        commands.includes(name) && new RegExp(`^(?:${label.source})`).exec(rest)![0].trim() !== '',
      message: (who, source) =>
        rest.startsWith('}')
          ? msg`In ${who}, this \`}\` becomes part of the label of \`${source}\`.`
          : msg`In ${who}, the label of \`${source}\` continues to the end of the line, even past a \`;\` or a \`}\`.`,
      fix: [msg`End the label`, mend],
    };
  const [blanks] = /^[ \t]*/.exec(rest)!;
  const next = rest.charAt(blanks.length);
  if (name === '{' || 'label' in command || !/[}#]/.test(next)) return;
  yield {
    code: 'sed-semicolon',
    severity: 'error',
    span: [span[1] + blanks.length, span[1] + blanks.length + 1],
    lacks: ({ ending }) => !ending.test(next),
    message: (who) => msg`In ${who}, a \`;\` must come before this \`${next}\`.`,
    fix: [msg('Add `;`'), mend],
  };
}

export function sedHazards(
  meant: Reading<SedProgram>,
  others: readonly Reading<SedProgram>[],
  shell: ShellProgram,
): Hazard[] {
  const inPlace = inPlaceHazards(meant, others, shell);
  if (meant.call.kind !== 'runs') return inPlace;
  const program = meant.call.parsed;
  const { script, commands, given } = program;
  const needs = commands.flatMap((command) => [
    ...addressNeeds(program, command),
    ...commandNeeds(program, command),
    ...endingNeeds(program, command),
  ]);
  const inScript = needs.flatMap(({ code, severity, span, lacks, message, fix }): Hazard[] => {
    const readers = others.filter(({ system }) => lacks(SED_ON[system]));
    if (readers.length === 0) return [];
    const place = script.place(span);
    const chars = shell.args[place.argument].chars.slice(...place.span);
    const hasUnknown = chars.some(isUnset);
    const fixes = (): HazardFix[] => {
      const changes = fix?.[1]().filter((change) => change !== null) ?? [];
      const isFixed = (at: number): boolean => !shell.args[at].word.hasExpansions;
      const all = fix ? fixFrom(fix[0], argumentChanges(script, changes, given, isFixed)) : [];
      // Blanks at the start of a value would be kept on a new line, where they were dropped before.
      return hasUnknown ? all.map((each) => ({ ...each, forms: null })) : all;
    };
    return [
      {
        code,
        severity,
        place,
        readers,
        fixes,
        message: message(titlesOf(readers), hasUnknown ? withLabels(chars) : script.text.slice(...span)),
      },
    ];
  });
  return [...inPlace, ...inScript];
}
