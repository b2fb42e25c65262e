#!/usr/bin/env node
/** The `leftmost` command. It runs from lib/app/cli, beside the built site in dist. */
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { DEFAULT_PORT, HOST } from './address.ts';
import { createSiteServer } from './serve.ts';
import { readFlags, UsageError } from './usage.ts';

const ROOT = new URL('../../../', import.meta.url);

const HELP = `Usage: leftmost [--port N] [--no-open]
       leftmost check [OPTION...] FILE...

With no command, serves the Leftmost playground on ${HOST}, and opens it in
your browser. For checking scripts, see leftmost check --help.

  --port N    the port to listen on (default ${DEFAULT_PORT}; 0 chooses a free port)
  --no-open   do not open a browser
  --version   print the version
  --help      print this text`;

function fail(message: string, status: number): never {
  console.error(`leftmost: ${message}`);
  process.exit(status);
}

function openBrowser(url: string): void {
  const [command, ...args] =
    process.platform === 'darwin'
      ? ['open']
      : process.platform === 'win32'
        ? ['cmd', '/c', 'start', '']
        : ['xdg-open'];
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => console.log('No browser could be started. Open the address yourself.'))
    .unref();
}

function serve(port: string, opens: boolean): void {
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    fail(`--port needs a number from 0 to 65535, not "${port}".`, 2);
  const server = createSiteServer(fileURLToPath(new URL('dist', ROOT)));
  server.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    const reason =
      code === 'EADDRINUSE'
        ? 'is already in use'
        : code === 'EACCES'
          ? 'needs more privileges'
          : `cannot be used (${message})`;
    fail(`port ${port} ${reason}. Choose another with --port.`, 1);
  });
  server.listen(Number(port), HOST, () => {
    const url = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
    console.log(`Leftmost is at ${url} (Ctrl+C stops it)`);
    if (opens) openBrowser(url);
  });
}

function start(args: string[]): void {
  const flag = { type: 'boolean' } as const;
  const { values, positionals } = readFlags(args, {
    port: { type: 'string' },
    ...{ 'no-open': flag, version: flag, help: { ...flag, short: 'h' } },
  });
  if (values.help) console.log(HELP);
  else if (positionals.length > 0)
    throw new UsageError(
      `there is no command "${positionals[0]}". To check a file, run leftmost check FILE.`,
    );
  else if (values.version)
    console.log(
      (JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8')) as { version: string }).version,
    );
  else serve(values.port ?? String(DEFAULT_PORT), !values['no-open']);
}

const args = process.argv.slice(2);
const isCheck = args[0] === 'check';
try {
  if (isCheck) process.exitCode = await (await import('./check/index.ts')).check(args.slice(1), process);
  else start(args);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  const misplaced = !isCheck && args.includes('check') ? ' The word check must come first.' : '';
  fail(`${error.message}${misplaced}\nRun leftmost ${isCheck ? 'check ' : ''}--help for the options.`, 2);
}
