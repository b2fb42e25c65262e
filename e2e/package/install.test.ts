import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const checkout = resolve('.');
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

const SOURCES = {
  'npm pack': (folder) => {
    execFileSync('npm', ['pack', '--pack-destination', folder], { stdio: 'pipe' });
    return `./leftmost-${version}.tgz`;
  },
  'a git URL (the last commit)': () => `git+${pathToFileURL(checkout)}`,
};

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const cwd = mkdtempSync(join(tmpdir(), 'leftmost-'));
  const run = (command, ...args) => spawnSync(command, args, { cwd, encoding: 'utf8' });
  const bin = join(cwd, 'node_modules/.bin/leftmost');

  beforeAll(() => {
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
    execFileSync('npm', ['install', SOURCES[source](cwd)], { cwd, stdio: 'pipe' });
  });
  afterAll(() => rmSync(cwd, { recursive: true }));

  test('it brings no other package', () => {
    expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'leftmost',
    ]);
  });

  test('the engine can be imported, with its types', () => {
    const program = `
      import { compile, diagnose, type Span } from 'leftmost';
      const span: Span | null | undefined = compile('(a|ab)(c|bcd)(d*)').exec('abcd')?.groups[1];
      // @ts-expect-error: the options are typed
      export const wrong = () => compile('a', { syntax: 'perl' });
      console.log(String(span), diagnose('\\\\d')[0].fix);`;
    writeFileSync(join(cwd, 'use.ts'), program);
    expect(
      run(join(checkout, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'use.ts'),
    ).toMatchObject({ status: 0, stdout: '' });
    expect(run('node', 'use.js').stdout).toBe('0,2 [0-9]\n');
  });

  test('the command explains itself and its mistakes', () => {
    expect(run('npx', '--no-install', 'leftmost', '--version').stdout).toBe(`${version}\n`);
    expect(run(bin, '--help').stdout).toContain('--no-open');
    expect(run(bin, '--port', 'x')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('needs a number'),
    });
    expect(run(bin, '--nonsense')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--nonsense'),
    });
  });

  test('the command checks scripts', () => {
    writeFileSync(join(cwd, 'Dockerfile'), `FROM alpine\nRUN awk '/a/' f\nRUN grep -P a f\n`);
    writeFileSync(join(cwd, 'action.yml'), 'runs:\n  steps:\n    - run: grep a f\n');
    const { status, stdout, stderr } = run(
      'npx',
      '--no-install',
      'leftmost',
      'check',
      '--format',
      'json',
      '--links',
      '.',
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining('Checked awk and grep in 2 files')]);
    expect(JSON.parse(stdout)).toMatchObject([
      { file: 'Dockerfile', line: 3, severity: 'error', link: expect.stringContaining('#v=1&') },
    ]);
    expect(run(bin, 'check', 'action.yml')).toMatchObject({ status: 0, stdout: '' });
    expect(run(bin, 'check', 'missing.sh').status).toBe(2);
    expect(run(bin, 'chekc')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no command "chekc"'),
    });
    const piped = run('sh', '-c', `yes 'grep -P a f' | head -n 600 | '${bin}' check | head -n 1`);
    expect([piped.stdout, piped.stderr]).toEqual([
      expect.stringMatching(/^<stdin>:1:.*\n$/),
      expect.not.stringContaining('EPIPE'),
    ]);
  });

  test('the command serves the playground and nothing else, and says when the port is busy', async () => {
    const server = spawn(bin, ['--port', '0', '--no-open']);
    try {
      const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data'));
      const page = await (await fetch(url)).text();
      const script = await fetch(new URL(/src="([^"]+\.js)"/.exec(page)[1], url));
      expect([script.status, script.headers.get('content-type')]).toEqual([
        200,
        'text/javascript; charset=utf-8',
      ]);
      expect((await fetch(`${url}..%2Fpackage.json`)).status).toBe(404);
      expect(run(bin, '--port', port, '--no-open')).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(`port ${port} is already in use`),
      });
    } finally {
      server.kill();
    }
  });
});
