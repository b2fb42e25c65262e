/** Seeded calls of the filters, with inputs that suit each. Many are wrong on purpose. */
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { runCommand } from '../index.ts';
import { isAscii } from '../pipeline/bytes.ts';
import { SYSTEMS } from '../pipeline/quirks.ts';
import { runReal } from './realTools.ts';

const raw = String.raw;
const oneOf = (words) => fc.constantFrom(...words.split(/\s+/).map((word) => word.replaceAll('·', ' ')));
const some = (item, minLength, maxLength, joiner = ' ') =>
  fc.array(item, { minLength, maxLength }).map((items) => items.join(joiner));
const inTurn = (joiner, ...parts) => fc.tuple(...parts).map((texts) => texts.join(joiner));
const mostly = (usual, rare, weight = 9) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
const maybe = (item) => fc.oneof(fc.constant(''), item);
const options = (usual, rare, most = 3) => some(mostly(oneOf(usual), oneOf(rare)), 0, most);
/** `f` is a file that holds the input. */
const FILE = mostly(fc.constant(''), oneOf('f f -'), 4);

function textOf(word, gaps, most = 7) {
  const gap = fc.constantFrom(...gaps);
  const line = mostly(
    inTurn('', mostly(fc.constant(''), gap, 4), word, some(inTurn('', gap, word), 0, 3, '')),
    maybe(gap),
  );
  const lines = fc.array(fc.tuple(line, fc.constantFrom(1, 1, 1, 2, 3)), { maxLength: most });
  return fc.tuple(lines, mostly(fc.constant(true), fc.constant(false), 4)).map(([all, isEnded]) => {
    const text = all.map(([each, count]) => `${each}\n`.repeat(count)).join('');
    return isEnded ? text : text.slice(0, -1);
  });
}

const ODD = fc.constantFrom(
  '',
  'é',
  'Éa',
  '日本',
  'à',
  '😀',
  '\r',
  '\x01',
  '\x7f',
  '\0',
  '\f',
  '\u00a0',
  '\\',
);
const WORD = mostly(oneOf('a b ab A B Ab abc hello x1 10 2 a-b [z] a.b_'), ODD, 25);
const TEXT = textOf(WORD, [' ', ' ', '  ', '\t', ':', ':', ',']);
const NUMBER =
  oneOf(`0 -0 1 2 10 02 -1 -10 1.5 1.50 .5 -.5 1. +3 1e2 0x1f 1,000 2K 1k 3M 1m 1.5G -2K 0K 1024 inf nan
  12345678901234567890 12345678901234567891 0.0000001 jan Feb MARCH dec`);
const VERSION = some(oneOf('1 2 9 10 0 00 01 . . . - ~ a b Z rc .tar .gz _'), 1, 5, '');
const SORT_TEXT = fc.oneof(
  TEXT,
  textOf(mostly(NUMBER, WORD, 4), [' ', ' ', '  ', '\t', ':'], 9),
  textOf(VERSION, [' ', ':'], 9),
);

const POSITION = inTurn(
  '',
  mostly(oneOf('1 2 2 3'), oneOf('0 9 x'), 30),
  mostly(fc.constant(''), oneOf('.1 .2 .3 .0'), 4),
  maybe(some(oneOf('n n r r b f h g V M d i'), 1, 2, '')),
);
const KEY = inTurn('', oneOf('-k -k· --key='), some(POSITION, 1, 2, ','));
const SORT_OPTION = mostly(
  fc.oneof(KEY, oneOf(`-n -r -u -f -h -V -g -M -b -s -d -i -rn -nu -t: -t: -t'·' -t.`)),
  oneOf(
    raw`-c -C -z -t- -t'\t' -t$'\t' -t:: -t·'' -té -x --reverse --sort=numeric --check -S1M -T. --parallel=2`,
  ),
);

