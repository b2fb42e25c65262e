/** Where the same command gives different results. */
import { msg } from '../../../engine/message.ts';
import type { Lesson } from './types.ts';
import { ANY_TEXT, r } from './writing.ts';

export const SYSTEMS: Lesson[] = [
  {
    id: 'systems',
    title: msg`Linux and macOS`,
    introduces: ['systems'],
    text: [
      msg`Most Linux systems have GNU grep and sed. macOS has different versions, and so does Alpine, which many containers use. All these versions agree on most of POSIX, but each adds its own extensions. When a tool lacks an extension, it rarely reports an error: the pattern just matches something else.`,
      msg(
        'GNU supports `\\s`, `\\w` and `\\b`, and in a BRE also `\\+`, `\\?` and `\\|`. macOS sed supports none of these, and POSIX 2024 lets each tool decide what the last three mean. macOS grep supports `\\d`, but GNU grep does not. Bracket expressions, character classes and `-E` work everywhere. POSIX 2024 also defines `-E` for sed.',
      ),
      msg(
        "The option that edits a file in place also differs: GNU needs `sed -i`, and macOS needs `sed -i ''`. With a suffix for the backup file, `sed -i.bak` works on both systems.",
      ),
      msg`The switch beside the command chooses the system. The line under the command says whether the other systems would print the same output for this subject. If they would not, that line names the cause, and offers Make portable when that fix can help. In this lesson, your answers must work on all three systems.`,
    ],
    example: {
      command: r`sed 's/o\+/0/' words`,
      lines: ['good', 'gold'],
      prints: ['g0d', 'g0ld'],
      look: msg(
        'This is the output of GNU sed. Switch the system to macOS. There `\\+` is an ordinary plus sign, so nothing matches, and sed prints both words unchanged.',
      ),
      sight: 'output',
    },
    exercises: [
      {
        kind: 'command',
        id: 'portable-digits',
        title: msg`Written on a Mac`,
        task: msg`On a Mac, this command prints the lines that have three digits in a row. Make it print those lines on all three systems.`,
        start: r`grep -E '\d{3}' rooms.txt`,
        isPortable: true,
        file: 'rooms.txt',
        lines: ['room 101', 'room 12', 'odddity'],
        prints: ['room 101'],
        inputs: ANY_TEXT,
        hint: msg('GNU grep reads `\\d` as the letter d.'),
        solution: "grep -E '[0-9]{3}' rooms.txt",
      },
      {
        kind: 'command',
        id: 'portable-bar',
        title: msg`Written on Linux`,
        task: msg(
          'On Linux, this command deletes the lines that begin with `DEBUG` or `TRACE`. Make it delete those lines on all three systems.',
        ),
        start: r`sed '/^DEBUG\|^TRACE/d' app.log`,
        isPortable: true,
        file: 'app.log',
        lines: ['DEBUG x', 'INFO no TRACE', 'TRACE y', 'WARN z'],
        prints: ['INFO no TRACE', 'WARN z'],
        inputs: ANY_TEXT,
        hint: msg`A POSIX BRE has no alternation. Use an ERE, or two sed commands.`,
        solution: "sed -E '/^(DEBUG|TRACE)/d' app.log",
      },
      {
        kind: 'command',
        id: 'portable-trim',
        title: msg`Damage without an error`,
        task: msg`On Linux, this command removes the spaces and tabs at the end of each line. On a Mac, it reports no error, but it damages the text. Make it work on all three systems.`,
        start: r`sed -E 's/\s+$//' list.txt`,
        isPortable: true,
        file: 'list.txt',
        lines: ['two pears  ', 'a glass', 'figs\t'],
        prints: ['two pears', 'a glass', 'figs'],
        inputs: ANY_TEXT,
        hint: msg('macOS sed reads `\\s` as the letter s. A character class works everywhere.'),
        solution: "sed -E 's/[[:blank:]]+$//' list.txt",
      },
      {
        kind: 'command',
        id: 'portable-word',
        title: msg`A word without anchors`,
        task: msg(
          'On Linux, this command replaces the first whole word `cat` in each line with `dog`. No word anchor works in sed on all three systems, so find another way.',
        ),
        start: r`sed 's/\bcat\b/dog/' pets.txt`,
        isPortable: true,
        file: 'pets.txt',
        lines: ['cat', 'a bobcat, a cat.', 'catalog'],
        prints: ['dog', 'a bobcat, a dog.', 'catalog'],
        inputs: ANY_TEXT,
        hint: msg`Before the word, there is either the start of the line or a character that is not part of a word. Capture that, and do the same after the word. Insert both groups in the replacement.`,
        solution: r`sed -E 's/(^|[^[:alnum:]_])cat([^[:alnum:]_]|$)/\1dog\2/' pets.txt`,
      },
    ],
  },
];
