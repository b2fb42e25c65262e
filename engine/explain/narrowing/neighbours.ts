/** Candidates that ask for what the other matches have beside them, or forbid what only the unwanted one has. */
import { type Context, flatten } from '../../lint/context.ts';
import { quoted } from '../../lint/finding.ts';
import { type Message, msg } from '../../message.ts';
import { element } from '../../syntax/spell.ts';
import { lineAround } from '../../text.ts';
import type { ParseTree } from '../tree.ts';
import type { Candidate, Case } from './candidate.ts';
import { around, edgeOr, isAnyText } from './edges.ts';

/** Before a match, or after it. */
type Side = 0 | 1;

const REACH = 40;
/** For each side: the nearest sign, and the nearest word, with what lies between that and the match. */
const SIGNS = [/[\p{P}\p{S}] ?$/u, /^ ?[\p{P}\p{S}]/u];
const WORDS = [
  /(?<![\p{L}\d])\p{L}{2,20}[\p{P}\p{S} ]{0,3}$/u,
  /^[\p{P}\p{S} ]{0,3}\p{L}{2,20}(?![\p{L}\d])/u,
];

/** The nearest part of the line on one side of a match. */
function beside({ runner: { text }, root }: ParseTree, side: Side): string {
  const at = side === 0 ? root.start : root.end;
  const [from, to] = lineAround(text, at);
  return side === 0 ? text.slice(Math.max(from, at - REACH), at) : text.slice(at, Math.min(to, at + REACH));
}

const nearest = (text: string, side: Side): string => [...text].at(side === 0 ? -1 : 0) ?? '';
const isBlank = (char: string): boolean => char === ' ' || char === '\t';

/** Whether every match reaches the start of its line, or the end. */
function reachesEdge({ parsed }: Context, side: Side): boolean {
  const node = flatten(parsed.root).at(side === 0 ? 0 : -1);
  if (node?.type === 'assertion') return node.kind === (side === 0 ? 'lineStart' : 'lineEnd');
  return node !== undefined && isAnyText(node);
}

function* onSide({ context, tree, others }: Case, side: Side): Iterable<Candidate> {
  const own = beside(tree, side);
  const theirs = others.map((other) => beside(other, side));
  const candidate = (label: Message, text: string, weight: Candidate['weight']): Candidate => ({
    kind: 'neighbour',
    label,
    edits: side === 0 ? around(context, text, '') : around(context, '', text),
    weight,
    takesIn: 'text',
  });

  for (const shapes of [WORDS, SIGNS]) {
    const [mine, ...found] = [own, ...theirs].map((text) => shapes[side].exec(text)?.[0]);
    const votes = (text: string): number => found.filter((one) => one === text).length;
    const shared = found.find(
      (text) => text !== undefined && text !== mine && 2 * votes(text) > found.length,
    );
    // The word beside a single match may be there by chance.
    if (shared === undefined || (shapes === WORDS && votes(shared) === 1)) continue;
    const label =
      side === 0 ? msg`Match only after ${quoted(shared)}` : msg`Match only before ${quoted(shared)}`;
    yield candidate(label, context.literal(shared), votes(shared) > 1 ? 'likely' : 'guess');
  }

  const [char, ...chars] = [own, ...theirs].map((text) => nearest(text, side));
  if (char === '' || isBlank(char)) return;
  const blank = edgeOr(context, context.has('namedClass') ? '[[:blank:]]' : ' ')?.[side];
  if (blank && chars.some(isBlank)) {
    const label =
      side === 0
        ? msg`Match only after whitespace or at the start of a line`
        : msg`Match only before whitespace or at the end of a line`;
    const takesIn = reachesEdge(context, side === 0 ? 1 : 0) ? 'blank' : 'text';
    yield { ...candidate(label, blank, 'likely'), takesIn };
  }
  const other = edgeOr(context, context.list([element(char)], true))?.[side];
  if (other && SIGNS[side].test(char) && chars.length > 0 && !chars.includes(char)) {
    const label =
      side === 0 ? msg`Do not match after ${quoted(char)}` : msg`Do not match before ${quoted(char)}`;
    yield candidate(label, other, 'guess');
  }
}

export function* neighbours(asked: Case): Iterable<Candidate> {
  yield* onSide(asked, 0);
  yield* onSide(asked, 1);
}
