/** Generated programs beside the real awks. Apple's and BusyBox's need `MACOS_TOOLS` and `ALPINE_TOOLS`. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../testing/arbitraries.ts';
import { hasCommands, run } from '../../../testing/system.ts';
import { runCommand } from '../../index.ts';
import { awkCases } from '../../testing/awkPrograms.ts';
import { runReal } from '../../testing/realTools.ts';
import { asMawk } from '../../testing/recordings.ts';

/** Other versions have other quirks. */
const isVersion = (name, args, version) => hasCommands(name) && run(name, args).stdout.includes(version);

const IS_THERE = {
  gnu: isVersion('awk', ['--version'], 'GNU Awk 5.2.1'),
  mawk: isVersion('mawk', ['-W', 'version'], '20200120'),
  macos: process.env.MACOS_TOOLS,
  alpine: process.env.ALPINE_TOOLS,
};

for (const [system, isThere] of Object.entries(IS_THERE))
  test.skipIf(!isThere)(`generated programs print what they print with the awk of ${system}`, () => {
    const cases = fc.sample(awkCases, runs(300));
    const real = runReal(cases, system);
    const known = cases
      .map(({ command, input }, at) => ({
        command,
        input,
        ours:
          system === 'mawk' ? runCommand(asMawk(command), input, 'gnu') : runCommand(command, input, system),
        real: real[at],
      }))
      .filter(({ ours, real }) => !ours.unknown && !real.unrecorded);
    const wrong = known.filter(({ ours, real }) =>
      ours.error ? !real.error : ours.output !== real.output || ours.status !== real.status,
    );
    expect(wrong.slice(0, 5)).toEqual([]);
    expect(known.length / cases.length).toBeGreaterThan(0.93);
  });
