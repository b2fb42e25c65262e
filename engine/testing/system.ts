/** The real tools of this machine, as oracles. CI needs them; elsewhere their tests skip. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

export function run(command, args, input = '') {
  const { status, stdout, stderr } = spawnSync(command, args, {
    input,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
    timeout: 60_000,
    maxBuffer: 64 << 20,
  });
  return { status, stdout, stderr };
}

function findGnuTools() {
  const wanted = { grep: /GNU/, sed: /GNU/, bash: /GNU/, cc: /./, ldd: /GLIBC|GNU libc/ };
  const missing = Object.keys(wanted).filter(
    (tool) => !wanted[tool].test(run(tool, ['--version']).stdout ?? ''),
  );
  if (missing.length === 0) return true;
  if (process.env.CI) throw new Error(`CI must compare with the GNU tools, and lacks ${missing.join(', ')}.`);
  process.stderr.write(
    `Notice: no GNU ${missing.join(', ')} here, so the comparisons with them are skipped.\n`,
  );
  return false;
}

export const hasGnuTools = findGnuTools();

/** Whether all of `commands` are installed. */
export function hasCommands(...commands) {
  const missing = commands.filter((command) => run('sh', ['-c', `command -v ${command}`]).status !== 0);
  if (missing.length === 0) return true;
  if (process.env.CI) throw new Error(`CI must compare with ${missing.join(', ')}, which it lacks.`);
  process.stderr.write(`Notice: no ${missing.join(', ')} here, so the comparisons are skipped.\n`);
  return false;
}

/** gawk 5.4, which `GAWK_5_4` names, or else is where `.ci/run` puts it or on the `PATH`. */
export function newGawk() {
  const cached = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'leftmost/gawk/bin/gawk');
  const found = [process.env.GAWK_5_4, cached, 'gawk'].find(
    (path) => path && run(path, ['--version']).stdout?.startsWith('GNU Awk 5.4.'),
  );
  if (found) return found;
  if (process.env.CI) throw new Error('CI must compare with gawk 5.4, which it lacks.');
  process.stderr.write('Notice: no gawk 5.4 here, so the comparisons with it are skipped.\n');
  return undefined;
}

/** The folder with Apple's tools. No package has them, so not even CI needs them: it has their recordings. */
export function appleTools() {
  const folder = process.env.MACOS_TOOLS;
  if (!folder)
    process.stderr.write('Notice: MACOS_TOOLS is not set, so no generated call is run on Apple’s tools.\n');
  return folder;
}

/** Compiles C with a compiler and its flags, and lends the result's path to `use`. */
export function withBuilt(source, [compiler, ...flags], use) {
  const folder = mkdtempSync(join(tmpdir(), 'leftmost-'));
  const path = join(folder, 'built');
  try {
    const built = run(
      compiler,
      [...flags, '-std=c11', '-Wall', '-Werror', '-x', 'c', '-', '-o', path],
      source,
    );
    if (built.status !== 0) throw new Error(built.stderr);
    return use(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Compiles a C program, and runs it on `input`. */
export function runC(source, input, compiler = 'cc') {
  return withBuilt(source, [compiler], (program) => run(program, [], input));
}
