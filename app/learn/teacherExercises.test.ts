/** Exercises as teachers set them, with a few lines and no description. The answers and their labels are model-written. */
import { describe, expect, test } from 'vitest';
import { faultOf } from './testing/grading.ts';

const r = String.raw;

describe.each([
  {
    solution: 'sort -k2,2n | tail -n 1',
    text: 'a.txt 120\nb.txt 870\nc.txt 455',
    right: ['sort -n -k2 | tail -1', "sort -k2n | sed -n '$p'"],
    wrong: ['sort -k2 | tail -1', 'sed -n 2p', 'grep 8'],
  },
  {
    solution: "awk -F, '$3 > 50000 { print $1 }'",
    text: 'Ann,sales,52000\nBob,it,48000\nCy,sales,61000\nDi,it,39000',
    right: ["awk -F, '$3 >= 50001' | cut -d, -f1"],
    wrong: ["grep ',[5-9]' | cut -d, -f1", 'grep sales | cut -d, -f1', "awk -F, '$3 >= 50000 { print $1 }'"],
  },
  {
    solution: 'grep sales | cut -d, -f1',
    text: 'ann,sales,52\nbob,it,48\ncy,sales,61\ndi,it,39',
    right: [`awk -F, '$2 == "sales" { print $1 }'`, "sed -n 's/,sales,.*//p'"],
    wrong: ['grep -v ,it, | cut -d, -f1', "awk -F, '$3 > 50 { print $1 }'"],
  },
  {
    solution: 'grep -c 404',
    text: 'GET /home 200 512\nGET /old 404 87\nPOST /login 302 0\nGET /gone 404 91',
    right: ["awk '$3 == 404' | wc -l", "grep -c ' 404 '"],
    wrong: ["grep -c ' 4'", "awk '$3 >= 400' | wc -l", "grep -cE 'old|gone'"],
  },
  {
    solution: "awk '$3 >= 500 { print $2 }'",
    text: 'GET /a 200\nPUT /b 503\nGET /c 404\nPOST /d 500',
    right: ["grep ' 5[0-9][0-9]$' | cut -d' ' -f2"],
    wrong: ["grep ' P\\|^P' | cut -d' ' -f2", "grep -E '50[03]' | cut -d' ' -f2"],
  },
  {
    solution: "grep '^09:'",
    text: '08:55 ann in\n09:05 bob in\n09:40 ann out\n10:15 bob out',
    right: ['grep ^09', "awk -F: '$1 == 9'", `awk '$1 >= "09:00" && $1 < "10:00"'`],
    wrong: ['grep 09', "grep '9:'", 'sed -n 2,3p'],
  },
  {
    solution: 'sort -t- -k1,1n -k2,2n -k3,3n | head -n 1',
    text: '2026-03-09\n2025-12-24\n2026-01-15',
    right: ['sort | head -1', 'sort -r | tail -1'],
    wrong: ['grep 2025', 'sort -t- -k2r | head -1'],
  },
  {
    solution: 'sort -n',
    text: '0042 bolt\n0007 nut\n0130 screw',
    right: ['sort', 'sort -k1,1n'],
    wrong: ['sort -un', 'sort -k1.3,1.4 | sort -s -k1.2,1.2'],
  },
  {
    solution: "awk '{ s += $2 } END { print s }'",
    text: 'pens 12\nink 30\npads 25',
    right: ["cut -d' ' -f2 | awk '{ t = t + $1 } END { print t }'"],
    wrong: [
      "head -3 | awk '{ s += $2 } END { print s }'",
      "grep -o '..$' | awk '{ s += $1 } END { print s }'",
    ],
  },
  {
    solution: "awk '$2 < 5 { print $1 }'",
    text: 'tea 3.50\ncake 6.25\nmilk 1.20',
    right: [r`grep ' [0-4]\.' | cut -d' ' -f1`],
    wrong: ["grep ' [0-4]' | cut -d' ' -f1", "awk '$2 <= 4 { print $1 }'"],
  },
  {
    solution: "cut -d' ' -f1 | sort -u",
    text: '10.0.0.1 GET /a\n10.0.0.7 GET /b\n10.0.0.1 POST /c',
    right: ["awk '{ print $1 }' | sort | uniq", "grep -oE '^[0-9.]+' | sort -u"],
    wrong: ['cut -c1-8 | sort -u', "head -2 | cut -d' ' -f1"],
  },
  {
    solution: "grep -E 'ERROR|FATAL'",
    text: '2026-03-09 10:00:01 ERROR disk is full\n2026-03-09 10:00:05 INFO started\n2026-03-10 08:12:44 WARN fan slow',
    right: [`awk '$3 == "ERROR" || $3 == "FATAL"'`, 'grep -w -e ERROR -e FATAL'],
    wrong: ['grep ERROR', "grep -vE 'INFO|WARN'"],
  },
  {
    solution: "sed 's/cat/dog/g'",
    text: 'the cat sat\nmy cat saw a bird\nno pets here',
    right: [`awk '{ gsub(/cat/, "dog"); print }'`],
    wrong: ["sed 's/cat/dog/'", "sed 's/ cat / dog /g'"],
  },
  {
    solution: "awk -F: '$3 >= 1000 { print $1 }'",
    text: 'root:x:0:0:/root\nann:x:1000:1000:/home/ann\nbin:x:2:2:/bin\nbob:x:1001:1001:/home/bob',
    right: ["grep -E '^[^:]*:x:[0-9]{4,}:' | cut -d: -f1"],
    wrong: ['grep home | cut -d: -f1', 'grep :100 | cut -d: -f1', "awk -F: '$4 >= 1000 { print $1 }'"],
  },
  {
    solution: 'grep -w art',
    text: 'modern art\na fresh start\nart class\nthe party',
    right: ["grep -E '(^| )art( |$)'", r`grep '\<art\>'`],
    wrong: ["grep -E '^art| art'", "grep -vE 'start|party'"],
  },
  {
    solution: 'grep -w cat',
    text: 'the cat sat\nmy dog ran\na cat and a bird',
    right: ["grep -E '(^| )cat( |$)'"],
    wrong: ['grep cat'],
  },
  {
    solution: `awk '$1 == "ann"'`,
    text: 'ann 25\nbob 90\ncy 12\nann 7',
    right: ["grep '^ann '"],
    wrong: ['grep ann', "grep '^ann'"],
  },
])('$solution', ({ solution, text, right, wrong }) => {
  const exercise = { kind: 'command', file: 'f', solution, lines: text.split('\n') };
  test.each(right)('passes %s', (answer) => expect(faultOf(exercise, answer)).toBeNull());
  test.each(wrong)('fails %s', (answer) => expect(faultOf(exercise, answer)?.kind).toBe('printed'));
});
