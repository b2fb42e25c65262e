import fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../engine/testing/arbitraries.ts';
import CHINESE from '../../locales/zh-Hans/app.dialogs.json';
import { visible } from '../../words/visible.ts';
import { BLANK_WORK, lineWork, toOpenWork } from '../../work/work.ts';
import { Analysis } from '../../worker/analysis/analysis.ts';
import { Job } from '../../worker/jobs/job.ts';
import { Runs } from '../../worker/jobs/runs.ts';
import { isFinal, queryFor, withResults } from './outcome.ts';
import { blockText, codeSpan, prose } from './syntax.ts';
import { markdownOf, workInView } from './write.ts';

const URL = 'https://example.org/a(b/#v=1&p=a*b*&note=_c_';

/** Runs the worker's own jobs, and keeps every outcome on the way. */
async function outcomesOf(work) {
  const outcomes = [{}];
  const [analysis, known] = [new Analysis(queryFor(work, {}), String(work.subject), null), new Runs()];
  const post = ({ findings }) => findings && outcomes.push(withResults(outcomes.at(-1), findings));
  for (let round = work.command === null ? 1 : 2; round > 0; round--)
    await new Job(analysis, known, queryFor(work, outcomes.at(-1)), post).run();
  return outcomes;
}

/** The page stops at the first outcome that is final, so that one must say all that the last does. */
async function written(fields) {
  const work = workInView(toOpenWork({ ...lineWork('', ''), ...fields }));
  const outcomes = await outcomesOf(work);
  const text = markdownOf(
    work,
    outcomes.find((outcome) => isFinal(work, outcome)),
    URL,
  );
  expect(text).toBe(markdownOf(work, outcomes.at(-1), URL));
  return text;
}

const numbered = (count, line) => Array.from({ length: count }, (_, i) => `${line(i + 1)}\n`).join('');

test('a pattern is written with its options, input, matches, result, tests and link', async () => {
  const tests = [
    { text: 'a1', mustMatch: true },
    { text: 'b2', mustMatch: false },
  ];
  const work = lineWork('[a-z]([0-9])(x)?', 'A1\nno\n', { ignoreCase: true });
  expect(await written({ ...work, title: 'Why?', note: 'Look\nhere', replacement: '<\\1>', tests }))
    .toBe(`### Why?

> Look${'  '}
> here

**Pattern** (POSIX ERE, ignore case, line by line)

\`\`\`text
[a-z]([0-9])(x)?
\`\`\`

**Input**

\`\`\`text
A1
no
\`\`\`

**Matches**

- Line 1: \`A1\` (group 1: \`1\`, group 2: unset)

**Replacement** (every match)

\`\`\`text
<\\1>
\`\`\`

**Output**

\`\`\`text
<1>
no
\`\`\`

**Result:** 1 match. 1 line has no match.

**Tests:** 1 of 2 passes.

- The line \`b2\` must not match, but it does.

[Open it in Leftmost](https://example.org/a%28b/#v=1&p=a*b*&note=_c_)
`);
});

test('of a long subject it shows the line in hand, and lines with and without a match', async () => {
  const subject = numbered(400, (n) => (n % 50 === 0 ? `error ${n}` : `ok ${n}`));
  const text = await written({ pattern: 'error', subject, focus: { kind: 'match', index: 6 } });
  expect(text).toContain('**Input** (lines 1, 50, 100, 150, 200 and 350 of 400)');
  expect(text).toContain('**Some of the matches**\n\n- Line 50: `error`');
  expect(text).toContain('**Result:** 8 matches. 392 lines have no match.');
});

