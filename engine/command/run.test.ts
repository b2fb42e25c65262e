import { describe, expect, it } from 'vitest';
import { worded } from '../testing/words.ts';
import { runCommand } from './index.ts';
import { reachOf } from './line/inside.ts';
import { readCommand } from './line/read.ts';

const INPUT = 'ab\ncd\nbc\n';
const result = (line) => runCommand(line, INPUT, 'gnu');
const read = (line) => readCommand({ line, variables: {} }, 'gnu');

function finish(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

describe('runCommand', () => {
  it.each([
    ['grep b | sed s/b/X/', 'aX\nXc\n', 0],
    ['cat f | sort | sudo grep -c b 2>/dev/null # all', '2\n', 0],
    ['grep b | head -1', 'ab\n', 0],
    ['head -n 2 f | grep c', 'cd\n', 0],
    ['head -1 f | other | grep c', 'cd\nbc\n', 0],
    ['head -1 list | xargs grep -h c', 'cd\nbc\n', 0],
    ['head -1 a b | grep c', 'cd\nbc\n', 0],
    ['grep b f g | wc -l', '2\n', 0],
    ['grep -h b f g | cut -c1', 'a\nb\n', 0],
    ['sed 1d file', 'cd\nbc\n', 0],
    ['find . -name x | xargs grep -h c', 'cd\nbc\n', 0],
    ['! grep -q b', '', 1],
    ['ls | xargs grep z', '', 123],
    [String.raw`find . -exec grep z {} \;`, '', 0],
    ['find . -exec grep z {} +', '', 1],
    ['grep a > 1', '', 0],
    ['$ echo abc | sed s/b/X/\naXc', 'aXc\n', 0],
    [String.raw`printf '%-3s|%03d%b' a 7 '\n' | grep a`, 'a  |007\n', 0],
    ['grep z > out', '', 1],
    ['sed -i s/a/b/ f', '', 0],
    ['re=^b; grep "$re"', 'bc\n', 0],
    [`echo 'x y' | sed 's/ /_/'`, 'x_y\n', 0],
    [String.raw`printf '%s\n' p q | grep q`, 'q\n', 0],
    ['sed s/x/y/ <<< x', 'y\n', 0],
    ['cat <<-E | grep x\n\tx\ny\nE', 'x\n', 0],
  ])('runs %j', (line, output, status) => expect(result(line)).toEqual({ output, status }));

  it.each([
    ['grep b | jq', 'does not run `jq`'],
    ['grep b | jq | grep c', 'does not run `jq`'],
    ['grep b | while read x; do :; done', 'does not run `while`'],
    ["grep -P '(?R)'", '-P'],
    ['grep "$x"', '`$x`'],
    ['grep -A $n b', '`$n`'],
    ['grep $(whoami)', '`$(whoami)`'],
    ['xargs -I% grep % f', '`%`'],
    [String.raw`grep $'\xff'`, 'not UTF-8'],
    ['POSIXLY_CORRECT=1 sed N', 'POSIXLY_CORRECT'],
    ['LC_ALL=de_DE grep a', 'de_DE'],
    ['sed -i 1d f | grep a', '`sed -i`'],
    ['grep a > f | grep b', 'does more than'],
    ['grep a; grep b', 'does more than'],
    ['grep b f g | cut -d: -f1', 'starts each line with a file name'],
    ['grep -rc b . | wc -l', 'starts each line with a file name'],
    ['cut -c1 f | sort | jq .', 'does not run `jq`'],
    ['grep a &', 'does more than'],
    ['$GREP a', '`$GREP`'],
    ['`grep a f`', 'does more than'],
    ['grep -q a && echo yes', 'does more than'],
    ['x=$(grep a)', 'does more than'],
    ['grep -l a f | xargs grep b', 'does more than'],
    ['(grep a) | wc', 'does more than'],
    [`awk '/a/ { system("ls") }'`, 'starts another program'],
    ['jq .', 'does not run any of the tools'],
    [`grep 'a`, 'wait for the rest'],
  ])('cannot tell for %j', (line, reason) => expect(result(line).unknown).toContain(reason));

  it.each(['grep -E (a|b)', 'grep a | sed s/a/b', 'grep a | jq | sed s/a/b', 'grep a |'])(
    'refuses %j',
    (line) => expect(result(line)).toEqual({ error: expect.any(String) }),
  );
});

describe('the text that reaches the last regex', () => {
  it.each([
    ['grep b | grep c', ['ab', 'bc'], null],
    ['grep -z b', [INPUT], null],
    [String.raw`sed 's/c/\x00/' | grep -z b`, ['ab\n', 'd\nb', '\n'], null],
    ['sed "s/b/X/;/d/!s/c//"', ['aX', 'Xc'], null],
    ['sed "N;s/x//"', ['ab\ncd'], null],
    [`grep c | awk '/d/'`, ['cd', 'bc'], null],
  ])('in %j', (line, texts, caveat) => {
    const command = read(line);
    const reach = finish(reachOf(command, command.regexes.at(-1), INPUT));
    expect([reach.texts.map(({ text }) => text), worded(reach.caveat)]).toEqual([texts, caveat]);
  });

  it.each([
    ['grep c | other | grep d', 'unknown', 'Leftmost cannot tell what `other` prints'],
    ['grep "$x" | grep d', 'unknown', 'Leftmost cannot tell what `grep` prints'],
    ['sed ":a;ba" | grep d', 'unknown', 'Leftmost cannot tell what `sed` prints'],
    ['sed "s/a/b/;s/b"', 'unknown', 'does not run this sed'],
    ['grep b | grep z | head | grep d', 'nothing', 'because `grep z` prints nothing'],
    ['grep c > out | grep d', 'nothing', 'because `grep c` prints nothing'],
    ['grep -r b . | grep d', 'unknown', 'starts each line with a file name'],
    [`awk '$1 ~ /b/ {'`, 'unknown', 'does not run this awk'],
    ['sed 9s/a/b/', 'nothing', 'sed never tries it'],
  ])('is not tried in %j', (line, untried, why) => {
    const command = read(line);
    const reach = worded(finish(reachOf(command, command.regexes.at(-1), INPUT)));
    expect(reach).toEqual({ untried, why: expect.stringContaining(why) });
  });

  it.each([
    ['sed', '/c/d;s/b'],
    ['awk', '!/b/ {'],
  ])('is the input of a half-typed %s, if nothing can change that', (tool, script) => {
    const command = read(`${tool} '${script}'`);
    const reach = worded(finish(reachOf(command, command.regexes.at(-1), INPUT)));
    expect(reach).toEqual({
      texts: null,
      caveat: `Leftmost does not run this ${tool} command, so the text shown is the command’s input.`,
    });
  });
});

it.each([
  ['cat a b | grep x', '`a`, `b`'],
  ['ps | grep x', 'the output of `ps`'],
  ['grep x < f', '`f`'],
  [`ps | awk '/x/' n=1 f`, '`f`'],
  ['find -regex x', 'the paths that find visits, one per line'],
  ['expr "$f" : x', 'the values of `"$f"`, one per line'],
])('in %j the subject stands for %s', (line, feed) => expect(worded(read(line).regexes[0].feed)).toBe(feed));
