import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { readLink } from '../../links/link.ts';
import { check } from './index.ts';

/** The shell takes this backslash on every system. */
const BAD = 'grep a\\.b f\n';
const GOOD = 'grep a f\n';

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'leftmost-'))));
afterEach(() => rmSync(folder, { recursive: true }));

function create(files) {
  return Object.entries(files).map(([name, content]) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  });
}

async function run(args, input: string | Buffer = '', { failure = null, isTTY = false } = {}) {
  const texts = { stdout: '', stderr: '' };
  const [stdout, stderr] = Object.keys(texts).map(
    (name) =>
      new Writable({
        write(chunk, _, done) {
          texts[name] += String(chunk).replaceAll(`${folder}/`, '');
          done(name === 'stdout' ? failure : null);
        },
      }),
  );
  const stdin = Object.assign(Readable.from([Buffer.from(input)]), { isTTY });
  return { status: await check(args, { stdin, stdout, stderr }), ...texts };
}
const entries = async (args, input?) => JSON.parse((await run(['--format', 'json', ...args], input)).stdout);

it('prints a problem as a compiler does, and then what it covered', async () => {
  expect(await run(create({ 'a.sh': `\n: é😀; ${BAD}` }))).toEqual({
    status: 1,
    stdout:
      'a.sh:2:13: warning: Outside quotes, the shell removes a backslash, so grep receives `.` instead of `\\.`. [shell-backslash]\n',
    stderr: 'Checked grep in 1 file, for GNU, macOS and Alpine: 1 warning. Nothing was skipped.\n',
  });
});

it('passes a sound script', async () => {
  expect(await run([], GOOD)).toMatchObject({ status: 0, stdout: '' });
  expect(await run(['--format=json', '-'], GOOD)).toMatchObject({ status: 0, stdout: '[]\n' });
});

it('gives JSON, with the edits of each fix', async () => {
  const place = { line: 1, column: 7, endLine: 1, endColumn: 9 };
  const [entry] = await entries([], BAD);
  expect(entry).toMatchObject({ file: '<stdin>', ...place, severity: 'warning', code: 'shell-backslash' });
  const [{ column, endColumn, text }] = entry.fixes[0].edits;
  expect(BAD.slice(0, column - 1) + text + BAD.slice(endColumn - 1)).toBe("grep 'a\\.b' f\n");
});

it('checks for the systems that it is given', async () => {
  const script = 'grep -P a f\n';
  expect((await run(['--system', 'gnu'], script)).status).toBe(0);
  expect(await entries(['--system', 'GNU', '--system=macos'], script)).toMatchObject([
    { systems: ['macos'] },
  ]);
});

it('takes the files of a folder by their name or their first line, each once', async () => {
  const taken = {
    '.github/workflows/ci.yml': `jobs:\n  a:\n    steps:\n      - run: ${BAD}`,
    'Dockerfile.dev': `FROM x\nRUN ${BAD}`,
    Makefile: `a:\n\t${BAD}`,
    'a.sh': BAD,
    'bin/tool': `#!/usr/bin/env bash\n${BAD}`,
    'debian/rules': `#!/usr/bin/make -f\na:\n\t${BAD}`,
  };
  const others = ['.git/a.sh', 'node_modules/a/a.sh', 'notes.txt', 'Dockerfile.md', 'other.yml'];
  create({ ...taken, ...Object.fromEntries(others.map((name) => [name, BAD])), py: `#!/bin/python\n${BAD}` });
  symlinkSync(folder, join(folder, 'loop'));
  const found = await entries([folder, join(folder, 'a.sh')]);
  expect(found.map(({ file }) => file)).toEqual(Object.keys(taken));
});

it.each([
  ['CRLF', Buffer.from(`#!/bin/sh\r\n: é; ${BAD.trim()}\r\n`)],
  ['a BOM', Buffer.from(`\ufeff#!/bin/sh\n: é; ${BAD}`)],
  ['Latin-1', Buffer.from(`#!/bin/sh\n: é; ${BAD}`, 'latin1')],
])('reads a file with %s', async (_, bytes) => {
  expect(await entries([], bytes)).toMatchObject([{ line: 2, column: 12 }]);
});

it('goes on after a file that it cannot read, and fails', async () => {
  const [binary, bad] = create({ 'a.sh': Buffer.from([0x89, 0x50, 0x4e, 0x47]), 'b.sh': BAD });
  const { status, stdout, stderr } = await run([join(folder, 'none'), binary, bad]);
  expect([status, stdout]).toEqual([2, expect.stringMatching(/^b\.sh:1:7: /)]);
  expect(stderr).toContain('leftmost: none cannot be read: no such file or directory.\n');
  expect(stderr).toContain('leftmost: a.sh cannot be read: it is an image, not text.\n');
  expect(await run([folder])).toMatchObject({ status: 1, stderr: expect.stringContaining('Skipped a.sh.') });
});

it('names what it skipped', async () => {
  const file = `FROM x\nRUN grep 'a\nRUN ${GOOD}`;
  expect((await run([], file)).stderr).toContain('Skipped RUN at <stdin>:2.');
  expect((await run(['--verbose'], file)).stderr).toMatch(
    /^<stdin>:2:5: skipped RUN: .*A single quote is not closed/,
  );
  expect((await run([folder])).stderr).toBe(
    'No shell script, Dockerfile, Makefile or workflow was checked.\n',
  );
});

it('lets no control character through', async () => {
  const paths = create({ 'a\n\x1b[2J\x9b.sh': 'grep a\x1b\u202e* f' });
  const [text, json] = [await run(paths), await run(['--format', 'json', ...paths])];
  expect(text.stdout).toMatch(/^a↵‹ESC›\[2J‹U\+009B›\.sh:1:6: .*a‹ESC›‹U\+202E›/);
  expect(json.stdout).toMatch(/^[\n -~’]*$/);
  expect(JSON.parse(json.stdout)[0].file).toBe('a\n\x1b[2J\x9b.sh');
});

it('stops quietly when its reader has left, and fails when the disk is full', async () => {
  const failing = (code) => ({ failure: Object.assign(new Error(code), { code }) });
  expect(await run([], BAD, failing('EPIPE'))).toMatchObject({ status: 1, stderr: '' });
  expect(await run([], BAD, failing('ENOSPC'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('ENOSPC'),
  });
});

it('links to the whole of a short file, and to one pipeline of a long one', async () => {
  const opened = async (...call) => {
    const { origin, pathname, hash } = new URL((await entries(...call))[0].link);
    return [origin + pathname, (await readLink(hash)).work.command];
  };
  expect(await opened(['--links'], GOOD + BAD)).toEqual(['http://127.0.0.1:10032/', GOOD + BAD]);
  const long = GOOD.repeat(300) + BAD;
  expect(await opened(['--site', 'https://example.org/re/#a'], long)).toEqual([
    'https://example.org/re/',
    BAD.trim(),
  ]);
  expect((await run(['--links'], BAD)).stdout).toMatch(/\]\n {4}http:\S+\n$/);
});

it.each([
  [['--fromat', 'json'], 'there is no option --fromat'],
  [['--format', 'xml'], 'accepts text or json, not "xml"'],
  [['--system', 'gnu,bsd'], 'not "bsd"'],
  [['--system', '--links'], '--system needs a value'],
  [['--links=a'], '--links does not accept a value'],
  [['--site', 'example.org', '-'], 'begins with http://'],
  [[], 'name a file or a folder'],
])('refuses %j', (args, words) => expect(run(args, '', { isTTY: true })).rejects.toThrow(words));
