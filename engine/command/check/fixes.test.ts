import { describe, expect, it } from 'vitest';
import { worded } from '../../testing/words.ts';
import { describeCommand, isCommand } from './describe.ts';
import { readCommand } from '../line/read.ts';
import { rewriteRegex } from '../line/rewrite.ts';
import { trapsIn } from './traps.ts';

const raw = String.raw;
const read = (line, variables = {}) => readCommand({ line, variables }, 'gnu');

function rewritten(line, change, variables = {}) {
  const command = read(line, variables);
  return rewriteRegex(command, command.regexes[0], change);
}

describe('a change is written back', () => {
  it.each([
    [raw`grep '\d' f | wc`, '[0-9]', `grep '[0-9]' f | wc`],
    [raw`grep "\d$" f`, '[0-9]$', `grep "[0-9]$" f`],
    ['grep "a" f', raw`\\$x`, raw`grep '\\$x' f`],
    ['grep a f', "it's", raw`grep 'it'\''s' f`],
    ["grep --regexp='a' f", 'a b', "grep --regexp='a b' f"],
    [raw`sed 's/\d/x/;2d'`, '[/]/', raw`sed 's/[/]\//x/;2d'`],
    [raw`sed "s/^$user:\d/$x/"`, '^user:[0-9]', 'sed "s/^$user:[0-9]/$x/"'],
    [raw`re='\d'; grep "^$re"`, '^[0-9]', `re='[0-9]'; grep "^$re"`],
    [raw`x='\s'; sed "s/$x/y/"`, '[[:space:]]', `x='[[:space:]]'; sed "s/$x/y/"`],
    ['x=`grep a f`', raw`\.`, "x=`grep '\\\\.' f`"],
    [`ssh h "grep 'a' f"`, 'a$b', raw`ssh h "grep 'a\$b' f"`],
    [`awk '$1 ~ "a" { print }'`, raw`\."`, raw`awk '$1 ~ "\\.\"" { print }'`],
    [`awk '/a/'`, 'a/b', raw`awk '/a\/b/'`],
    ['[[ $x =~ ^a$ ]]', raw`^(a|b) \.$`, raw`[[ $x =~ ^(a|b)\ \.$ ]]`],
    ['if [[ $x =~ a ]]; then :; fi', raw`\<a\s`, raw`if re='\<a\s'; [[ $x =~ $re ]]; then :; fi`],
  ])('%s gets %s', (line, pattern, expected) => expect(rewritten(line, { pattern }).line).toBe(expected));

  it.each([
    ['grep -v a+ f', { syntax: 'ere' }, 'grep -vE a+ f'],
    [raw`egrep 'a+' -e x`, { syntax: 'bre' }, raw`grep 'a+' -e x`],
    [raw`grep -E -e 'a+' -e '(b)'`, { syntax: 'bre', pattern: raw`a\+` }, raw`grep -e 'a\+' -e '\(b\)'`],
    [
      raw`sed -i.bak 's/\(a\)/\1/;s/b+//' f`,
      { syntax: 'ere', pattern: '(a)' },
      raw`sed -E -i.bak 's/(a)/\1/;s/b\+//' f`,
    ],
    ['sed -rn /a/p', { syntax: 'bre' }, 'sed -n /a/p'],
    ['grep a f', { ignoreCase: true }, 'grep -i a f'],
    [raw`sed 's/a/\//g'`, { ignoreCase: true }, raw`sed 's/a/\//gI'`],
    [`sed '/a/d'`, { ignoreCase: true }, `sed '/a/Id'`],
    ['find . -type f -regex a', { syntax: 'ere' }, 'find . -regextype posix-extended -type f -regex a'],
    ['find . -regex a', { ignoreCase: true }, 'find . -iregex a'],
  ])('%s gets %j', (line, change, expected) => expect(rewritten(line, change).line).toBe(expected));

  it('into the value that the user gave', () => {
    expect(rewritten('grep "^$x"', { pattern: '^[0-9]+' }, { x: raw`\d+` })).toEqual({
      line: 'grep "^$x"',
      variables: { x: '[0-9]+' },
    });
  });

  it.each([
    ['grep "$x"', { pattern: 'y' }],
    ['grep -F a', { pattern: 'a*' }],
    ['grep a', { pattern: 'a\nb' }],
    ['expr x : a', { syntax: 'ere' }],
  ])('unless it cannot be: %s', (line, change) => expect(rewritten(line, change)).toBeNull());
});

