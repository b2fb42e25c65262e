import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupsOf } from '../match/parts.ts';
import { backrefPatterns, plainPatterns, runs, subjects } from '../testing/arbitraries.ts';
import { reference } from '../testing/reference.ts';
import { firstMatch } from '../testing/run.ts';
import { explainChoices } from './choices.ts';
import { explainGroup } from './groups.ts';
import { nodeSpans } from './spans.ts';
import { ParseTree } from './tree.ts';

const GNU = { dialect: 'gnu' };

function treeOf(pattern, subject) {
  const { runner, match } = firstMatch(pattern, subject, GNU);
  return match && new ParseTree(runner, match);
}

function told(pattern, subject) {
  const tree = treeOf(pattern, subject);
  const source = (id) => pattern.slice(...tree.runner.program.nfa.fragments[id].node.span);
  return explainChoices(tree).decisions.map(
    ({ kind, node, candidates }) =>
      `${kind} ${source(node)}: ${candidates.map((c) => `${kind === 'branch' ? source(c.node) : subject.slice(...c.span)} ${c.verdict}`).join(', ')}`,
  );
}

test.each([
  [
    '(a|ab)(c|bcd)(d*)',
    'abcd',
    ['end (a|ab)(c|bcd)(d*): abcd won, abc possible', 'piece (a|ab): ab won, a possible'],
  ],
  ['(a*)(ab)', 'aaab', ['piece (a*): aaa impossible, aa won']],
  ['(a|.)b', 'ab', ['branch a|.: a won, . possible']],
  ['(a|aa){2}$', 'aaa', ['iteration (a|aa){2}: aa won, a possible']],
  ['^(a*)a*b\\1$', 'aaaba', ['piece (a*): aaa impossible, aa impossible, a won']],
  ['([a-z]+)@x', 'ab@x', []],
])('the decisions of %s on %s', (pattern, subject, decisions) =>
  expect(told(pattern, subject)).toEqual(decisions),
);

test('a very long match is explained as far as is useful, and says so', () => {
  const { decisions, truncated } = explainChoices(treeOf('(a|aa)*', 'a'.repeat(10_000)));
  expect([decisions.length, truncated]).toEqual([60, true]);
});

const key = (part) => part && `${part.node.type} ${part.node.span} ${part.start}-${part.end}`;

test('every verdict is true of the reference matcher’s parses', () => {
  fc.assert(
    fc.property(fc.oneof(plainPatterns, backrefPatterns), subjects('aab ', 4), (pattern, subject) => {
      const tree = treeOf(pattern, subject);
      fc.pre(tree !== null);
      const oracle = reference(pattern, GNU).on(subject);
      const winner = oracle.first();
      const { fragments } = tree.runner.program.nfa;
      for (const { kind, order, candidates } of explainChoices(tree).decisions) {
        for (const { node, span, verdict } of candidates) {
          const wanted = key({ node: fragments[node].node, start: span[0], end: span[1] });
          if (verdict === 'won') expect(key(winner.parts[order])).toBe(wanted);
          let exists = false;
          for (const { parts } of oracle.parsesBetween(...(kind === 'end' ? span : winner.groups[0]))) {
            exists =
              key(parts[order]) === wanted &&
              parts.slice(0, order).every((part, i) => key(part) === key(winner.parts[i]));
            if (exists) break;
          }
          expect(exists).toBe(verdict !== 'impossible');
        }
      }
    }),
    runs(1000),
  );
});

test.each([
  ['(a)|(b)', 'b', 1, 'unset other-branch'],
  ['(a)*b', 'b', 1, 'unset no-iteration'],
  ['(a(b)?)+', 'aba', 2, 'unset no-iteration'],
  ['a($)', 'a', 1, 'empty takes-nothing'],
  ['(a*){2}', 'a', 1, 'empty minimum'],
  ['(a*)*', 'bc', 1, 'empty null-beats-none'],
  ['(a*)*x\\1', 'ax', 1, 'empty for-reference'],
  ['(a*)ab', 'ab', 1, 'empty text-is-needed'],
  ['a*(a*)', 'aa', 1, 'empty taken-earlier'],
  ['x(a*)', 'xy', 1, 'empty nothing-fits'],
])('%s on %s: group %i is %s', (pattern, subject, group, words) => {
  const { state, reason } = explainGroup(treeOf(pattern, subject), group);
  expect(`${state} ${reason}`).toBe(words);
});

test('notes and node spans agree with the groups', () => {
  fc.assert(
    fc.property(fc.oneof(plainPatterns, backrefPatterns), subjects('aab '), (pattern, subject) => {
      const tree = treeOf(pattern, subject);
      fc.pre(tree !== null);
      const groups = groupsOf(tree.runner, tree.root);
      const spans = nodeSpans(tree, Infinity);
      for (const { node, id } of tree.runner.program.nfa.fragments.filter(
        ({ node }) => node.type === 'group',
      )) {
        const span = groups[node.group];
        expect(spans[id].last).toEqual(span);
        expect(explainGroup(tree, node.group)?.state).toBe(
          !span ? 'unset' : span[0] === span[1] ? 'empty' : undefined,
        );
      }
    }),
    runs(700),
  );
});
