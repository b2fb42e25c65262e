/** Which shell runs a command on each system, and where that shell would give a tool something else than bash does. */
import { type Message, msg, sentences } from '../../message.ts';
import type { System } from '../../systems/tools.ts';
import { SYSTEMS } from '../pipeline/quirks.ts';
import type { ToolUse } from '../pipeline/tool.ts';
import type { Around } from '../shell/around.ts';
import {
  type Departure,
  departuresOfEcho,
  departuresOfSyntax,
  departuresOfWords,
} from '../shell/departures.ts';
import type { Shell } from '../shell/printing.ts';
import type { Pipeline, RegexTest } from '../shell/script.ts';
import type { ShellProgram } from '../shell/wrappers.ts';
import { positionsIn } from './positions.ts';
import type { Command } from './read.ts';

const SH: Record<System, Shell> = { gnu: 'dash', macos: 'xpg', alpine: 'ash' };
const AT_A_PROMPT: Record<System, Shell> = { gnu: 'bash', macos: 'zsh', alpine: 'bash' };

/** A longer text is a script, which nobody types at a prompt. */
const TYPED = /^(?!#!)(?:.*\n){0,10}.*$/;

/** `sh` is bash on Fedora, and dash on Debian and Ubuntu. The stricter stands for both. */
export function shellOn(system: System, { shell, conditions }: Around, line: string): Shell {
  if (conditions.some(({ text }) => /\b(BASH|ZSH_VERSION)/.test(text))) return 'bash';
  if (shell === null) return TYPED.test(line) ? AT_A_PROMPT[system] : 'bash';
  return shell === 'sh' ? SH[system] : shell;
}

/** The systems that may run a command. A container is never macOS. */
export function systemsOf({ script }: Command, { system, systems = SYSTEMS }: Around): System[] {
  return system ? [system] : systems.filter((each) => each !== 'macos' || script.format !== 'dockerfile');
}

/** Whether the text lets a call, or a test with `=~`, run on that system. */
export function runsOn(command: Command, owner: ShellProgram | RegexTest, system: System): boolean {
  const { around } = 'args' in owner ? positionsIn(command).get(owner)!.pipeline : owner;
  return systemsOf(command, around).includes(system);
}

/** Only what a text tool gets is looked at. */
export function departuresIn(command: Command, { stages, around }: Pipeline): Departure[] {
  if (around.shell === 'bash') return [];
  const positions = positionsIn(command);
  const uses = stages.map(({ programs }) =>
    programs.flatMap((each): ToolUse | [] => positions.get(each)?.use ?? []),
  );
  return stages.flatMap((stage, at) => {
    const feeder = uses[at + 1]?.length > 0 && !stage.output ? stage.programs[0] : undefined;
    return [
      ...(feeder ? departuresOfEcho(feeder, around, command.line) : []),
      ...(uses[at].length > 0 ? departuresOfSyntax(stage, at === 0, command.line) : []),
      ...uses[at].flatMap(({ program, files, regexes, scripts = [] }) =>
        departuresOfWords(
          program,
          files,
          [...scripts, ...regexes.map(({ argument }) => argument)],
          command.line,
        ),
      ),
    ];
  });
}

/** Why bash's result is not sure for the pipeline of this program, where the text names another shell. */
export function shellDoubt(command: Command, program: ShellProgram): Message | null {
  const { pipeline } = positionsIn(command).get(program)!;
  const { around } = pipeline;
  if (!around.shell) return null;
  const shell = shellOn(around.system ?? command.system, around, command.line);
  const departure = departuresIn(command, pipeline).find(({ shells }) => shells.includes(shell));
  return departure
    ? sentences(
        msg`This command runs in ${around.shell}, but Leftmost follows the rules of bash.`,
        departure.message,
      )
    : null;
}