describe('a trap is explained and mended', () => {
  it.each([
    [raw`grep \.txt f`, 'removes a backslash', raw`grep '\.txt' f`],
    [raw`sed s/\(a\)/\1/`, 'removes a backslash', raw`sed 's/\(a\)/\1/'`],
    [raw`grep -E "\$5"`, 'In double quotes', raw`grep -E '\$5'`],
    [raw`sed "s/\\/x/"`, 'In double quotes', raw`sed 's/\\/x/'`],
    ['grep -E cat|dog f', 'is a shell operator', `grep -E 'cat|dog' f`],
    ['grep -iE (a|b)c f | wc', 'is a shell operator', `grep -iE '(a|b)c' f | wc`],
    ['grep -E (a) f', 'is a shell operator', `grep -E '(a)' f`],
    ['cat f | grep <title>', 'is a shell operator', `cat f | grep '<title>'`],
    ['grep -A 2 <div> f g', 'is a shell operator', `grep -A 2 '<div>' f g`],
    ['grep #include f', 'comment', `grep '#include' f`],
    ['sed s/a/&b/ f', 'is a shell operator', `sed 's/a/&b/' f`],
    ['sed s/a/b/;s/c/d/ f', 'is a shell operator', `sed 's/a/b/;s/c/d/' f`],
    ['sed -e s|a|$new| f', 'is a shell operator', 'sed -e "s|a|$new|" f'],
    ['sed s/a b/c d/ f', 'a space ends', `sed 's/a b/c d/' f`],
    [raw`find . -regex .*\.(c|h) -print`, 'is a shell operator', raw`find . -regex '.*\.(c|h)' -print`],
    [raw`sed 's/it\'s/\\/' f`, 'does not escape anything', raw`sed 's/it'\''s/\\/' f`],
    ['grep a \\ \n -e b', 'a space follows', 'grep a \\\n -e b'],
    ['grep a \\', 'no next line', 'grep a '],
    ['[ $x =~ a ]', 'does not support', '[[ $x =~ a ]]'],
    ['find . -exec grep a {} ;', 'rejects', raw`find . -exec grep a {} \;`],
    [raw`find . -exec grep a {}\;`, 'rejects', raw`find . -exec grep a {} \;`],
    ['find . -exec grep a {} | wc', 'rejects', `find . -exec grep a {} ';' | wc`],
    ['sed "$d" f', 'never receives', `sed '$d' f`],
    ['sed -n "$from,$p"', 'never receives', raw`sed -n "$from,\$p"`],
    ['awk "/a/ { print $1, $NF }"', 'never receives', `awk '/a/ { print $1, $NF }'`],
    [`grep 'a’ f`, 'curly', `grep 'a' f`],
    ['grep -E ‘(a|b)’ f', 'curly', `grep -E '(a|b)' f`],
    ['grep [0-9]* f', 'is a glob', `grep '[0-9]*' f`],
    [raw`grep -E [0-9]{1,3}\. f`, 'several arguments', raw`grep -E '[0-9]{1,3}\.' f`],
    ['x="a b"; grep ^$x', 'splits', 'x="a b"; grep "^$x"'],
    [`grep '^$user:' f`, 'In single quotes', `grep '^'"$user"':' f`],
    [`grep '$user'`, 'In single quotes', 'grep "$user"'],
    [`sed 's/a/$new/'`, 'In single quotes', `sed 's/a/'"$new"'/'`],
    ['grep –v ‘a b’ “f”', 'dash', `grep -v 'a b' "f"`],
    ['sed ‘s/a/b/’', 'curly', `sed 's/a/b/'`],
    ['[[ $x =~ "^a b+$" ]]', 'matched literally', raw`[[ $x =~ ^a\ b+$ ]]`],
    [`re='a+'; [[ $x =~ "$re" ]]`, 'matched literally', `re='a+'; [[ $x =~ $re ]]`],
    [raw`[[ $x =~ a\s+\. ]]`, 'only quotes', raw`re='a\s+\.'; [[ $x =~ $re ]]`],
    ['sed "/a/!d"', 'history', `sed '/a/!d'`],
    [`sed 's/http://a/http://b/'`, 'too early', `sed 's|http://a|http://b|'`],
    [
      `sed 's/PermitRootLogin yes/Banner /etc/issue/'`,
      'too early',
      `sed 's|PermitRootLogin yes|Banner /etc/issue|'`,
    ],
    [
      `sed 's/^DocumentRoot.*/DocumentRoot /var/www/html/'`,
      'too early',
      `sed 's|^DocumentRoot.*|DocumentRoot /var/www/html|'`,
    ],
    [`sed 's/^#*HOME=.*/HOME=/srv/a/b/'`, 'too early', `sed 's|^#*HOME=.*|HOME=/srv/a/b|'`],
    [`sed 's/root /var/www/html/root /srv/'`, 'too early', `sed 's|root /var/www/html|root /srv|'`],
    [`sed 's//usr/local/bin//opt/'`, 'too early', `sed 's|/usr/local/bin|/opt|'`],
    [`sed 's/ROOT/var/www/'`, 'writes to a file', `sed 's|ROOT|var/www|'`],
    [`sed 's/DIR//usr/local/bin/'`, 'too early', `sed 's|DIR|/usr/local/bin|'`],
    [`sed 's/^/var/log/.*/gone/'`, 'too early', `sed 's|^/var/log/.*|gone|'`],
    [`sed 's/^PATH=.*/&:/opt/a/bin/'`, 'too early', `sed 's|^PATH=.*|&:/opt/a/bin|'`],
    [raw`sed 's/\(.*\)\.log/old/logs/\1/'`, 'too early', raw`sed 's|\(.*\)\.log|old/logs/\1|'`],
    [`sed 's/a/b/c/[0-9]*/n/'`, 'too early', `sed 's|a/b/c/[0-9]*|n|'`],
    [`sed 's//bin/sh$//usr/bin/zsh/'`, 'too early', `sed 's|/bin/sh$|/usr/bin/zsh|'`],
    [`sed 's/src/old/src/new/'`, 'too early', `sed 's|src/old|src/new|'`],
  ])('%s', (line, cause, mended) => {
    const [note] = worded(describeCommand(read(line))).notes;
    expect(note.message).toContain(cause);
    expect(note.fix.source.line).toBe(mended);
  });

  it.each([
    raw`grep -E a\|b`,
    'egrep a|wc -l; grep b|foo; grep c>out',
    raw`grep "\\.\\\$" f*`,
    raw`sed '$d;$!N;s/a$/b/;s/[$a]\$b//'`,
    `awk '$NF ~ /a$/ { print $i }'`,
    `grep '“a”' "$file"`,
    'grep don’t f',
    `eval "ls '$rest"`,
    'grep a;ls # b',
    'sed 1d f|wc;sed s/a/b/<f',
    'if grep -q a f; then',
    'while grep -q a f; do',
    raw`[[ $x =~ ^a\.b\ c$ ]]`,
  ])('and %s has none', (line) => {
    expect(worded(describeCommand(read(line))).notes.filter(({ severity }) => severity !== 'info')).toEqual(
      [],
    );
  });
});

