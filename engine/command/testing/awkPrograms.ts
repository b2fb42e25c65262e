/** Random awk programs that need only their input and always end, each with an input. */
import fc from 'fast-check';
import { quoteWord } from '../shell/quoting.ts';

/**
 * `<name>` is another production. Alternatives are parted by ` ¦ `, and the first of each never leads back to it.
 * Those with `†` are for gawk, and come up seldom.
 */
const GRAMMAR = String.raw`
program = <rule> ¦ <rule> <rule> ¦ BEGIN { <setting> } <rule> ¦ BEGIN { <setting>; <setting> } <rule> ¦ <rule> END { <statement> } ¦ <rule> <rule> END { print <atom>, <atom> }
rule = { <print> } ¦ { <statement>; <print> } ¦ { <statement>; <statement>; print; <print> } ¦ <test> { <statement> } ¦ <test>; ¦ <test>, <test>; ¦ { <statement> } 1; ¦ { <statement>; print x, y, NF }
setting = FS = <separator> ¦ OFS = <string> ¦ ORS = "|" ¦ RS = <terminator> ¦ x = <constant> ¦ y = <constant> ¦ OFMT = "%.2f" ¦ CONVFMT = "%.3g" ¦ IGNORECASE = 1 ¦ †FPAT = <pattern> ¦ †FIELDWIDTHS = "1 2:2 3"
separator = "," ¦ " " ¦ "\t" ¦ "" ¦ "a" ¦ "." ¦ "|" ¦ "\n" ¦ <pattern>
terminator = "" ¦ "," ¦ "a" ¦ " " ¦ "\n\n" ¦ "[,:]" ¦ "\n+" ¦ "b+|,"
statement = <print> ¦ <update> ¦ <update> ¦ <update> ¦ if (<test>) <statement> ¦ if (<test>) { <statement> } else <statement> ¦ for (i = 1; i <= NF && i < 5; i++) <simple> ¦ { j = 0; while (j++ < 2) { if (<test>) continue; <simple> } } ¦ delete a[<atom>] ¦ delete a ¦ <setting> ¦ <jump>
simple = <print> ¦ <update> ¦ printf "%s.", $i
jump = getline ¦ getline y ¦ if (<test>) exit <digit> ¦ if (<test>) print "!"
update = <target> = <value> ¦ <target> = <atom> ¦ <target> += <sum> ¦ <target> *= <atom> ¦ <target>++ ¦ --<target> ¦ NF = <digit> ¦ sub(<regex>, <replacement>) ¦ y = gsub(<regex>, <replacement>) ¦ gsub(<regex>, <replacement>, <target>) ¦ sub(<regex>, <replacement>, <target>) ¦ x = split(<atom>, a) ¦ x = split($0, a, <separator>) ¦ y = split($0, a, <regex>) ¦ †x = split($0, b, <regex>, a) ¦ †x = patsplit($0, b, <regex>, a) ¦ †match($0, <regex>, a) ¦ †{ split($0, a); asort(a) } ¦ †asorti(a, a, "@ind_num_desc")
print = print (<value>) ¦ print <sum>, <sum> ¦ print <atom> <atom> ¦ print (<test>), (<test>) ¦ printf "<format>|<format>\n", <atom>, <sum> ¦ print a[0], a[1], a[2], a[3] ¦ print NR, NF, $1, $NF, RT
format = %s ¦ %d ¦ %5s ¦ %-4s ¦ %.2s ¦ %03d ¦ %+d ¦ %.2d ¦ %f ¦ %.1f ¦ %7.2f ¦ %.0f ¦ %e ¦ %.1E ¦ %g ¦ %.2g ¦ %#.3g ¦ %x ¦ %o ¦ %u ¦ %-5i ¦ %c
target = x ¦ y ¦ $0 ¦ $1 ¦ $2 ¦ $4 ¦ $NF ¦ a[1] ¦ a[$1]
value = <sum> ¦ <sum> <product> ¦ <test> ¦ <test> ? <sum> : <sum> ¦ <call>
test = <sum> <relation> <sum> ¦ <atom> <relation> <atom> ¦ <slashed> ¦ !<slashed> ¦ <atom> ~ <regex> ¦ <atom> !~ <regex> ¦ <atom> ¦ !<atom> ¦ <test> && <test> ¦ <test> || <test> ¦ (<atom> in a) ¦ NR == <digit>
relation = == ¦ != ¦ < ¦ <= ¦ > ¦ >=
sum = <atom> ¦ <product> ¦ <sum> + <product> ¦ <sum> - <product> ¦ <call>
product = <atom> ¦ <atom> * <atom> ¦ <atom> / 3 ¦ <atom> % 4 ¦ <atom> ^ 2 ¦ (- <atom>) ¦ (<value>) ¦ (<target>++)
call = length(<atom>) ¦ substr(<atom>, <small>) ¦ substr($0, <small>, <small>) ¦ index(<atom>, <string>) ¦ match(<atom>, <regex>) RLENGTH ¦ toupper(<atom>) ¦ int(<sum>) ¦ sprintf("<format>", <atom>) ¦ same(<atom>) ¦ larger(<atom>, <atom>) ¦ length() ¦ †gensub(<regex>, <replacement>, <which>)
which = "g" ¦ 1 ¦ 2 ¦ 3
atom = $1 ¦ $2 ¦ $3 ¦ $0 ¦ $NF ¦ NF ¦ NR ¦ x ¦ y ¦ a[1] ¦ a[$1] ¦ <constant> ¦ <constant>
constant = <digit> ¦ 10 ¦ 2.5 ¦ 0.1 ¦ 1e6 ¦ 65 ¦ <string> ¦ <string>
small = <digit> ¦ -1 ¦ 1.5 ¦ NF ¦ 9
digit = 1 ¦ 0 ¦ 2 ¦ 3
string = "a" ¦ "" ¦ " " ¦ "10" ¦ "9" ¦ "B" ¦ "1e1" ¦ "-" ¦ "3x"
replacement = "X" ¦ "" ¦ "[&]" ¦ "\\&" ¦ "\\\\&" ¦ "&&" ¦ " " ¦ "1" ¦ "\\1" ¦ "\\\\" ¦ $1
regex = <slashed> ¦ <slashed> ¦ <pattern>
slashed = /<ere>/
pattern = "<ere>"
ere = <piece> ¦ <piece><piece> ¦ ^<piece> ¦ <piece>$ ¦ <piece>|<piece> ¦ (<piece>|<piece>)<piece>
piece = a ¦ b* ¦ [0-9]+ ¦ [a-c] ¦ . ¦ [ ]+ ¦ , ¦ [^ ]* ¦ [,:] ¦ 1? ¦ [[:alpha:]]+ ¦ \t ¦ (a)
`;

