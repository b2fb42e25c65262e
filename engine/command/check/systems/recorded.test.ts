/** What the real tools of three systems printed for the commands that Leftmost writes. */
import { describe, expect, test } from 'vitest';
import { Program } from '../../../automata/program.ts';
import { Runner } from '../../../match/runner.ts';
import { parse } from '../../../syntax/parse.ts';
import { Matcher } from '../../../systems/matcher.ts';
import { parseReplacement, substituteIn } from '../../tools/sed/preview.ts';
import { recording } from '../../testing/recordings.ts';
import { rewriteOf } from '../../testing/rewrites.ts';
import { EVERY_MATCH, settingsOf, snippetOf } from '../../testing/snippets.ts';
import { FORMS, recorded } from '../../pipeline/forms.ts';

describe('Make portable', () => {
  const cases = recording('rewrites');

  test('writes the commands that were recorded', () => {
    for (const each of cases) {
      const { command, keeps, forms } = each;
      expect(rewriteOf(each), each.original ?? each.pattern).toEqual({ command, keeps, forms });
    }
  });

  test('each of them printed on all three systems what its original did', () => {
    for (const { original, command, meant, gnu, macos, alpine } of cases) {
      const expected = original ? meant : gnu;
      expect(expected.output, command).toMatch(/[^]/);
      expect([gnu, macos, alpine], command).toEqual([expected, expected, expected]);
    }
  });

  test('every form that it or Fix all may write is in a recording', () => {
    expect(new Set([...cases, ...recording('fixes')].flatMap(({ forms }) => forms))).toEqual(FORMS);
  });

  test('a form that is not in the list is refused', () => {
    expect(() => recorded(['text', 'sed writes lazy'])).toThrow('not been tested with the real tools');
  });
});

/** What the playground shows for a case of shared code. bash prints each first match, and the others lines. */
function shown(each) {
  const { pattern, replacement, tool, input } = each;
  const settings = settingsOf(each);
  const program = new Program(parse(pattern, settings), settings);
  if (replacement) {
    const { segments } = parseReplacement(replacement, program.groupCount, settings.dialect);
    return substituteIn(new Runner(program, input, {}), { ...EVERY_MATCH, replacement: segments }, 1000)
      .output;
  }
  const matcher = new Matcher(program);
  const printed = (line) => {
    const match = matcher.exec(line);
    return !match ? '' : `${tool === 'bash' ? line.slice(match.start, match.end) : line}\n`;
  };
  return input.split('\n').slice(0, -1).map(printed).join('');
}

test('Share writes what was recorded, and that printed what the playground shows', () => {
  for (const each of recording('snippets')) {
    expect(snippetOf(each)).toEqual({ command: each.command });
    expect(each.printed, each.command).toEqual({ output: shown(each), status: 0 });
  }
});
