/** Runs command lines with the real tools of a system. Only lines that are known to be harmless may come here. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { asMawk } from './recordings.ts';

/** The folder with each system's tools. GNU's are this machine's own. */
const TOOL_FOLDERS = { gnu: '', macos: process.env.MACOS_TOOLS, alpine: process.env.ALPINE_TOOLS };
const TOOLS = ['grep', 'sed', 'awk', 'find', 'expr', 'bash'];

/** Each line gets a shell of its own, one second of processor time, and a megabyte of output. */
const RUNNER = `for ((n = 0; n < $1; n++)); do
  (cd work; ulimit -t 1 -f 1024 -c 0; . ../$n.sh) <$n.in >$n.out 2>$n.err
  echo $?
done`;

/**
 * What each `command` prints for its `input`, in the format of the recordings. They run in a scratch folder.
 * A tool that is killed, as by a loop with no end, is `unrecorded`.
 */
export function runReal(cases, system) {
  if (system === 'mawk')
    return runReal(
      cases.map((each) => ({ ...each, command: asMawk(each.command) })),
      'gnu',
    );
  const tools = TOOL_FOLDERS[system] && resolve(TOOL_FOLDERS[system]);
  const missing = TOOLS.filter((name) => !tools || !existsSync(join(tools, name)));
  if (system !== 'gnu' && missing.length > 0)
    throw new Error(
      `Set ${system.toUpperCase()}_TOOLS to a folder with that system’s ${missing.join(', ')}.`,
    );
  const scratch = mkdtempSync(join(tmpdir(), 'leftmost-'));
  const read = (name) => readFileSync(join(scratch, name), 'utf8');
  try {
    mkdirSync(join(scratch, 'work'));
    for (const [at, { command, input }] of cases.entries()) {
      writeFileSync(join(scratch, `${at}.sh`), `${command}\n`);
      writeFileSync(join(scratch, `${at}.in`), input);
    }
    const PATH = [tools, process.env.PATH].filter(Boolean).join(':');
    const { stdout } = spawnSync('bash', ['-c', RUNNER, 'bash', String(cases.length)], {
      cwd: scratch,
      encoding: 'utf8',
      maxBuffer: 64 << 20,
      env: { PATH, LANG: 'C.UTF-8', LOCPATH: process.env.LOCPATH },
    });
    const statuses = stdout.trim().split('\n').map(Number);
    return cases.map((_, at) => {
      const [status, message] = [statuses[at], read(`${at}.err`)];
      if (status > 128) return { unrecorded: true };
      // A warning does not make a grep that finds nothing a failure.
      const hasFailed = status !== 0 && /^(?!.*(warning|unused label|whitespace after)).+/m.test(message);
      return hasFailed ? { error: true } : { output: read(`${at}.out`), status };
    });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
