/** What an attempt expected where it stopped, and what it found, in whole words. */
import type { Text } from '@codemirror/state';
import type { Attempt } from '../../../engine/explain/failure.ts';
import type { Outline } from '../../../engine/explain/outline.ts';
import { codePointName } from '../../../engine/text.ts';
import { nameMark } from '../../words/marks.ts';
import { itemMeaning, meaningOf, nameCharacter } from '../../words/meaning.ts';
import { shortened, visible } from '../../words/visible.ts';
import type { MatchOptions } from '../../work/work.ts';

export interface Mismatch {
  /** Each once, with the nodes that stand for it. */
  expected: { words: string; node: number; through: number }[];
  found: string;
  /** Sentences on what the eye would miss. */
  remarks: string[];
}

/** A word or a whole branch of plain characters, split where the attempt stopped. */
interface Word {
  taken: string;
  rest: string;
  node: number;
  through: number;
  /** What follows it in the pattern may add to it, as in `colou?r`. */
  isOpen: boolean;
}

const LETTER = String.raw`[\p{L}\p{M}\p{N}_]`;
const [STARTS_WORD, ENDS_WORD, NEXT_WORD] = [`^${LETTER}*`, `${LETTER}*$`, `^.*?${LETTER}+|^.+`].map(
  (source) => new RegExp(source, 'su'),
);
const LONGEST = 40;

const quoted = (text: string): string => `“${shortened(text, LONGEST + 1)}”`;
const name = (char: string): string => nameMark(char) ?? nameCharacter(char);

function wordAt(outline: Outline, id: number): Word | null {
  const parent = outline.find(({ children }) => children.includes(id));
  if (outline[id].type !== 'char' || parent?.type !== 'sequence') return null;
  const chars = parent.children
    .map((child) => outline[child])
    .map((node) => (node.type === 'char' ? node.char : null));
  const index = parent.children.indexOf(id);
  const [first, end] = [chars.lastIndexOf(null, index) + 1, [...chars, null].indexOf(null, index)];
  let [taken, rest] = [chars.slice(first, index).join(''), chars.slice(index, end).join('')];
  const isBranch = outline.some(
    ({ type, children }) => type === 'alternation' && children.includes(parent.id),
  );
  if (!isBranch || end - first < chars.length || chars.length > LONGEST) {
    taken = STARTS_WORD.exec(rest)![0] && ENDS_WORD.exec(taken)![0];
    rest = NEXT_WORD.exec(rest)![0];
  }
  // Ids count up along a run of characters.
  const { length } = [...rest];
  const following = outline[parent.children[index + length]]?.type ?? 'assertion';
  const isOpen = following !== 'char' && following !== 'assertion';
  const word = { taken, rest, node: id - [...taken].length, through: id + length - 1, isOpen };
  return word.node < word.through ? word : null;
}

/** Text that looks alike may differ in how an accent is written. */
function remarkOnMarks(before: string, after: string, wanted: string[]): string | null {
  const [found = '', next = ''] = after;
  const [base, mark] = nameMark(found) ? [[...before].at(-1) ?? '', found] : [found, next];
  if (nameMark(mark) && /\p{L}/u.test(base)) {
    const composed = (base + mark).normalize();
    const look = [...composed].length === 1 ? `look like “${composed}”` : 'look like one';
    const pair =
      mark === found
        ? `It follows “${base}”. They`
        : `The text has “${base}” and then ${nameMark(mark)}. They`;
    return `${pair} ${look}, but are two characters.`;
  }
  const [plain, accent] = found.normalize('NFD');
  return accent && nameMark(accent) && wanted.some((text) => text.startsWith(plain + accent))
    ? `The pattern has “${plain}” and then ${nameMark(accent)}. They look like “${found}”, which in the text is one character.`
    : null;
}

export function describeMismatch(
  { span: [, stop], expected: nodes }: Attempt,
  outline: Outline,
  subject: Text,
  options: MatchOptions,
): Mismatch {
  const line = subject.lineAt(stop);
  const before = subject.sliceString(Math.max(line.from, stop - 2 * LONGEST), stop);
  const after = subject.sliceString(
    stop,
    Math.min(options.lines ? line.to : subject.length, stop + 2 * LONGEST),
  );
  const [char] = after;
  const next = char === undefined ? `the end of the ${options.lines ? 'line' : 'text'}` : name(char);
  // Where only one space or sign would do, the word after it is beside the point.
  const words = nodes
    .map((id) => wordAt(outline, id))
    .map((word) => (nodes.length > 1 || word?.taken || STARTS_WORD.exec(word?.rest ?? '')![0] ? word : null));
  const wanted = nodes.map(
    (id, i) => words[i]?.rest ?? (outline[id].type === 'char' ? outline[id].char : ''),
  );
  const remarks = [remarkOnMarks(before, after, wanted) ?? []].flat();

  // When all that was expected began together, the text is quoted from that beginning too.
  const taken = words.every((word) => word?.taken === words[0]?.taken) ? (words[0]?.taken ?? '') : '';
  const foundWord = before.slice(before.length - taken.length) + STARTS_WORD.exec(after)![0];
  const isInWord = taken !== '' && new Set(wanted).size === 1;

  const expected = new Map<string, Mismatch['expected'][number]>();
  nodes.forEach((id, i) => {
    const [node, word] = [outline[id], words[i]];
    let items = [meaningOf(node, options)];
    if (word && !isInWord)
      items = [(word.taken === taken ? '' : 'the rest of ') + quoted(word.taken + word.rest)];
    else if (node.type === 'char' && (nameMark(node.char) || (nodes.length > 1 && !isInWord)))
      items = [name(node.char)];
    else if (node.type === 'bracket' && !node.negated) items = node.items.map(itemMeaning);
    for (const words of items)
      if (!expected.has(words))
        expected.set(words, { words, node: word?.node ?? id, through: word?.through ?? id });
  });

  const showsWords = !isInWord && words.some(Boolean) && foundWord !== '' && !nameMark(char ?? '');
  const goesOn = foundWord.length > taken.length;
  if (remarks.length === 0 && isInWord) {
    const { rest, isOpen } = words[0]!;
    const whole = quoted(taken + rest);
    remarks.push(
      goesOn
        ? `${quoted(foundWord)} ${isOpen ? 'does not begin with' : 'is not'} ${whole}.`
        : `The text breaks off inside ${whole}.`,
    );
  }
  if (
    remarks.length < 2 &&
    char > '\x7f' &&
    visible(char) === char &&
    wanted.some((text) => /^[!-~]/.test(text) && !char.normalize('NFD').startsWith(text[0]))
  )
    remarks.push(`The “${char}” is ${codePointName(char.codePointAt(0)!)}, which is not ASCII.`);
  return {
    expected: [...expected.values()],
    found: !showsWords ? next : goesOn ? quoted(foundWord) : `${quoted(foundWord)} and then ${next}`,
    remarks,
  };
}
