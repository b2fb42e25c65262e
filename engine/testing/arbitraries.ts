/** Random patterns and subjects over a tiny alphabet, so that they often match in more than one way. */
import fc from 'fast-check';
import { resolveOptions } from '../options.ts';
import { parse } from '../syntax/parse.ts';

/** FUZZ=20 runs twenty times as many cases, from a fresh seed. */
export function runs(numRuns) {
  const factor = Number(process.env.FUZZ ?? 0);
  return factor ? { numRuns: numRuns * factor } : { numRuns, seed: 1003 };
}

export const isValid = (pattern, options) => parse(pattern, resolveOptions(options)).faults.length === 0;

const REPEATS = ['', '', '', '', '*', '*', '+', '?', '{2}', '{0,2}', '{1,2}', '{2,}', '{0}'];

/** EREs of the GNU dialect, which has every construct. */
export function patterns(atoms, anchors = [], repeats = REPEATS) {
  const level = (depth) => {
    const plain = fc.constantFrom(...atoms);
    const atom =
      depth === 0
        ? plain
        : fc.oneof(
            plain,
            level(depth - 1).map((body) => `(${body})`),
          );
    const repeated = fc.tuple(atom, fc.constantFrom(...repeats)).map((parts) => parts.join(''));
    const piece = anchors.length
      ? fc.oneof({ arbitrary: repeated, weight: 6 }, { arbitrary: fc.constantFrom(...anchors), weight: 1 })
      : repeated;
    const branch = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''));
    return fc.oneof(
      branch,
      fc.array(branch, { minLength: 2, maxLength: 3 }).map((branches) => branches.join('|')),
    );
  };
  return level(2).filter((pattern) => pattern.length <= 30);
}

export const plainPatterns = patterns(
  ['a', 'a', 'b', '.', '[ab]', '[^a]', '()'],
  ['^', '$', '\\<', '\\>', '\\B'],
);

export const backrefPatterns = fc
  .tuple(
    patterns(['a', 'b', '.']).filter((body) => body.length <= 12),
    fc.constantFrom(...REPEATS),
    patterns(['a', 'b', '\\1', '\\1', '\\2'], ['$']).filter((rest) => rest.length <= 14),
    fc.constantFrom('', '', '*', '{2}'),
  )
  .map(([body, repeat, rest, outer]) =>
    outer
      ? `((${body})${repeat}${rest.replace(/\\(\d)/g, (_, n) => `\\${Number(n) + 1}`)})${outer}`
      : `(${body})${repeat}${rest}`,
  )
  .filter((pattern) => /\\\d/.test(pattern) && isValid(pattern, { dialect: 'gnu' }));

export const subjects = (chars, maxLength = 6) =>
  fc.array(fc.constantFrom(...chars), { maxLength, size: 'max' }).map((list) => list.join(''));

/** Text that is mostly operators, and mostly not a valid pattern. */
export const patternSoup = subjects(
  [
    ...'ab1,-^$.*+?|(){}[]\\:=<',
    ...[
      '\\(',
      '\\)',
      '\\{',
      '\\}',
      '\\|',
      '\\+',
      '\\?',
      '\\1',
      '\\w',
      '\\b',
      '\\<',
      '\\d',
      '{1,2}',
      '\\{2\\}',
    ],
    ...['[:alpha:]', '[.a.]', '[=a=]', '[a-c]', '(a)', '\\(a\\)'],
  ],
  7,
);

const MINIMAL_REPEATS = [
  '',
  '',
  '',
  '',
  '*',
  '+',
  '?',
  '{2}',
  '*?',
  '*?',
  '+?',
  '+?',
  '??',
  '{2}?',
  '{0,2}?',
  '{2,}?',
];

/** EREs of the dialect `posix2024` that have a minimal repetition. */
export const minimalPatterns = (atoms, anchors = []) =>
  patterns(atoms, anchors, MINIMAL_REPEATS).filter((pattern) => /[*+?}]\?/.test(pattern));
