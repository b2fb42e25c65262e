/** Sorts every program of a line by how far it was compared, so that a verdict can say what it covers. */
import { positionsIn } from '../../line/positions.ts';
import type { Command } from '../../line/read.ts';
import { departuresIn, shellOn, systemsOf } from '../../line/shells.ts';
import { SYSTEMS } from '../../pipeline/quirks.ts';
import type { ToolCall } from '../../pipeline/tool.ts';
import type { Around } from '../../shell/around.ts';
import { type Departure, departuresOfTest } from '../../shell/departures.ts';
import type { Pipeline } from '../../shell/script.ts';
import { textOf } from '../../shell/traced.ts';
import { unsetIn } from '../../shell/words.ts';
import type { Reference } from './compare.ts';
import type { Coverage, CoveredPart } from './verdict.ts';

/** The shell's own commands, and the programs that only start another. */
const OF_THE_SHELL = new Set(
  `: . [ alias break builtin busybox cd command continue declare doas echo env eval exec exit export false getopts local
  nice nohup printf pwd read readonly return set shift shopt source sudo test time trap true type typeset umask unset
  wait`.split(/\s+/),
);

function counted(parts: readonly Omit<CoveredPart, 'calls'>[]): CoveredPart[] {
  const all = new Map<string, CoveredPart>();
  for (const { isUnreached, ...part } of parts) {
    const earlier = all.get(part.name);
    const isEach = isUnreached && (!earlier || earlier.isUnreached);
    all.set(part.name, { ...part, ...(isEach && { isUnreached }), calls: (earlier?.calls ?? 0) + 1 });
  }
  return [...all.values()];
}

export function coverageOf(
  command: Command,
  { tried, unreached }: Pick<Reference, 'tried' | 'unreached'>,
): Coverage {
  const { line, script, regexes } = command;
  const lists: Record<keyof Coverage | 'others', Omit<CoveredPart, 'calls'>[]> = {
    tried: [],
    read: [],
    skipped: [],
    others: [],
  };
  const shells = new Set<string>();
  /** Notes a shell that departs from bash. Where the text names it, what was compared is not what runs. */
  const isMisread = (around: Around, departures: readonly Departure[]): boolean => {
    const real = SYSTEMS.map((system) => shellOn(system, around, line));
    if (!departures.some((each) => each.shells.some((shell) => real.includes(shell)))) return false;
    shells.add(around.shell ?? 'zsh');
    return around.shell !== null;
  };
  const isOnlyHere = (around: Around): boolean =>
    systemsOf(command, around).every((system) => system === command.system);
  const misread = new Set<Pipeline>(
    script.pipelines.filter((each) => isMisread(each.around, departuresIn(command, each))),
  );

  for (const [{ name, wrappers, nameArgument }, { pipeline, use }] of positionsIn(command)) {
    const isOwn = (each: string): boolean => OF_THE_SHELL.has(each) || script.functions.has(each);
    // find is a program of its stage too.
    for (const wrapper of wrappers)
      if (!isOwn(wrapper) && !/^g?find$/.test(wrapper)) lists.others.push({ name: wrapper });
    if (!use) {
      if (!isOwn(name)) lists.others.push({ name: unsetIn(nameArgument.chars.slice(-1))?.label ?? name });
    } else if (misread.has(pipeline) || isOnlyHere(pipeline.around))
      lists.skipped.push({ name: use.tool.name });
    else if ('call' in use) {
      const call = use as ToolCall;
      const list =
        call.doubt || call.call.kind === 'unknown' ? 'skipped' : tried.has(call) ? 'tried' : 'read';
      lists[list].push({
        name: use.tool.name,
        ...(list === 'read' && unreached.has(call) && { isUnreached: true }),
      });
    } else if (use.regexes.some(({ isUncompared }) => !isUncompared))
      lists.read.push({ name, isPattern: true });
    else lists.others.push({ name });
  }
  for (const { owner, chars } of regexes) {
    if ('args' in owner) continue;
    const departures = owner.around.shell === 'bash' ? [] : departuresOfTest(owner, textOf(chars), line);
    lists[isMisread(owner.around, departures) || isOnlyHere(owner.around) ? 'skipped' : 'read'].push({
      name: '=~',
      isPattern: true,
    });
  }
  const unread = command.skipped.map(({ name }) => ({ name }));
  return {
    tried: counted(lists.tried),
    read: counted(lists.read),
    skipped: counted([
      ...lists.skipped,
      ...Array.from(shells, (name) => ({ name })),
      ...unread,
      ...lists.others,
    ]),
  };
}
