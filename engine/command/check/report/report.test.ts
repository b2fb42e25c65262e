import { describe, expect, test } from 'vitest';
import { applyFix } from '../../../applyFix.ts';
import { word } from '../../../message.ts';
import { finish } from '../../../reason/task.ts';
import { untranslated } from '../../../testing/pseudoLocale.ts';
import { readCommand } from '../../line/read.ts';
import { SYSTEMS } from '../../pipeline/quirks.ts';
import { describeCommand } from '../describe.ts';
import { checkScript, fixAll } from './index.ts';

const { raw } = String;
const sourceOf = (line) => ({ line, variables: {} });
const reportOn = (line, systems = SYSTEMS, chosen = 'gnu') =>
  finish(checkScript(sourceOf(line), systems, chosen));
const faultsIn = (...given) => reportOn(...given).problems.filter(({ severity }) => severity !== 'info');
const listed = (line, ...rest) =>
  faultsIn(line, ...rest).map(({ code, span, systems }) =>
    `${code} ${line.slice(...span)} ${systems}`.trim(),
  );
const fixed = (line) => finish(fixAll(sourceOf(line), SYSTEMS, 'gnu'))?.source.line ?? null;

describe('every problem is listed at its own place', () => {
  test.each([
    [
      raw`sed -i 's/\s\+/ /; s/a\|b\b/\U&/' f`,
      [
        'in-place-suffix -i macos',
        raw`gnu-class \s macos`,
        raw`gnu-operator \+ macos`,
        raw`gnu-operator \| macos`,
        raw`word-boundary \b macos`,
        raw`sed-replacement \U macos,alpine`,
      ],
    ],
    [raw`sed -i '' 's/\s//' f`, ['in-place-suffix -i gnu,alpine', raw`gnu-class \s macos`]],
    [
      "sed -z '0,/x/s/a/b/2g; 1~2d; Q'",
      [
        'unknown-option -z macos,alpine',
        'sed-address 0,/x/ macos,alpine',
        'sed-flag 2g macos,alpine',
        'sed-address 1~2 macos,alpine',
        'sed-command Q macos,alpine',
      ],
    ],
    ["sed '/x/I{p}; 1a hi'", ['sed-address I alpine', 'sed-semicolon } macos', 'sed-text a hi macos']],
    ["sed ':a;N;$!ba'", ['long-label :a macos', 'sed-last-line N macos']],
    ['sed -i f -e p', ['in-place-suffix -i macos']],
    ['sed -i "s${d}a${d}b$d" f', ['in-place-suffix -i macos']],
    ["grep 'a|b|c' f", ['other-syntax |']],
    [raw`grep \(ab\)\1 f`, [raw`shell-backslash \(`]],
    ['f=$1; cat "$f" > "$f"', ['overwrites-input > "$f"']],
    ['SED = sed\nall:\n\t$(SED) -i 1d f', ['in-place-suffix -i macos']],
    ["sed -e '/a/{b l}' -e :l", ['long-label b l macos,alpine']],
    [
      raw`awk -v RS='\0' '{ printf "%s\0", $0 "\033" }'`,
      [raw`awk-extension RS='\0 macos,alpine`, raw`awk-extension %s\0 macos,alpine`],
    ],
    ['FROM our/base\nRUN grep -P a f', ['unknown-option -P alpine']],
    [
      'jobs:\n  a:\n    strategy:\n      matrix:\n        os: [ubuntu-latest, macos-latest]\n    runs-on: ${{ matrix.os }}\n    steps:\n      - run: grep -P a f',
      ['unknown-option -P macos'],
    ],
    [raw`sed 's/\s//' | sed 's/\s//'`, [raw`gnu-class \s macos`, raw`gnu-class \s macos`]],
    ['FROM alpine\nRUN apk add nginx && grep -P a f', ['unknown-option -P alpine']],
    ['FROM alpine\nRUN apk add grep\nFROM alpine\nRUN grep -P a f', ['unknown-option -P alpine']],
    [
      'apt-get update && sed -i 1d f\ncd linux || exit\nbrew install x && sed -z p',
      ['in-place-suffix -i macos', 'unknown-option -z macos,alpine'],
    ],
    ['sed p -n', ['late-option -n macos']],
    [raw`grep '\d' f`, [raw`perl-escape \d gnu`]],
    [
      'grep -lZ --include=x a f',
      ['option-meaning Z macos', 'unknown-option Z alpine', 'unknown-option --include alpine'],
    ],
    [
      raw`awk '/a{2}\s/ { print gensub(/a/, "", 1); match($0, /x/, m) }'`,
      [
        'awk-bound {2} gnu',
        raw`gnu-class \s gnu,macos`,
        'awk-function gensub gnu,macos',
        'awk-extension match gnu,macos,alpine',
      ],
    ],
    [
      'cut --delimiter=: -f1 | head -n -1 | tac',
      [
        'unknown-option --delimiter macos,alpine',
        'invalid-arguments -1 macos',
        'invalid-arguments tac macos',
      ],
    ],
    [raw`re='^\s'; [[ $x =~ $re ]]; [[ $y =~ $re ]]`, [raw`gnu-class \s macos`]],
    ["grep -E '(a'", ['invalid-pattern (']],
    [raw`sed 's/\+/x/'`, [raw`unportable-regex \+ alpine`]],
    ['d=/bin; sed "s/x/$d/"', ['delimiter-in-value $d']],
    [raw`sed "${'$'}{i}d;s/$x\+//"`, [raw`gnu-operator \+ macos`]],
    [raw`sed $options 's/\s\+//'`, [raw`gnu-class \s macos`]],
    ['sed -i "$script" "$file"', ['in-place-suffix -i macos']],
    ["if [[ $OSTYPE == darwin* ]]; then sed -i 's/a/b/' f; fi", ['in-place-suffix -i macos']],
    ['[ "$1" = --version ] && exit\ngrep -P a f || true', ['unknown-option -P macos,alpine']],
    ['grep -q a f || sed -i 1d f', ['in-place-suffix -i macos']],
    ['FROM alpine\nRUN grep -P a f\nFROM debian\nRUN grep -P b f', ['unknown-option -P alpine']],
    [
      raw`[ a =~ b ]${'\n'}[ c =~ d ]${'\n'}sed 's/\s//'`,
      ['single-brackets [', 'single-brackets [', raw`gnu-class \s macos`],
    ],
  ])('%s', (line, expected) => {
    expect(listed(line)).toEqual(expected);
    expect(untranslated(reportOn(line), line, 'nothing')).toEqual([]);
  });

  test('only for the systems that are asked for', () => {
    expect(listed(raw`sed 's/\s//' | grep -P a`, ['alpine'])).toEqual(['unknown-option -P alpine']);
  });

  test('and for those that the file names, whatever is asked for', () => {
    const line = 'FROM debian\nRUN grep -r a\nFROM alpine\nRUN grep -r b && grep b <<< c';
    expect(listed(line, ['macos'])).toEqual(['missing-folder -r alpine', 'bash-syntax <<< alpine']);
    expect(reportOn(line, ['macos']).systems).toEqual(['gnu', 'alpine']);
  });

  test('with each variable as it is written', () => {
    expect(word(faultsIn('sed "0,/^$name/d"')[0].message)).toContain('`0,/^$name/`');
  });

  test('with a value named as the script names it', () => {
    const { skipped } = reportOn('a=$(date)\nb="$a.0"\ngrep "$b" f');
    expect(word(skipped[0].reason)).toContain('`$a`');
  });

  test.each([
    ['#!/bin/sh\ngrep a f\necho "a\nsed -i 1d f\n', ['shell-syntax "'], 'The rest was not checked.'],
    [
      '#!/bin/bash\nfi\nsed -i 1d f\n',
      ['shell-syntax f', 'in-place-suffix -i macos'],
      'This part was not checked.',
    ],
  ])('with the syntax error of %j', (line, expected, ending) => {
    expect(listed(line)).toEqual(expected);
    expect(word(faultsIn(line)[0].message)).toContain(ending);
  });

  test('with the tool that refuses it', () => {
    expect(word(faultsIn("sed '/[[:alpha:]/]/d'")[0].message)).toMatch(
      /^This pattern is rejected by Alpine sed/,
    );
  });

  test('with a line that shows it', () => {
    const [{ example }] = faultsIn(raw`sed 's/x\+/y/'`);
    expect(example.results.map(({ match }) => match)).toEqual([[0, 1], null]);
    expect(word(example.message)).toBe('In the line `x`, GNU sed matches `x`, but macOS sed finds no match.');
    expect(word(faultsIn(raw`sed 's/^\s*\(.*\)/\1/'`)[0].example.message)).toContain('group 1');
    expect(word(faultsIn(raw`sed 's/\s//'`)[0].example.message)).toContain('GNU sed matches the space, but');
  });

  test.each([
    [raw`grep 'a\{,2\}'`, 'grep'],
    [raw`grep -E '(a)\1'`, 'grep'],
    [raw`expr "$a" : 'a\{,2\}'`, 'expr'],
  ])('with each system’s tool named in full: %s', (line, tool) => {
    const [{ message, example }] = faultsIn(line);
    const said = word(message) + word(example?.message ?? '');
    expect(said).toContain(`Alpine ${tool}`);
    expect(said).not.toMatch(new RegExp(`(Alpine|macOS)(?! ${tool})`));
  });

  test('and what was not compared is named', () => {
    const { checked, skipped } = reportOn('grep a f | perl -pe 1 | sed "$script"');
    expect([checked, skipped.map(({ name }) => name)]).toEqual([
      ['grep', 'sed'],
      ['perl', 'sed'],
    ]);
    expect(word(skipped[1].reason)).toBe(
      'The value of `$script` is not known. Only the rest of this call was checked.',
    );
  });
});