it.each([
  ['grep a', true],
  ['ps aux|grep -v x', true],
  ['./run.sh 2>&1 | sed 2d', true],
  ['[[ $x =~ a ]]', true],
  ['grep -E (a|b) f', true],
  [`awk '{ print $1 }' f`, true],
  ['me@box:~/src$ grep a', true],
  ['error: grep failed', false],
  ['(grep|sed) [a-z]+', false],
  [raw`^\w{3} sudo: .*COMMAND=/bin/grep x`, false],
  ['^a|grep b', false],
  ['used [0-9]+ of', false],
])('tells whether %s is a command', (line, expected) => expect(isCommand(read(line))).toBe(expected));

it.each(['s/a/b/w /tmp/log', 's/a/b/w/tmp/p', 's/a/b/gwout.txt'])(
  '%s is taken to mean its file',
  (script) => {
    const [note] = worded(describeCommand(read(`sed '${script}'`))).notes;
    expect(note.message).toContain('`w` writes to');
    expect(note.fix).toBeFalsy();
  },
);

it('a replacement that names a group as Perl does gets a warning', () => {
  expect(worded(trapsIn(read(raw`sed -E 's/${'(.)'.repeat(10)}/\10/'`)))[0].message).toContain(
    'only to groups 1 to 9',
  );
  expect(worded(trapsIn(read(raw`sed -E 's/(a)/<$1>/'`)))[0].fix.source.line).toBe(raw`sed -E 's/(a)/<\1>/'`);
  expect(worded(trapsIn(read(raw`sed -E 's/(a)/\10/; s/b/$1/'`)))).toEqual([]);
});
