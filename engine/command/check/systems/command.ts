/** How a command fares on the other systems, and a rewrite of it on which all three agree. */
import { msg, sentences } from '../../../message.ts';
import { type System, SYSTEM_NAMES } from '../../../systems/tools.ts';
import { type Command, readCommand } from '../../line/read.ts';
import { runsOn } from '../../line/shells.ts';
import { SYSTEMS } from '../../pipeline/quirks.ts';
import { recorded, Unportable } from '../../pipeline/forms.ts';
import { extensionsIn } from '../../portable/regexes.ts';
import { textOf } from '../../shell/traced.ts';
import type { CommandText } from '../../shell/writing.ts';
import { formsOfNewRegexes, understood, withoutPerlCalls, withPortableCalls } from './calls.ts';
import { Reference, refusalIn } from './compare.ts';
import { coverageOf } from './coverage.ts';
import { newlineForms } from './newlines.ts';
import { standInFor } from './standIn.ts';
import { unrunRegexes, withPortableRegexes } from './unrun.ts';
import {
  COMPARED_CHARACTERS,
  comparedPart,
  type Comparing,
  isApart,
  type Pausing,
  requireAgreement,
  type SystemComparison,
  type SystemRow,
  withRewrite,
} from './verdict.ts';

function* rowsOf(reference: Reference, commands: readonly Command[]): Pausing<SystemRow[]> {
  const rows: SystemRow[] = [];
  for (const other of commands)
    rows.push({
      title: SYSTEM_NAMES[other.system],
      system: other.system,
      verdict: yield* reference.verdictOn(other),
    });
  return rows;
}

/** A row for mawk, where `awk` may be that and it would not do what gawk does. */
function* standInRows(
  reference: Reference,
  commands: readonly Command[],
  rows: readonly SystemRow[],
): Pausing<SystemRow[]> {
  const found: SystemRow[] = [];
  for (const { system, ...standIn } of commands.flatMap((command) => standInFor(command) ?? [])) {
    const row = {
      title: standIn.name,
      system,
      isStandIn: true,
      verdict: yield* reference.verdictOn(standIn.command),
    };
    // It adds nothing where its system's own row says the same, or where we cannot tell for any system.
    const own = rows.find((other) => other.system === system)?.verdict;
    const isDoubt = [row, ...rows].every(({ verdict }) => verdict.kind === 'unknown');
    if (isApart(row) && !isDoubt && JSON.stringify(own) !== JSON.stringify(row.verdict)) found.push(row);
  }
  return found;
}

/** How much of the line a system understands. */
function scoreOf(command: Command): number {
  const patterns = unrunRegexes(command).map(({ chars, settings }) =>
    extensionsIn({ pattern: textOf(chars), settings }),
  );
  return [...command.calls.map(understood), ...patterns].reduce((sum, score) => sum + score, 0);
}

/** `commands` is the line on each system, with the chosen one first. */
function* portableCommand(
  commands: Command[],
  chosen: Reference,
  subject: string,
): Pausing<SystemComparison<CommandText>['portable']> {
  const posix = yield* withoutPerlCalls(
    commands.find(({ system }) => system === 'gnu')!,
    subject,
  );
  const meant = (posix ? [posix.command] : commands)
    .filter(({ calls }) => calls.every(({ call }) => call.kind === 'runs'))
    .sort((a, b) => scoreOf(b) - scoreOf(a))
    .at(0);
  if (!meant) return null;
  const called = withPortableCalls(meant);
  const { command: rewritten, forms } = yield* withPortableRegexes(called.command, subject);
  forms.push(...called.forms, ...newlineForms(meant, rewritten));
  if (posix) forms.push(...posix.forms, ...formsOfNewRegexes(commands[0], rewritten));
  const source = { line: rewritten.line, variables: rewritten.variables };
  const doubt = meant.calls.find((call) => call.doubt)?.doubt;
  if (doubt)
    throw new Unportable(
      sentences(
        msg`Leftmost offers a rewrite only if it can run the new command for all three systems.`,
        doubt,
      ),
    );

  // The rewrite must print what the line meant, and then be the same on the other two.
  const own = new Reference(rewritten, subject);
  const original = meant === chosen.command ? chosen : new Reference(meant, subject);
  const verdict = yield* original.outputVerdict(rewritten);
  const others = SYSTEMS.filter((system) => system !== meant.system).map((system) =>
    readCommand(source, system),
  );
  const keeps = SYSTEM_NAMES[meant.system];
  requireAgreement([{ title: keeps, system: meant.system, verdict }]);
  const isChanged = JSON.stringify([meant.line, meant.variables]) !== JSON.stringify(Object.values(source));
  requireAgreement(yield* rowsOf(own, others), Boolean(posix) || isChanged);
  return posix || isChanged ? { rewrite: source, keeps, forms: recorded(forms) } : null;
}

/** Each flow runs on the subject. Where there are more than this, they share the characters that are compared. */
const FULL_FLOWS = 4;
const LEAST_COMPARED = 5_000;

/** A rewrite reads the text again for each change. A script with more regexes has the fixes of its report. */
const MOST_REWRITTEN = 50;

export function* compareCommand(
  source: CommandText,
  system: System,
  subject: string,
): Comparing<CommandText> {
  const commands: Command[] = [];
  for (const each of new Set([system, ...SYSTEMS])) {
    commands.push(readCommand(source, each));
    yield;
  }
  const [chosen] = commands;
  const owners = [
    ...chosen.calls.map(({ program }) => program),
    ...unrunRegexes(chosen).map(({ owner }) => owner),
  ];
  // A Dockerfile or a workflow says where its commands run.
  const targets = commands.filter(({ system }) => owners.some((owner) => runsOn(chosen, owner, system)));
  const others = targets.filter((each) => each !== chosen);
  const share = Math.min(1, FULL_FLOWS / chosen.flows.length);
  const { text, triedLines } = comparedPart(subject, Math.max(LEAST_COMPARED, share * COMPARED_CHARACTERS));
  const reference = new Reference(chosen, text);
  const isComparable = chosen.script.errors.length === 0;
  const rows = isComparable ? yield* rowsOf(reference, others) : [];
  if (isComparable) rows.push(...(yield* standInRows(reference, targets, rows)));
  const about = refusalIn(chosen) ? 'refusal' : chosen.calls.length > 0 ? 'output' : 'patterns';
  const tools = [...new Set(chosen.calls.map(({ tool }) => tool.name))];
  const coverage = coverageOf(chosen, reference);
  const isShort = Math.max(chosen.regexes.length, chosen.calls.length) <= MOST_REWRITTEN;
  return yield* withRewrite(
    { reference: SYSTEM_NAMES[system], about, tools, coverage, rows, triedLines, portable: null },
    isShort ? portableCommand(commands, reference, text) : null,
  );
}
