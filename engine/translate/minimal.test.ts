import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Program } from '../automata/program.ts';
import { parse } from '../syntax/parse.ts';
import { minimalPatterns, runs, subjects } from '../testing/arbitraries.ts';
import { allMatches, matchedTexts, settingsOf } from '../testing/run.ts';
import { hasGnuTools, run, runC } from '../testing/system.ts';
import { worded } from '../testing/words.ts';
import { columnSnippets } from './column.ts';
import { convert } from './convert.ts';
import { minimalsIn, withoutMinimal } from './minimal.ts';
import { portablePattern } from './portable.ts';
import { snippet } from './snippets.ts';

const LAZY = { dialect: 'posix2024', lines: true };
const settingsWith = (options) => ({ ...settingsOf({ ...LAZY, ...options }), ...options });

function rewritten(pattern, options) {
  const settings = settingsWith(options);
  return withoutMinimal(parse(pattern, settings), settings).pattern;
}

test.each([
  ['<.*?>', '<[^>]*>'],
  ['"(.+?)"', '"(.[^"]*)"'],
  ['(.*?),(.*?);', '([^,]*),([^;]*);'],
  ['a.{2,5}?[,;]', 'a.{2}[^,;]{0,3}[,;]'],
  ['[^ ]*?(,|$)', '[^ ,]*(,|$)'],
  ['[0-9]+?px', '[0-9]+px'],
  ['(ab)+?c', '(ab)+c'],
  ['^(.*?)$', '^(.*)$'],
  ['a{3}?b', 'a{3}b'],
  ['id=.*?', 'id='],
  ['([0-9]{2,}?) *', '([0-9]{2}) *'],
  ['a.*?', 'a.*', { extent: 'whole' }],
  // The rest can fail after the first delimiter, and match after a later one.
  ['<.*?>x', '<.*?>x'],
  ['<.*?>', '<.*?>', { extent: 'whole' }],
  ['<.*?>', '<.*?>', { extent: 'word' }],
  ['<!--.*?-->', '<!--.*?-->'],
  ['(.*?) *$', '(.*?) *$'],
  ['(.*?,)+', '(.*?,)+'],
  ['(a|ab){2}?', '(a|ab){2}?'],
  ['.*?h', '.*?h', { locale: 'czech' }],
])('%s becomes %s', (pattern, expected, options = {}) => {
  expect(rewritten(pattern, options)).toBe(expected);
});

test('a rewrite keeps every match and the text of every group', () => {
  const options = fc.constantFrom(
    ...[{}, {}, { ignoreCase: true }, { lines: false }, { lines: false, newline: true }],
    ...['whole', 'start', 'word'].map((extent) => ({ extent })),
  );
  const texts = fc.array(subjects([...'aab,,A\n'], 7), { minLength: 25, maxLength: 25 });
  let count = 0;
  const patterns = minimalPatterns(['a', 'b', ',', '.', '.', '[ab]', '[^a]'], ['^', '$']);
  fc.assert(
    fc.property(patterns, options, texts, (pattern, options, texts) => {
      const settings = settingsWith(options);
      if (parse(pattern, settings).faults.length > 0) return;
      const after = rewritten(pattern, options);
      if (after === pattern) return;
      count++;
      const [was, is] = [pattern, after].map((source) => {
        const program = new Program(parse(source, settings), settings);
        return texts.map((text) =>
          allMatches(program, text, settings).map(({ groups }) =>
            groups.map((span, group) => (span && (group === 0 || span[0] < span[1]) ? String(span) : '')),
          ),
        );
      });
      expect(is, after).toEqual(was);
    }),
    runs(600),
  );
  expect(count).toBeGreaterThan(100);
});

test('a conversion keeps a lazy repetition, or says that it cannot', () => {
  const to = (pattern, syntax, dialect, from = LAZY) =>
    worded(convert(parse(pattern, settingsOf(from)), { syntax, dialect }));
  expect(to('(a|b){1,}?c??', 'ere', 'posix2024')).toEqual({ pattern: '(a|b)+?c??' });
  expect(to('a.*?bc', 'bre', 'posix2024').reason).toBe(
    'A BRE has no lazy repetition. Leftmost found no other way to write `.*?` that keeps every match and group.',
  );
  expect(to('a*?', 'ere', 'gnu').reason).toMatch(/^The GNU dialect has no lazy repetition/);
  // To GNU it means "optional", which must not become lazy.
  expect(to('a+?b', 'ere', 'posix2024', { dialect: 'gnu' })).toEqual({ pattern: 'a*b' });
  expect(portablePattern('<.*?>', settingsWith(), 'bre')).toEqual({ pattern: '<[^>]*>' });
});