test.each([
  raw`sed -n '/\s*a/p'`,
  raw`grep '\s\+a\|b' f | sed -E 's/[[:space:]]+$//' | sort -u`,
  raw`grep -E '^[a-z\.]+|b$' f`,
  "sed -i.bak '$!N;s/a/b/' f",
  'sed "${i}d" | sed "${a},${b}p" | head -n "$n" | cut -d"$d" -f"$f"',
  'sed "${in_place[@]}" -e "s/$a/$b/" f; sed -i $suffix -e p f',
  raw`grep $options '\d' f; grep -E "a{$n}" f`,
  "xargs -I{} grep -E 'a {} b' f",
  raw`gsed -i 's/\s//' f; ggrep -P a f; gawk '{ print gensub(/a/, "", 1) }'`,
  raw`"$SED" -i 's/\s//' f`,
  'sed() { gsed "$@"; }\nsed -i 1d f',
  'gawk --version; awk -W version; sed --version',
  raw`if [ "$(uname)" = Darwin ]; then sed -i '' 1d f; else sed -i 's/\s//' f; fi`,
  "case $OSTYPE in darwin*) sed -i '' 1d f ;; *) sed -i 1d f ;; esac",
  "s=$(uname -s)\nif [ $s = X ]; then sed -i '' 1d f; fi",
  '[ "$(uname)" = Linux ] || exit 1\ngrep -P a f',
  "if sed --version >/dev/null 2>&1; then sed -i 1d f; else sed -i '' 1d f; fi",
  'if echo a | grep -qP a; then ok=1; fi\nif [ -n "$ok" ]; then grep -P b f; fi',
  "sed -i 1d f 2>/dev/null || sed -i '' 1d f",
  'grep -P a f 2>/dev/null || grep -E a f',
  'tac f 2>/dev/null || tail -r f',
  raw`sed -i 's/\s//' f # leftmost disable=gnu-class,in-place-suffix`,
  `awk '/ '"$1"' / { print $1 }'; awk "/$1/ { print }"; awk "{ print \\$1, $2 }"`,
  raw`grep 'motd+shell' f; sed -E '/a[bc]\+?=/d' f`,
  raw`[[ $x =~ '1.3.6' || $x =~ "status (id=5)" ]]`,
  raw`#!/bin/sh${'\n'}grep \^-L f; grep \(LISTEN\) f; grep -E ^[/\.] f`,
  raw`sed "s/<\\/b>//" f; grep "\$x=" f; grep -E "a\$|b" f`,
  'a=$1; shift; b=$1; cat "$a" > "$b"',
  '{ grep -q a f || echo a; } >> f',
  "alias grep='grep -E'",
  `#!/bin/sh\n"exec" python3 "$0"\nmain(1)\n`,
  'FROM alpine\nRUN apk add --no-cache grep coreutils\nRUN grep -P a f | head --lines=1',
  "is_darwin && sed -i '' 1d f; uname | grep -q Linux && grep -P a f; has_cmd apk || sed -i 1d f",
  '[[ -n $a && $OSTYPE == linux* ]] && grep -P a f',
  '#!/bin/zsh\nfor x (a b) echo $x\n',
  "grep -E '^[a-z]+:.*?## ' f",
  'SED=sed\n[ -x /bin/gsed ] && SED=gsed\n$SED -i 1d f',
  'set -e; n=$(grep -c ^processor /proc/cpuinfo)',
  `old=$(sed -i 1d "$tmp" > /dev/null 2>&1 || echo 1)\nif [ "$old" ]; then sed -i '' 1d f; else sed -i 1d f; fi`,
  "# leftmost disable=gnu-class\n# why\nsed -e p \\\n  -e 's/\\s//'",
])('%j has nothing above info', (line) => expect(listed(line)).toEqual([]));