test.each([
  [{ pattern: 'a(' }, '**Result:** The pattern is not valid.'],
  [{ pattern: 'z', subject: 'a' }, '**Result:** No match.'],
  [{ pattern: 'a' }, '**Input:** none'],
  [{ pattern: 'a', subject: 'a\r\n' }, 'written by name, as in ‹CR›._\n\n```text\na‹CR›\n'],
  [
    { command: 'grep a | sort', subject: 'ba\nx\naa\n' },
    'aa\nba\n```\n\n**Result** (simulated for GNU): 2 lines, exit status 0.',
  ],
  [{ command: 'grep a | sort', subject: 'ba\n' }, '- grep and sort: same on macOS and Alpine.'],
  [{ command: 'grep z', subject: 'a\n', system: 'macos' }, '(simulated for macOS): 0 lines, exit status 1.'],
  [{ command: "grep -P '\\d'", subject: '1\n' }, /\*\*Portability\*\*\n\n- .*macOS/],
  [{ command: "sed 's/a/\\U&/'", subject: 'a\n' }, /Output line 1 on \w+: `Ua` instead of `A`/],
  [{ command: 'grep a | jq .', subject: 'a\n' }, 'This is not the final output. Leftmost does not run `jq`.'],
  [{ command: "grep -E 'a('", subject: 'a\n' }, 'The command fails.'],
  [{ command: 'ls' }, 'Leftmost cannot run any tool in this command'],
  [
    { command: 'grep "$x"', variables: { x: 'a', old: 'b' }, subject: 'a\n' },
    '- `$x` contains `a`\n\n**Input**',
  ],
  [
    { command: 'grep a f\ngrep b f', regex: 1, subject: 'a\nb\n' },
    /text\nb\n```\n\n.*Only `grep b f` was run/,
  ],
  [
    { command: 'grep 0$', subject: numbered(400, String) },
    /lines 1, 2, 10, 20, 30 and 40 of 400[^]*the first 10 of 40 lines/,
  ],
])('%j says %s', async (fields, words) => {
  expect(await written(fields)).toMatch(words);
});

test('a system that a problem names is not called the same', async () => {
  expect(await written({ command: "sed -i 's/a/b/' f", subject: 'a\n' })).not.toMatch(/same on.*macOS/);
});

test.each([{ pattern: 'a' }, { command: 'grep a' }])(
  '%j gets no verdict before its run has ended',
  async (fields) => {
    const work = toOpenWork({ ...lineWork('', 'a\n'.repeat(100_000)), ...fields });
    const early = (await outcomesOf(work)).filter(({ tally, printed }) =>
      fields.command ? !printed : tally?.state !== 'done',
    );
    expect(early.length).toBeGreaterThan(1);
    for (const outcome of early) expect(markdownOf(work, outcome, null)).toMatch(/Result.*had not finished/);
  },
);

describe.each([
  ['CommonMark', {}],
  ['GitHub', { extensions: [gfm()], htmlExtensions: [gfmHtml()] }],
])('read as %s', (_, flavour) => {
  const render = (markdown) => micromark(markdown, { ...flavour, allowDangerousHtml: true });
  const asHtml = (text) =>
    text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');
  const PIECES = [
    ...'`|[]()<>\\*_~#$&!-+=:.@"\' \n\n\t\r\0aé1',
    ...[
      '```',
      '~~~',
      '    ',
      '---',
      '1. ',
      '- [ ] ',
      '<b>',
      '</pre>',
      '<!--',
      '&amp;',
      '[^1]',
      '[a]: b',
      '![a](b)',
    ],
    ...['|-|', 'www.a.org', 'http://a.org/_b_', 'a@b.org', 'mailto:a@b.org'],
  ];
  const text = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 8 });

  test('code within a line stays as it is', () => {
    fc.assert(
      fc.property(text, (code) => {
        expect(render(`- a ${codeSpan(code)} b`)).toBe(
          `<ul>\n<li>a <code>${asHtml(visible(code))}</code> b</li>\n</ul>`,
        );
      }),
      runs(300),
    );
  });

  test('a Chinese caption is bold, though no space follows it', () => {
    const captions = Object.values(CHINESE).filter((text) => text.includes('**'));
    expect(captions.length).toBeGreaterThan(0);
    for (const caption of captions)
      expect(render(caption.replace(/\{\d\}/g, '字'))).toMatch(/^<p><strong>[^*]*$/);
  });

  test('a message makes no markup but code', () => {
    fc.assert(
      fc.property(text, (slot) => {
        const html = render(`- ${prose(`A ${slot} b \`${slot}\`.`)}`);
        expect(html.replace(/<\/?code>/g, '')).toMatch(/^<ul>\n<li>[^<]*<\/li>\n<\/ul>$/);
      }),
      runs(300),
    );
  });

  test('the title, the note, the pattern or command, the input and the matches stay text', () => {
    const fields = fc.record({
      title: text,
      note: text,
      pattern: text,
      subject: text,
      command: fc.option(text, { freq: 2 }),
    });
    const wordsOf = (plain) => plain.replace(/[\s\0]+/g, ' ').trim();
    fc.assert(
      fc.property(fields, (given) => {
        const { title, note, pattern, subject, command } = given;
        const work = toOpenWork({ ...BLANK_WORK, ...given });
        const html = render(markdownOf(work, { rows: { rows: [[[0, subject.length]]] } }, URL));
        const inside = (tag) => new RegExp(`<${tag}>(.*)</${tag}>`, 's').exec(html)?.[1] ?? '';
        expect(wordsOf(inside('h3'))).toBe(wordsOf(asHtml(title)));
        expect(wordsOf(inside('blockquote').replace(/<\/?p>|<br \/>/g, ''))).toBe(wordsOf(asHtml(note)));

        const blocks = [...html.matchAll(/<pre><code[^>]*>(.*?)<\/code><\/pre>/gs)].map(([, block]) => block);
        expect(blocks[0]).toBe(`${asHtml(blockText(command?.replace(/\n+$/, '') ?? pattern))}\n`);
        if (work.subject.lines <= 8)
          expect(blocks[1]).toBe(`${asHtml(blockText(subject.replace(/\n$/, '')))}\n`);
        if (command === null && subject.length <= 80)
          expect(inside('li')).toBe(`Line 1: <code>${asHtml(visible(subject))}</code>`);
        expect(html.match(/<a .*/g)).toEqual([
          `<a href="${asHtml(URL.replace('(', '%28'))}">Open it in Leftmost</a></p>`,
        ]);
        expect(html).not.toMatch(/<(?!\/?(h3|blockquote|p|br|strong|em|pre|code|ul|li|a)\b)/);
      }),
      runs(400),
    );
  });
});

test.each(['sort | uniq -c', 'wc'])('the padding of %s is told once', async (command) => {
  const bullets = (await written({ command, subject: 'a\na\n' })).match(/^- .*/gm);
  expect(bullets).toEqual([expect.stringContaining('except for padding on macOS')]);
});

describe('a line in the debugger', () => {
  const debugged = { line: 0, focus: BLANK_WORK.focus, step: null };
  const tests = [{ text: 'a7', mustMatch: true }];

  test('takes the place of a pattern’s input', async () => {
    const text = await written({ pattern: 'a.', subject: 'a1\na2\n', tests, debugged });
    expect(text).toMatch(/debugger\*\* \(it must match\)\n\n```text\na7\n.*Line 1: `a7`.*1 match\./s);
    expect(text).not.toContain('a1');
  });

  test('comes before a command’s input, and stands alone if there is none', async () => {
    const work = { command: 'grep a', tests, debugged };
    expect(await written({ ...work, subject: 'a1\n' })).toMatch(/debugger.*a7.*Input.*a1/s);
    expect(await written(work)).toMatch(/a7\n```\n\n\[Open it/);
  });
});
