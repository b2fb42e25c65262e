/** A pattern matches anywhere in a line, so `22` is found in `2222`. */
import { msg, sentences } from '../message.ts';
import type { Edit } from '../syntax/edits.ts';
import { type Context, flatten } from './context.ts';
import { type Finding, type Fix, hunch, insertion, note } from './finding.ts';

const COUNTED = String.raw`\[(?:0-9|\[:digit:\])\]\\?\{(?:\d+,)?\d+\\?\}`;
/** How a pattern begins, and ends, if it looks for a whole number or word. The number is the first group. */
const STARTS = new RegExp(String.raw`^(?:(\d(?:\d|\\?\.)+)|\p{L}{3}|${COUNTED})`, 'u');
const ENDS = new RegExp(String.raw`(?:((?:\d|\\?\.){1,20}\d)|\p{L}{3}|${COUNTED})$`, 'u');

const WORD_LABELS = {
  both: msg('Match whole words'),
  start: msg('Match only at the start of a word'),
  end: msg('Match only at the end of a word'),
};
const NUMBER_LABELS = {
  both: msg('Match complete numbers only'),
  start: msg('Match only at the start of a number'),
  end: msg('Match only at the end of a number'),
};

const isWord = (text: string): boolean => /^\p{L}/u.test(text);

/** An ERE for what may stand on one side of a whole word or number. */
function neighbour(side: '<' | '>', text: string): string {
  const other = isWord(text) ? '[^[:alnum:]_]' : '[^0-9]';
  return side === '<' ? `(^|${other})` : `(${other}|$)`;
}

function* edges(context: Context): Iterable<Finding> {
  const { pattern, evidence, parsed } = context;
  if (!evidence || parsed.root.type === 'alternation') return;
  const hasEdges = context.newWordEdge('<') !== null;
  // A neighbour becomes a part of the match, so it stands for an edge only where the match is not used.
  if (!hasEdges && context.settings.awkWants !== 'test') return;
  const matters = (edit: Edit): boolean => {
    const effect = context.effectOf([edit]);
    return Boolean(effect?.matching && (effect.lost || (hasEdges && effect.changed)));
  };
  const ends = (['<', '>'] as const).flatMap((side) => {
    const found = (side === '<' ? STARTS : ENDS).exec(pattern);
    if (!found) return [];
    const text = context.newWordEdge(side) ?? neighbour(side, found[0]);
    const edit = insertion(side === '<' ? 0 : pattern.length, text);
    return matters(edit) ? [{ found, edit }] : [];
  });
  if (ends.length === 0) return;

  // To look for a part of a word is common. To look for a part of a number, and find the whole too, is not.
  const isInNumber = ends.some(
    ({ found: [, digits], edit }) =>
      digits && context.sees(new RegExp(edit.span[0] === 0 ? `\\d${digits}` : `${digits}\\d`)),
  );
  const [{ found, edit }] = ends;
  const labels = isWord(found[0]) ? WORD_LABELS : NUMBER_LABELS;
  const label = ends.length > 1 ? labels.both : edit.span[0] === 0 ? labels.start : labels.end;
  const message = sentences(
    isWord(found[0])
      ? msg('The pattern also matches inside a longer word.')
      : msg('The pattern also matches inside a longer number.'),
    hasEdges
      ? msg('To prevent this, use a word boundary or `grep -w`.')
      : msg('Not every awk has word boundaries, so specify which characters may be next to the match.'),
  );
  const fix: Fix = { label, edits: ends.map(({ edit }) => edit), sign: 'differs' };
  const span = [found.index, found.index + found[0].length] as const;
  yield note('partial-word', span, message, fix, isInNumber ? 'hunch' : 'aside');
}

function* anchors(context: Context): Iterable<Finding> {
  const { pattern, parsed, evidence } = context;
  const [starts, ends] = [flatten(parsed.root)[0], flatten(parsed.root).at(-1)].map(
    (node) => node?.type === 'assertion' && node.kind.startsWith('line'),
  );
  if (!evidence?.hasTests || pattern === '' || (starts && ends)) return;
  const edits = [
    ...(starts ? [] : [insertion(0, '^')]),
    ...(parsed.root.type === 'alternation' ? context.wrap(parsed.root.span) : []),
    ...(ends ? [] : [insertion(pattern.length, '$')]),
  ];
  const message = msg(
    'A match in any part of a line is enough. To check the whole line, put the pattern between `^` and `$`.',
  );
  const { lines, newline } = context.settings;
  const label = lines || newline ? msg('Match whole lines') : msg('Put the pattern between `^` and `$`');
  yield hunch('partial-line', parsed.root.span, message, { label, edits }, 'mends');
}

export function* partialMatches(context: Context): Iterable<Finding> {
  if (!context.program) return;
  yield* anchors(context);
  yield* edges(context);
}