test('a comment silences only its own codes, in its own command', () => {
  const line = "sed 's/\\s\\+//' # leftmost disable=gnu-class\nsed 's/\\w//'";
  expect(listed(line)).toEqual([raw`gnu-operator \+ macos`, raw`gnu-class \w macos`]);
  expect(fixed(line)).toBe("sed 's/\\s\\{1,\\}//' # leftmost disable=gnu-class\nsed 's/[[:alnum:]_]//'");
});

describe('fixes', () => {
  test.each([
    ['sed -i 1d f', 'sed -i.bak 1d f'],
    ["grep -oE '{a'", raw`grep -oE '\{a'`],
    ["grep -oE '{1}a'", "grep -o 'a'"],
    ["sed -ni '' 1p f", 'sed -ni.bak 1p f'],
    [raw`grep '\d' f`, "grep '[0-9]' f"],
    ["grep '[:digit:]' f", "grep '[[:digit:]]' f"],
    [raw`sed "s/$x\|b//"`, 'sed -E "s/$x|b//"'],
    [raw`grep -P '\s' f`, "grep -E '[[:space:]]' f"],
    ['awk "BEGIN { print strtonum(1) }"', 'gawk "BEGIN { print strtonum(1) }"'],
    ['sed "${n}i $text"', 'sed "${n}i\\\\\n$text\n"'],
  ])('%s has one that may change what it does, so Fix all leaves it', (line, expected) => {
    const [fix] = faultsIn(line)[0].fixes;
    expect([applyFix(sourceOf(line), fix).line, fixed(line)]).toEqual([expected, null]);
  });

  test.each([
    [raw`sed -i 's/\s\b\(a\|b\)/\U\0/' f`, raw`sed -E -i 's/[[:space:]]\b(a|b)/\U&/' f`],
    [raw`all:${'\n\t'}sed 's/\s\+$$//' $(F) > $@`, raw`all:${'\n\t'}sed 's/[[:space:]]\{1,\}$$//' $(F) > $@`],
    ["FROM debian\nRUN awk '/a{2}/' f && \\\n  ls", "FROM debian\nRUN awk '/aa/' f && \\\n  ls"],
    ["all:\n\tsed '1a x' f > g", null],
    [
      "jobs:\n  a:\n    steps:\n      - run: |\n          sed '1a x' f\n",
      "jobs:\n  a:\n    steps:\n      - run: |\n          sed '1a\\\n          x\n          ' f\n",
    ],
  ])('Fix all mends what it can of %j', (line, expected) => expect(fixed(line)).toBe(expected));

  test.each([
    [raw`sed 's/^a\s*=\s*//'`, "sed 's/^a[[:space:]]*=[[:space:]]*//'"],
    [raw`sed 's/\w\w\w//'`, "sed 's/[[:alnum:]_][[:alnum:]_][[:alnum:]_]//'"],
    [raw`sed 's/\(a\+b\)\+c\+//'`, raw`sed 's/\(a\{1,\}b\)\{1,\}c\{1,\}//'`],
    [raw`sed 's/a\|b\|c//'`, "sed -E 's/a|b|c//'"],
    ["awk '/(a{2}b){2}/'", "awk '/(aab){2}/'"],
    [raw`grep '\d\d:\d'`, "grep '[0-9][0-9]:[0-9]'"],
    [raw`grep '[\s]a[\s]'`, "grep '[[:space:]]a[[:space:]]'"],
  ])('%s has its problem once, and one fix mends every place that it can', (line, expected) => {
    const mended = faultsIn(line).map(({ fixes }) => applyFix(sourceOf(line), fixes[0]).line);
    expect(mended).toEqual([expected]);
  });

  test('each call of a long script has its own, and they are small', () => {
    const lines = Array.from({ length: 60 }, (_, at) => raw`x=$(sed 's/\s${at}//' f) # ${'-'.repeat(300)}`);
    const sizes = faultsIn(lines.join('\n')).map(({ fixes: [{ edits }] }) => edits[0].text);
    expect(sizes).toEqual(lines.map(() => '[[:space:]]'));
  });
});

