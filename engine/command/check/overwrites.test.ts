import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hasGnuTools, run } from '../../testing/system.ts';
import { worded } from '../../testing/words.ts';
import { describeCommand } from './describe.ts';
import { runCommand } from '../index.ts';
import { compareCommand } from './systems/command.ts';
import { readCommand } from '../line/read.ts';

const raw = String.raw;
const TEXT = 'ab\ncd\n';
const read = (line, variables = {}) => readCommand({ line, variables }, 'gnu');

/** Runs a line in a new folder, and returns the files that it leaves. `sudo` there only starts its command. */
function filesAfter(line, name = 'f') {
  const folder = mkdtempSync(join(tmpdir(), 'leftmost-'));
  try {
    writeFileSync(join(folder, name), TEXT);
    run('bash', ['-c', `cd "$0" || exit; sudo() { "$@"; }; ${line}`, folder]);
    const names = readdirSync(folder);
    return Object.fromEntries(names.map((each) => [each, readFileSync(join(folder, each), 'utf8')]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The line, its fix, and the text that the file is meant to get. */
const EMPTIED = [
  [`sed 's/a/b/' f > f`, `sed -i.bak 's/a/b/' f`, 'bb\ncd\n'],
  ['sed -n 2p ./f >f 2>/dev/null', 'sed -i.bak -n 2p ./f 2>/dev/null', 'cd\n'],
  [`sed 1d 'f' >| ".//f"`, `sed -i.bak 1d 'f'`, 'cd\n'],
  ['sudo sed 1d "$PWD/f" 1> f', 'sudo sed -i.bak 1d "$PWD/f"', 'cd\n'],
  ['for x in *; do sed 1d "$x" > "${x}"; done', 'for x in *; do sed -i.bak 1d "$x"; done', 'cd\n'],
  [`sh -c 'sed 1d f > f'`, `sh -c 'sed -i.bak 1d f'`, 'cd\n'],
  ['x=f; sh -c "sed 1d $x > $x"', 'x=f; sh -c "sed -i.bak 1d $x"', 'cd\n'],
  ['x=f; sh -c "grep c $x > $x"', 'x=f; sh -c "grep c $x > $x.tmp && mv $x.tmp $x"', 'cd\n'],
  ['x=f; grep c "$x" > "$x"', 'x=f; grep c "$x" > "$x.tmp" && mv "$x.tmp" "$x"', 'cd\n'],
  ['x=f; grep c f > $x', 'x=f; grep c f > $x.tmp && mv $x.tmp $x', 'cd\n'],
  ['sed -i 1d f > f', 'sed -i 1d f', 'cd\n'],
  ['sed 1q f > f', 'sed 1q f > f.tmp && mv f.tmp f', 'ab\n'],
  ['sed 1d f f > f', 'sed 1d f f > f.tmp && mv f.tmp f', `cd\n${TEXT}`],
  ['sed 1d < f > f', 'sed 1d < f > f.tmp && mv f.tmp f', 'cd\n'],
  ['sed 1d f &> f', 'sed 1d f &> f.tmp && mv f.tmp f', 'cd\n'],
  ['> f grep -v a f # why', '> f.tmp grep -v a f && mv f.tmp f # why', 'cd\n'],
  ['gawk -i inplace NR==9 f > f', 'gawk -i inplace NR==9 f', ''],
  [`awk '{ print NR }' f > f`, `awk '{ print NR }' f > f.tmp && mv f.tmp f`, '1\n2\n'],
  ['tr a b < f > f', 'tr a b < f > f.tmp && mv f.tmp f', 'bb\ncd\n'],
  ['false || grep c f > f', 'false || { grep c f > f.tmp && mv f.tmp f; }', 'cd\n'],
  ['! grep c f > f', '! { grep c f > f.tmp && mv f.tmp f; }', 'cd\n'],
  ['{ echo x; sed 1d f; } > f', '{ echo x; sed 1d f; } > f.tmp && test -s f.tmp && mv f.tmp f', 'x\ncd\n'],
  [`sh -c 'sed 1d f' > f`, `sh -c 'sed 1d f' > f.tmp && test -s f.tmp && mv f.tmp f`, 'cd\n'],
  [
    'while read l; do echo $l | sed s/a//; done < f > f',
    'while read l; do echo $l | sed s/a//; done < f > f.tmp && test -s f.tmp && mv f.tmp f',
    'b\ncd\n',
  ],
  [
    raw`find f -exec sh -c 'grep c "$1" > "$1"' _ {} \;`,
    raw`find f -exec sh -c 'grep c "$1" > "$1.tmp" && mv "$1.tmp" "$1"' _ {} \;`,
    'cd\n',
  ],
  [
    raw`x=f bash -c "grep c \"\$x\" > \"\$x\""`,
    raw`x=f bash -c "grep c \"\$x\" > \"\$x.tmp\" && mv \"\$x.tmp\" \"\$x\""`,
    'cd\n',
  ],
];

/** What these do depends on timing, or does not end, so only their fixes are run. */
const AT_RISK = [
  ['cat f | sed 1d > f', 'cat f | sed 1d > f.tmp && test -s f.tmp && mv f.tmp f', 'cd\n'],
  ['sed 1d f | sort > f', 'sed 1d f | sort > f.tmp && test -s f.tmp && mv f.tmp f', 'cd\n'],
  ['sed 1d <(cat f) > f', 'sed 1d <(cat f) > f.tmp && test -s f.tmp && mv f.tmp f', 'cd\n'],
  ['sed 1d f | tee f', 'sed 1d f | tee f.tmp && test -s f.tmp && mv f.tmp f', 'cd\n'],
  [
    'grep c f | sudo tee f >/dev/null',
    'grep c f | sudo tee f.tmp >/dev/null && test -s f.tmp && sudo mv f.tmp f',
    'cd\n',
  ],
  ['sed p f >> f', 'sed p f > f.tmp && cat f.tmp >> f && rm f.tmp', `${TEXT}ab\nab\ncd\ncd\n`],
];

describe('a command that writes to a file that it reads', () => {
  it.each([...EMPTIED, ...AT_RISK])('%s is no success, and becomes %s', (line, mended) => {
    const view = worded(describeCommand(read(line)));
    expect(view.notes[0].fix.source).toEqual({ line: mended, variables: {} });
    expect(view.flows.every(({ harm }) => harm === view.notes[0].message)).toBe(true);
    expect(runCommand(line, TEXT, 'gnu')).toEqual({ unknown: view.notes[0].message });
    expect(read(mended).overwrites).toEqual([]);
  });

  it.each([
    [`sed 's/a/b/' f > f`, 'The shell empties `f` before sed reads it'],
    ['cat f | sed 1d > f', 'the shell can empty `f` before cat reads it'],
    ['grep a "$f" | tee "$f"', 'tee can empty `"$f"` before grep reads it'],
    ['sed 1d f | tee -a f', 'may never stop growing'],
    ['sed 1d f 2> f', 'The shell empties'],
    ['sed 1d "$(pwd)/f" > "$(pwd)/f"', 'The shell empties'],
    ['grep -vf f g > f', 'The shell empties'],
    ['sed 1d ~/f > $HOME/f', 'The shell empties'],
    ['t=$(mktemp); sed 1d $t > $t', 'The shell empties'],
    ['ssh host "sed 1d f > f"', 'The shell empties'],
    [`sed -n '/a/w f' f`, '`w` empties `f`'],
  ])('%s is told: %s', (line, words) =>
    expect(worded(describeCommand(read(line))).notes[0].message).toContain(words),
  );

  it.each([
    'sed 1d f > f > g',
    'sed 1d f > f | wc',
    'sed 1d f 2> f',
    'grep -q a f > f',

    `c='sed 1d f > f'; sh -c "$c"`,
  ])('%s gets no fix, since none would be safe', (line) =>
    expect(worded(describeCommand(read(line))).notes[0]).toMatchObject({ severity: 'error', fix: undefined }),
  );

  it('is found through the values of fields, which its fix leaves alone', () => {
    const variables = { a: 'f', b: './f' };
    const [{ fix }] = worded(describeCommand(read('grep c "$a" > "$b"', variables))).notes;
    expect(fix.source).toEqual({ line: 'grep c "$a" > "$b.tmp" && mv "$b.tmp" "$b"', variables });
  });

  it('is not said to work on other systems', () => {
    const comparing = compareCommand({ line: 'sed s/a/b/ f > f', variables: {} }, 'gnu', TEXT);
    let step;
    while (!(step = comparing.next()).done);
    expect(step.value.rows.map(({ verdict }) => verdict.kind)).toEqual(['unknown', 'unknown']);
  });

  it.each([
    'sed 1d f > f.tmp && mv f.tmp f',
    'sed 1d f > g; sed 1d g > f',
    'sed 1d f > d/f',
    'sed 1d f > ../f',
    'sed 1d /dev/null > /dev/null',
    'sed 1d f | sponge f',
    'grep a f | sort -o f',
    'sort -o f f',
    'grep f > f',
    'echo f | sed 1d > f',
    'sed 1d "$f" > f',
    'sed 1d "$a" > "$b"',
    'sed 1d $(mktemp) > $(mktemp)',
    'sed 1d 2 >&2',
    'sed 1d f 2>> f',
    'grep -c a f >> f',
    'grep a f | sort >> f',
    'grep -q a f || echo a >> f',
    'echo "$(sed 1d f)" > f',
    '{ rm f; sed 1d > f; } < f',
    '(cd d; sed 1d f) > f',
    'ssh host "sed 1d f" > f',
    'docker exec box sed 1d f > f',
    raw`find . -exec sed 1d {} > {} \;`,
    `sed 'w g' f`,
  ])('is not %s', (line) => expect(read(line).overwrites).toEqual([]));
});

describe.skipIf(!hasGnuTools)('in bash', () => {
  it.each(EMPTIED)('%s loses the text', (line) => expect(filesAfter(line).f).not.toMatch(/b|cd|2/));

  it.each([...EMPTIED, ...AT_RISK])('the fix of %s does what was meant', (line, _, meant) => {
    const mended = worded(describeCommand(read(line))).notes[0].fix.source.line;
    expect(filesAfter(mended)).toEqual(
      mended.includes('-i.bak') ? { f: meant, 'f.bak': TEXT } : { f: meant },
    );
  });

  it.each([`'a b'`, raw`a\ b`, `"a b"`, `a' 'b`])('the fix keeps the name %s whole', (name) => {
    const [{ fix }] = worded(describeCommand(read(`grep c "a b" > ${name}`))).notes;
    expect(filesAfter(fix.source.line, 'a b')).toEqual({ 'a b': 'cd\n' });
  });

  it.each([
    `awk '{ exit 1 }' f > f`,
    `sed 's/a/b' f | tee f`,
    `grep -E 'a(' f | sort > f`,
    `sed 1d <(cat --bad f) > f`,
    `while read l; do echo $l | sed s/a/ | cat; done < f > f`,
  ])('the fix of %s leaves the file as it is when a command fails', (line) => {
    const [{ fix }] = worded(describeCommand(read(line))).notes;
    expect(filesAfter(fix.source.line).f).toBe(TEXT);
  });
});
