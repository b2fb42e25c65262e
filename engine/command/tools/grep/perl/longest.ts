/**
 * Decides whether Perl's first match is always POSIX's longest. Both machines are run at once on every text, a class of
 * characters at a time. Perl's threads are kept in order of preference, and those after one that accepts are dropped.
 * Each side reports the last place where it accepted, so they agree if they always accept at the same places.
 */
import { CODE_POINT_END, has } from '../../../../locale/charset.ts';
import { compilePerl, type Step } from './compile.ts';
import { holds } from './match.ts';
import { lengthsOf, nodesOf, type PerlNode, WORD } from './tree.ts';

const MOST_STATES = 2000;

/** Around a place in a line. Each is empty at an end of it. */
interface Context {
  before: string;
  after: string;
}

function isModelled(node: PerlNode): boolean {
  if (node.type === 'look') return !node.isBehind && node.body.type === 'set';
  // Where Perl ends a loop after an empty iteration depends on the path.
  if (node.type === 'repeat') return node.max < Infinity || lengthsOf(node.body)[0] > 0;
  return node.type !== 'atomic' && node.type !== 'backref';
}

/** The threads after one more character, and whether one accepted before it. */
function advance(threads: Step[], { before, after }: Context, takesFirst: boolean): [Step[], boolean] {
  const seen = new Set<Step>();
  const moved = new Set<Step>();
  const takes = (step: Step): boolean =>
    step.op === 'back'
      ? takes(step.next)
      : step.op === 'take' && after !== '' && has(step.set, after.codePointAt(0)!);
  let accepts = false;
  for (let stack = threads.toReversed(), step; !(accepts && takesFirst) && (step = stack.pop());) {
    if (seen.has(step)) continue;
    seen.add(step);
    if (step.op === 'accept') accepts = true;
    else if (step.op === 'fork') stack.push(step.other, step.next);
    else if (step.op === 'take') {
      if (takes(step)) moved.add(step.next);
    } else if (step.op === 'anchor') {
      if (holds(step.kind, before + after, before.length)) stack.push(step.next);
    } else if (step.op !== 'once' || takes(step.body) === (step.mode === 'holds')) stack.push(step.next);
  }
  return [[...moved], accepts];
}

/** On lines without a newline. False also where it cannot tell. */
export function firstIsLongest(perl: PerlNode, posix: PerlNode): boolean {
  const nodes = [perl, posix].flatMap(nodesOf);
  if (!nodes.every(isModelled)) return false;
  const sets = [WORD, ...nodes.flatMap((node) => (node.type === 'set' ? [node.set] : []))];
  const edges = [0, 11, ...sets.flat()].filter((code) => code !== 10 && code < CODE_POINT_END);
  const classes = new Map(edges.map((code) => [sets.map((set) => Number(has(set, code))).join(''), code]));
  const letters = ['', ...[...classes.values()].map((code) => String.fromCodePoint(code))];

  const numbers = new Map<Step, number>();
  const numberOf = (step: Step): number => numbers.get(step) ?? numbers.set(step, numbers.size).size - 1;
  const entries = [perl, posix].map((root) => [compilePerl(root, true)]);
  const states = new Map(['', 'a', ' '].map((before) => [before, { before, threads: entries }]));
  for (const { before, threads } of states.values()) {
    for (const after of letters) {
      const [first, firstAccepts] = advance(threads[0], { before, after }, true);
      const [all, anyAccepts] = advance(threads[1], { before, after }, false);
      if (firstAccepts !== anyAccepts || states.size > MOST_STATES) return false;
      const kind = /\w/.test(after) ? 'a' : ' ';
      const key = `${kind}${first.map(numberOf).join()}|${all.map(numberOf).sort().join()}`;
      if (!states.has(key)) states.set(key, { before: kind, threads: [first, all] });
    }
  }
  return true;
}