test.each([
  raw`grep \.txt a b`,
  'sed s/a/b/ f > f',
  'awk "{print $1}"',
  'x=a/b; sed "s/$x/&/"',
  '[[ $x =~ "a+" ]]',
  'find . -exec grep a {} ;',
  "sed 's/(a)/\\1/'",
  "sed -i 's/a/b/' f",
  "sed -i '' 's/a/b/' f",
  "sed -ie 's/a/b/' f",
  "sed '/a/{p}'",
  "sed 's/a/b'",
  "sed 'w out'",
  'grep -F a',
  'grep -x-y f',
  'grep --nothing a',
  'paste -sd,',
])('the report on %s keeps the page’s notes and their fixes, each once', (line) => {
  for (const system of SYSTEMS) {
    const source = sourceOf(line);
    const { problems } = reportOn(line, SYSTEMS, system);
    const results = problems.flatMap(({ fixes }) => fixes.map((fix) => applyFix(source, fix).line));
    for (const { code, span, fix } of describeCommand(readCommand(source, system)).notes) {
      const told = problems.filter((each) =>
        span ? each.span[0] < span[1] && span[0] < each.span[1] : each.code === code,
      );
      expect(told.length, `${code} on ${system}`).toBeGreaterThan(0);
      if (fix) expect(results).toContain(fix.source.line);
    }
    const said = problems.map(({ message }) => word(message));
    expect(said).toEqual([...new Set(said)]);
  }
});

test.each([
  [`grep -oE '<.*?>' f`, ['lazy-repetition ? gnu,alpine']],
  [`grep -E '<.*?>' f`, []],
  [`grep -E 'a+?b' f`, ['lazy-repetition ? gnu,alpine']],
  [`awk '/^0{3}?7/' f`, ['awk-bound {3} gnu', 'lazy-repetition {3}?']],
])('a lazy repetition in %s is a fault where it changes the output', (line, problems) => {
  expect(listed(line)).toEqual(problems);
});

test('for macOS alone, a lazy repetition in grep is no fault, and its fix for the others keeps the shortest match', () => {
  const line = `grep -oE '<.*?>' f`;
  expect(listed(line, ['macos'], 'macos')).toEqual([]);
  for (const chosen of SYSTEMS) {
    const [{ fixes }] = faultsIn(line, SYSTEMS, chosen);
    expect(applyFix(sourceOf(line), fixes[0]).line).toBe(`grep -oE '<[^>]*>' f`);
  }
});
