import { EditorState } from '@codemirror/state';
import { Decoration } from '@codemirror/view';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../engine/index.ts';
import { between, hidden, hiding } from '../editors/hiding.ts';
import { lineWork, toText } from '../work/work.ts';
import { Analysis } from '../worker/analysis/analysis.ts';
import { unmatched } from '../worker/findings/search.ts';
import { neighbour } from './unmatchedLines.ts';

function unmatchedIn(pattern, subject, options = {}) {
  const analysis = new Analysis({ ...lineWork(pattern, '', options), revision: 1 }, subject, null);
  analysis.matches.advance(Infinity, Infinity);
  const steps = unmatched.compute({ analysis, matches: analysis.matches }, true);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value.lines;
  }
}

const lines = fc.array(fc.constantFrom('', 'a', 'b', 'ab', 'bb'), { minLength: 1, maxLength: 8 });

test('next and previous visit just the lines that grep -v would print', () => {
  const law = (pattern, texts) => {
    const subject = `${texts.join('\n')}\n`;
    const numbers = texts.flatMap((text, i) => (compile(pattern).exec(text) ? [] : [i + 1]));
    const [found, doc] = [unmatchedIn(pattern, subject), toText(subject)];
    expect(found.count).toBe(numbers.length);
    for (let from = 1; from <= doc.lines && numbers.length > 0; from++) {
      const goesTo = (by) => doc.lineAt(neighbour(found, doc, doc.line(from).from, by)).number;
      expect(goesTo(1)).toBe(numbers.find((number) => number > from) ?? numbers[0]);
      expect(goesTo(-1)).toBe(numbers.findLast((number) => number < from) ?? numbers.at(-1));
    }
  };
  fc.assert(fc.property(fc.constantFrom('a', '^$', 'b$', 'a*', '^b*$'), lines, law), {
    seed: 1,
    numRuns: 300,
  });
});

test('a match across lines counts for each line that it touches', () => {
  expect([...unmatchedIn('a\n\nb\n', 'x\na\n\nb\ny', { lines: false }).runs]).toEqual([0, 1, 7, 8]);
});

test('no edit changes a hidden line or joins it to another, and edits within a shown line pass', () => {
  const law = (texts, isHidden, ends, insert) => {
    const doc = toText(texts.map((text, i) => (isHidden[i] ? `H${i}${text}` : text)).join('\n'));
    const shown = texts.flatMap((_, i) => (isHidden[i] ? [] : [[doc.line(i + 1).from, doc.line(i + 1).to]]));
    const gaps = between(shown, doc).map((span) => Decoration.replace({ block: true }).range(...span));
    const start = EditorState.create({ doc, extensions: hiding(() => {}) });
    const { state } = start.update({ effects: hidden.set({ state: start }, gaps) });
    const [from, to] = ends.map((end) => end % (doc.length + 1)).sort((a, b) => a - b);
    const { newDoc } = state.update({ changes: { from, to, insert }, userEvent: 'input' });
    const hiddenOf = (text) => text.toJSON().filter((line) => line.includes('H'));
    expect(hiddenOf(newDoc)).toEqual(hiddenOf(doc));
    if (shown.some(([start, end]) => start <= from && to <= end))
      expect(newDoc.toString()).toBe(doc.replace(from, to, toText(insert)).toString());
  };
  const flags = fc.array(fc.boolean(), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(lines, flags, fc.tuple(fc.nat(40), fc.nat(40)), fc.constantFrom('', 'x', '\n', 'x\ny'), law),
    {
      seed: 1,
      numRuns: 2000,
    },
  );
});