describe('as code', () => {
  const TEXT = '<a> <b>x <c>x\nnone\n<d>\n';
  const sourceOf = (pattern, system = 'gnu', more = {}) => {
    const settings = settingsWith();
    return { parsed: parse(pattern, settings), settings, system, subject: TEXT, ...more };
  };
  const substitution = { segments: [{ text: '#' }], occurrence: { nth: 1, onward: true } };
  const write = (tool, ...source) => worded(snippet(tool, sourceOf(...source)));
  const printed = ({ code }) => run('bash', ['-c', code], TEXT).stdout;

  test.skipIf(!hasGnuTools)('an exact rewrite gives the same matches in the real tools', () => {
    const sed = write('sed', '<.*?>', 'gnu', { substitution });
    expect(sed.notes).toEqual([
      'GNU sed has no lazy repetition. The pattern was rewritten without lazy repetition, and has the same matches.',
    ]);
    expect(printed(sed)).toBe('# #x #x\nnone\n#\n');
    expect(printed(write('bash', '<.*?>'))).toBe('<a>\n<d>\n');
    expect(runC(write('c', '<.*?>').code, TEXT).stdout).toBe('<a>\n<d>\n');
    const columns = [...columnSnippets(sourceOf('<(.*?)>'), 1)];
    expect(columns.length).toBeGreaterThan(1);
    for (const column of columns.filter(({ code }) => !code.includes('gawk')))
      expect(printed(column)).toBe('a\nb\nc\nd\n');
  });

  test.skipIf(!hasGnuTools).each(['grep', 'sed', 'awk'])(
    '%s selects the same lines without the `?`',
    (tool) => {
      const written = write(tool, '<.+?>x');
      expect(written.code).toContain('<.+>x');
      expect(written.notes.join()).toContain('It selects the same lines, but its matches can be longer.');
      expect(printed(written)).toBe('<a> <b>x <c>x\n');
    },
  );

  test('code that uses the match says why there is none', () => {
    expect(matchedTexts('<.*?>x', TEXT, LAZY)).toEqual(['<a> <b>x', '<c>x']);
    const refusals = [
      ...['bash', 'c'].map((tool) => write(tool, '<.*?>x')),
      write('sed', '<.*?>x', 'macos', { substitution }),
      ...worded([...columnSnippets(sourceOf('<(.*?)>x'), 1)]),
    ];
    for (const { reason } of refusals) expect(reason).toMatch(/lazy repetition.*`\.\*\?`/);
  });

  test('no code has a `?` that its tool reads as "optional"', () => {
    const systems = fc.constantFrom('gnu', 'macos', 'alpine');
    fc.assert(
      fc.property(minimalPatterns(['a', 'b', '.', '[^a]']), systems, (pattern, system) => {
        const source = sourceOf(pattern, system, { subject: '' });
        if (minimalsIn(source.parsed.root).length === 0) return;
        const all = [
          ...['grep', 'sed', 'awk', 'bash'].map((tool) => snippet(tool, source)),
          snippet('sed', { ...source, substitution }),
          ...columnSnippets(source, 0),
        ];
        for (const { code = '' } of all)
          if (/[*+?}]\\?\?/.test(code))
            expect([system, code]).toEqual(['macos', expect.stringMatching(/^grep -E -o/)]);
      }),
      runs(60),
    );
  });

  test('a `?` that is "optional" to gawk 5.2 gets a note on gawk 5.4', () => {
    const settings = settingsWith({ dialect: 'gnu' });
    const { notes } = write('awk', '', 'gnu', { parsed: parse('xa{2}?b', settings), settings });
    expect(notes.join()).toContain('gawk 5.4 and later read a `?` after a repetition as lazy');
  });
});