const PRODUCTIONS = Object.fromEntries(
  GRAMMAR.trim()
    .split('\n')
    .map((line) => [line.split(' ', 1)[0], line.slice(line.indexOf('=') + 2).split(' ¦ ')]),
);

const FUNCTIONS = {
  same: 'function same(v) { return v } ',
  larger: 'function larger(v, w) { return v > w ? v : w } ',
};

const WORDS = 'a b ab A abc Bb 0 1 2 10 9 -1 2.50 1e1 010 +3 .5 3x 0x1A a,b 1:2 a.b'.split(' ');

function expand(name, random, depth = 0) {
  const all = PRODUCTIONS[name];
  let chosen =
    depth > 5 + 4 * /^(ere|piece|format|string|digit|constant|atom)$/.test(name)
      ? all[0]
      : all[random(all.length)];
  if (chosen.startsWith('†')) chosen = random(2) ? chosen.slice(1) : all[0];
  return chosen.replace(/<(\w+)>/g, (_, inner) => expand(inner, random, depth + 1));
}

function inputOf(random) {
  const gap = () => [' ', ' ', ' ', '  ', '\t', ','][random(6)];
  const line = () => Array.from({ length: random(5) }, () => WORDS[random(WORDS.length)] + gap()).join('');
  const lines = Array.from({ length: 1 + random(4) }, () =>
    random(5) ? line().slice(0, -1) : gap() + line(),
  );
  return lines.join(random(20) ? '\n' : '\r\n') + (random(8) ? '\n' : '');
}

export const awkCases = fc.infiniteStream(fc.noBias(fc.nat())).map((numbers) => {
  const random = (count) => numbers.next().value % count;
  const program = expand('program', random);
  const used = Object.keys(FUNCTIONS).filter((name) => program.includes(`${name}(`));
  return {
    command: `awk ${quoteWord(used.map((name) => FUNCTIONS[name]).join('') + program)}`,
    input: inputOf(random),
  };
});