const LIST = some(
  mostly(oneOf('1 2 3 4 9 1-2 2-3 2- 3- -2 4-9 1-'), oneOf("0 - 3-1 2-1 x 0-2 -0 1-2-3 '' '1·3' 02"), 15),
  1,
  3,
  ',',
);
const SET = some(
  mostly(
    oneOf(
      raw`a b l x A 1 · : a-z A-Z a-c 0-9 \n \t [:lower:] [:upper:] [:digit:] [:space:] [:alpha:] [:punct:] [a-z] _`,
    ),
    oneOf(raw`- [ ] * z-a \\ \ \d \- \e \x41 \101 \0 \12 \r \200-\377 \400 é à-é [x*] [y*2] [\n*] [=a=] [:foo:] [:print:]
      [:alnum:] [:blank:] [:cntrl:] [:xdigit:] [:graph:] [: :] [*] [a*b]`),
    3,
  ),
  1,
  3,
  '',
).map((set) => `'${set}'`);
const COUNT = '-2 -0 -n1 -n·2 -n0 -n·-1 -n+2 -n·+1 -n+0 -n·99 -c3 -c·-2 -c+3 -c0';
const ODD_COUNT =
  '-q -v -x --·f -n -n·x -n·02 -n·1k -c1K -c+1k -c1M -v -v -n1.5 --lines=1 --by=2 -r -r -3c -2·-q';
const ITEM = mostly(
  oneOf('a b cd e.txt 1 {}'),
  oneOf(raw`'a·b' "c·d" '' it's a\·b \" -n -e é x\c "a"b'c'`),
  5,
);
const INTEGER = mostly(
  oneOf('1 2 3 5 10 12 0 -1 -3 01 007'),
  oneOf('0.5 0.1 0.3 1.0 2.50 1.25 -0.5 -0.1 x 1e1'),
  4,
);

const CALLS = {
  sort: [inTurn(' ', some(SORT_OPTION, 0, 3), FILE), SORT_TEXT],
  uniq: [
    inTurn(
      ' ',
      options(
        '-c -c -d -u -i -f1 -f·2 -s1 -s·3 -w1 -w2 -D',
        '-z -1 -fx -w0 --group --group --count --all-repeated=separate --all-repeated=prepend -x',
      ),
      FILE,
    ),
    TEXT,
  ],
  cut: [
    inTurn(
      ' ',
      fc.oneof(inTurn('', oneOf(`-f -d:·-f -d:·-f -d'·'·-f -sd:·-f -c -c -b`), LIST)),
      mostly(
        fc.constant(''),
        oneOf(
          raw`-s -n -w -z -f1 -d, -d·'' -d:: -d'\t' -dé --complement --complement --output-delimiter=+ --output-delimiter=-- -O+`,
        ),
        2,
      ),
      FILE,
    ),
    TEXT,
  ],
  tr: [
    fc.oneof(
      inTurn(' ', oneOf('· · · -s -c -cs -ds -t -C'), SET, mostly(SET, oneOf("'' · a·b"))),
      inTurn(' ', oneOf('-d -s -cd -cs'), SET),
    ),
    TEXT,
  ],
  head: [inTurn(' ', options(COUNT, ODD_COUNT, 2), FILE), TEXT],
  tail: [
    inTurn(' ', mostly(maybe(oneOf(`${COUNT} +3 -r -r·-n2`)), options(COUNT, ODD_COUNT), 2), FILE),
    TEXT,
  ],
  wc: [inTurn(' ', options('-l -w -c -m -L -lw', '--lines --chars -x'), oneOf('f <f -·<f')), TEXT],
  'cat f | wc': [options('-l -w -c -m -L', '- --words'), TEXT],
  tac: [inTurn(' ', options('· ·', '-x -b -s: -s: -s,', 1), FILE), TEXT],
  rev: [FILE, TEXT],
  nl: [
    inTurn(
      ' ',
      options(
        `-ba -bt -bn -w2 -w·1 -s: -s'.·' -v0 -v·99 -i5 -nln -n·rz`,
        "-p -w0 -bx -nx -s·'' -sé -v-1 -wx --number-width=3",
      ),
      FILE,
    ),
    TEXT,
  ],
  paste: [
    inTurn(
      ' ',
      options(raw`-s -s -d, -d'·' -d':;' -d',\n' -d'\0' -d'\t'`, raw`-d·'' -d'\' -d'\\' -dé --serial -x`, 2),
      oneOf('· - - -·- -·-·- f'),
    ),
    TEXT,
  ],
  cat: [inTurn(' ', options('-n -b -s -v -e -t -A -E -T -u', '--number -x'), FILE), TEXT],
  tee: [inTurn(' ', options('-a -i', '-p -x --append', 1), oneOf('· out /dev/null')), TEXT],
  column: [
    inTurn(' ', oneOf('-t'), options(`-s: -s, -s':,' -s$'\\t' -s'·'`, "-o'|' -o'·|·' --table", 2), FILE),
    TEXT,
  ],
  seq: [
    inTurn(
      ' ',
      options(`-w -w -s, -s'·' -f%03g -f'n%g.' -f%.2f`, raw`-s·'' -s'\n' -f%d -f%5g -f%.0f -- -x`, 2),
      some(INTEGER, 1, 3),
    ),
    fc.constant(''),
  ],
  xargs: [
    inTurn(
      ' ',
      options(
        raw`-n1 -n·2 -L1 -L·2 -I{} -I{} -0 -d'\n' -d, -r`,
        '-i -n0 -t --null -Ix -n1·-I{} -n1·-I{} --max-args=3',
        2,
      ),
      oneOf(`· echo echo·x echo·'<{}>' echo·{}·{}.bak echo·-n`),
    ),
    textOf(mostly(ITEM, ODD, 25), [' ', ' ', '  ', '\t', ','], 4),
  ],
};

