import { describe, expect, it } from 'vitest';
import { sharedCases } from '../../testing/shared.ts';
import { regexesIn } from '../index.ts';
import { readCommand } from './read.ts';
import { textOf } from '../shell/traced.ts';

const patterns = (line) => regexesIn(line).map(({ pattern }) => pattern);
const read = (line, variables = {}, system = 'gnu') => readCommand({ line, variables }, system);
const raw = String.raw;

describe('the patterns of a line', () => {
  it.each([
    ['cat f | grep a | sed s/b/c/ && grep d; grep e &', ['a', 'b', 'd', 'e']],
    ['x=$(grep a f); echo "`grep b f`" <(grep c f) ${y:-$(grep d f)}', ['a', 'b', 'c', 'd']],
    ['if grep -q a f; then grep b f; elif ! grep c f; then :; fi', ['a', 'b', 'c']],
    ['while read l; do case $l in x) grep a;; esac; done < <(grep b f)', ['a', 'b']],
    ['f() { (grep a); }; for x in $(grep b f); do :; done', ['a', 'b']],
    ['xargs -0 -n 1 -I {} grep a {}', ['a']],
    ['xargs -rn1 -P 4 sudo -u root env -i LC_ALL=C nice -n 5 /bin/egrep a', ['a']],
    [raw`find . -name -regex -exec grep a {} \; -regex b -execdir sed s/c/d/ {} +`, ['a', 'b', 'c']],
    [raw`find . -exec sh -c 'grep "a b" "$1"' _ {} \;`, ['a b']],
    [raw`ssh -p 22 host "ps | grep 'a\\.b'"`, [raw`a\.b`]],
    [`watch -n 1 'ps | grep a'; alias x='grep b'; timeout 5 zgrep c`, ['a', 'b', 'c']],
    ['git -C dir grep -A 2 -iE a -- b; git grep -e c --and -ed', ['a', 'c', 'd']],
    ['sudo apt install grep sed; xargs echo grep a; command -v grep a; git log grep a', []],
    ['2>/dev/null grep <in >out a 2>&1 # grep b', ['a']],
    ['grep --exclude-dir node_modules TODO', ['TODO']],
    ['grep -v \\\r\n  -e a \\\n  -e b\r\ngrep c\r\n', ['a', 'b', 'c']],
    ['$ grep a', ['a']],
    ["[root@box ~]# grep a\n/b/ it's output\n[root@box ~]# sed '\n> s/c//' \\\n> f", ['a', 'c']],
    ['(venv) me@mac src % grep a', ['a']],
    ['```sh\ngrep a\n```', ['a']],
    ['RUN sed -i s/a/b/ f', ['a']],
    ['elif grep a; then', ['a']],
    ['# grep a', []],
    ['x=$(( $(grep -c a f) + `grep -c b f` )); echo ${x/$(grep c f)/y}', ['a', 'b', 'c']],
    ['$SED s/a/b/; "${GREP:-grep}" c; $(grep d) e', ['a', 'c', 'd']],
    [
      `docker run --rm -v a:b img grep a; docker compose exec web grep b; bash -c -- 'grep c'`,
      ['a', 'b', 'c'],
    ],
    [`env -S 'grep a'; trap 'grep b' EXIT; flock f setsid grep c`, ['a', 'b', 'c']],
    [raw`grep $'\t\x41\101\u00e9\xc3\xa9\cA\e\'\q'`, ["\tAAéé\x01\x1b'\\q"]],
    ['a=`grep "\\\\\\\\." f`', [raw`\.`]],
    ['grep -E a{1,3}', ['a1']],
    ['re="a b"; grep "^$re" f; grep $re', ['^a b', 'a']],
    ['grep "unfinished', ['unfinished']],
  ])('%j', (line, expected) => expect(patterns(line)).toEqual(expected));

  it.each([
    [raw`awk '/a/,/b/ { print $1 / 2 / 3 } !/c\/d/ # /e/'`, ['a', 'b', raw`c\/d`]],
    [raw`awk '$1 ~ "a\\.b" || $2 !~ /[/]/ { print "/c/" }'`, [raw`a\.b`, '[/]']],
    [raw`awk '{ sub("a", "x"); gsub(/b/, "y", $2); match(f($0, 1), "c") }'`, ['a', 'b', 'c']],
    [raw`awk '{ split($0, p, "[,;]"); split($0, p, "|"); if (x) /a/ }'`, ['[,;]', 'a']],
    [raw`awk -v re='\\.c$' -v n=1 -F'[ \t]+' '$0 ~ re'`, [raw`\.c$`, '[ \t]+']],
    [raw`awk -F'\t' -v p=b 'BEGIN { r = "a+" } $0 ~ r && $1 ~ "^" p "$"'`, ['a+', '^b$']],
    [raw`awk '$0 ~ "a\.b"'; mawk '$0 ~ "a\.b"'`, ['a.b', raw`a\.b`]],
    [raw`[[ $x =~ ^(a|b c)\.+"?"[\.]$ && ! $y =~ '.' ]]`, [raw`^(a|b c)\.+\?[.]$`, raw`\.`]],
    [raw`re='\s+'; [[ $x =~ $re ]]; [[ $x =~ "$re" ]]; [[ $x =~ \s ]]`, [raw`\s+`, raw`\\s\+`, 's']],
    [raw`expr "$x" : '\(a*\)' + match b c`, [raw`\(a*\)`, 'c']],
  ])('%j', (line, expected) => expect(patterns(line)).toEqual(expected));

  it('says where each is written', () => {
    const line = raw`re=x; sh -c "sed 's/a\\.$re/c/'"`;
    expect(regexesIn(line)[0].spans.map((span) => line.slice(...span))).toEqual(['x', raw`a\\.$re`]);
  });

  it('takes the value that the user gave a variable, and otherwise says that it is not known', () => {
    expect(regexesIn('grep "^$user:"')).toMatchObject([{ pattern: '^user:', isKnown: false }]);
    expect(read('grep "^$user:$(id -u)"', { user: 'r.*', '$(id -u)': '0' }).regexes[0].pattern).toBe(
      '^r.*:0',
    );
    expect(regexesIn('x=a; if t; then x=b; fi; grep $x')[0].isKnown).toBe(false);
    expect(patterns('grep -A $n a; sed -n "${n},/b/p"')).toEqual(['a', 'b']);
  });

  it.each([
    ['grep -x a', 'a', { extent: 'whole', syntax: 'bre' }],
    ['grep -Fwi a.b', raw`a\.b`, { extent: 'word', ignoreCase: true }],
    [raw`sed -E 's/a\/b/c/I'`, 'a/b', { syntax: 'ere', ignoreCase: true }],
    ['LC_ALL=C grep a', 'a', { locale: 'C' }],
    ['find -iregex a', 'a', { extent: 'whole', flavour: 'gnu-find', ignoreCase: true }],
    ['find -regextype posix-extended -regex a', 'a', { syntax: 'ere' }],
    ['find -E . -regex a', 'a', { syntax: 'ere' }],
    ['expr x : a', 'a', { extent: 'start', syntax: 'bre' }],
    ['shopt -s nocasematch; [[ x =~ a ]]', 'a', { syntax: 'ere', ignoreCase: true }],
  ])('reads %j by its tool’s rules', (line, shown, settings) => {
    const [regex] = read(line).regexes;
    expect(textOf(regex.chars)).toBe(shown);
    expect(regex.settings).toMatchObject(settings);
  });
});

const embedded = sharedCases('commands/embedded.jsonl');

it.skipIf(!embedded)('finds the patterns of every recorded one-liner', () => {
  const missed = embedded.filter(({ line, patterns: expected }) => {
    const found = patterns(line);
    return !expected.every((pattern) => found.includes(pattern));
  });
  expect(missed).toEqual([]);
});