export const FILTER_NAMES = Object.keys(CALLS);

export function filterCalls(name, numRuns, seed = 1) {
  const locale = mostly(fc.constant(''), fc.constant(name.includes('|') ? '' : 'LC_ALL=C '));
  return fc
    .sample(fc.tuple(locale, ...CALLS[name]), { seed, numRuns })
    .map(([before, words, input]) => ({ command: `${before}${name} ${words.trim()}`.trim(), input }));
}

/** What the real tools print, with the input also in the file `f`. */
export function runRealFilters(cases, system) {
  const results = runReal(
    cases.map(({ command, input }) => ({ command: `/bin/cat >f; exec <f; ${command}`, input })),
    system,
  );
  // Apple's tools, built on Linux, have glibc's `C`, in which a byte outside ASCII is no character.
  const isForeign = ({ command, input }) => command.startsWith('LC_ALL') && !isAscii(command + input);
  return results.map((result, at) =>
    system === 'macos' && isForeign(cases[at]) ? { unrecorded: true } : result,
  );
}

/** The calls for which we give an answer, and those of them for which the real tools give another. */
export function besideRealFilters(cases, system) {
  const known = cases.flatMap((each) => {
    const ours = runCommand(each.command, each.input, system);
    return 'unknown' in ours ? [] : [{ ...each, ours }];
  });
  const results = runRealFilters(known, system);
  const wrong = known
    .map((each, at) => ({ ...each, real: results[at] }))
    .filter(({ real }) => !real.unrecorded)
    .filter(({ ours, real }) =>
      real.error ? !('error' in ours) : ours.output !== real.output || ours.status !== real.status,
    );
  return { known, wrong };
}

/** The cases of `recordings/generated-filters.jsonl`. A system is left out where it prints what GNU does. */
export function recordedFilters() {
  const cases = FILTER_NAMES.flatMap((name) =>
    filterCalls(name, /sort|cut|tr|xargs/.test(name) ? 80 : 25, 2),
  );
  const [gnu, macos, alpine] = SYSTEMS.map((system) => runRealFilters(cases, system));
  const unlike = (result, at) => (isDeepStrictEqual(result, gnu[at]) ? undefined : result);
  return cases.map((each, at) => ({
    ...each,
    gnu: gnu[at],
    macos: unlike(macos[at], at),
    alpine: unlike(alpine[at], at),
  }));
}
