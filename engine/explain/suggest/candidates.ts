/** Gathers the parts that fit the marks, and puts them together. */
import type { Settings } from '../../options.ts';
import type { Task } from '../../reason/task.ts';
import { lineAround } from '../../text.ts';
import { fields } from './fields.ts';
import { formsOf } from './forms.ts';
import { farWords, keywordsOf } from './keywords.ts';
import { neighbours } from './neighbours.ts';
import { ENOUGH, NOTHING, type Part, type Side } from './part.ts';
import type { Scene } from './scene.ts';
import { SHAPES } from './shapes.ts';
import { programOf, takesOf } from './takes.ts';

/** A longer pattern is too much to learn from. */
const LONGEST = 100;
const COST_OF_CHARACTER = 0.015;

export interface Candidate {
  before: Part;
  body: Part;
  after: Part;
  pattern: string;
  group: number;
  /** From the parts alone, before it has been run. */
  cost: number;
}

/** The source without its escapes and lists, in which a parenthesis or a bar is no operator. */
const operatorsOf = (source: string): string => source.replace(/\\.|\[\^?\]?(\[:\w+:\]|[^\]])*\]/gs, '');

export const hasAlternation = (source: string): boolean => operatorsOf(source).includes('|');

function hasBranches(source: string): boolean {
  let depth = 0;
  return [...operatorsOf(source)].some(
    (char) => (depth += Number(char === '(') - Number(char === ')')) === 0 && char === '|',
  );
}

/** An anchor takes no text, so beside it the whole match is still the wanted part. */
function joinParts(before: string, body: string, after: string): Pick<Candidate, 'pattern' | 'group'> {
  const isBare = /^\^?\$?$/.test(before + after) && !(before + after && hasBranches(body));
  if (isBare) return { pattern: before + body + after, group: 0 };
  return { pattern: `${before}(${body})${after}`, group: operatorsOf(before).split('(').length };
}

/** Whether the surroundings alone say where the wanted text is. */
export const isPlaced = ({ before, after }: Candidate): boolean => before.grip + after.grip > 2.3;

const worth = ({ cost, grip }: Part): number => cost - grip / 2;

/** The parts that match at this place of every mark. Of those that act alike on the sample, the best stays. */
function* fitting(
  parts: Part[],
  place: Side | 'text',
  { examples, text }: Scene,
  settings: Settings,
): Task<Part[]> {
  const kept = new Map<string, Part>();
  const tried = new Set<string>();
  for (const part of parts.toSorted((a, b) => worth(a) - worth(b))) {
    const { source } = part;
    if (source.length > LONGEST || tried.has(source)) continue;
    tried.add(source);
    const program = programOf(
      { before: `${source}#$`, text: `^#(${source})$`, after: `^#${source}` }[place],
      settings,
    );
    // The `#` makes a match of an empty text show.
    const fits = (text: string): boolean =>
      !takesOf(program!, 0, place === 'before' ? `${text}#` : `#${text}`).next().done;
    if (!program || !examples.every((example) => fits(example[place]))) continue;
    const isOpen = place === 'text' || /^\^?\$?$/.test(source) || source.includes('|');
    const edges = isOpen
      ? source
      : Array.from(
          takesOf(programOf(source, settings)!, 0, text),
          ({ span }) => span[place === 'before' ? 1 : 0],
        ).join();
    if (!kept.has(edges)) kept.set(edges, part);
    yield;
  }
  return [...kept.values()];
}

function keywordsIn({ examples, lines, text, unwanted }: Scene, place: Side | 'text'): string[] {
  return keywordsOf(
    examples.map((example) => example[place]),
    lines.map((line) => line.text),
    unwanted.map(([at]) => text.slice(...lineAround(text, at))),
  );
}

function* surroundings(scene: Scene, side: Side, settings: Settings): Task<Part[]> {
  const blanks = scene.text.includes('\t') ? '[[:blank:]]' : ' ';
  const near = [...neighbours(scene.examples, side, blanks)];
  const plain = near.filter(({ source }) => !/[|^$]/.test(operatorsOf(source)));
  const bridges = [plain[0], plain.find(({ grip }) => grip > 2)].filter((part) => part !== undefined);
  const far = farWords(scene.examples, side, keywordsIn(scene, side), bridges);
  const parts = [...near, ...fields(scene.examples, side, blanks), ...far];
  return [NOTHING, ...(yield* fitting(parts, side, scene, settings))];
}

/** People find a place by what is before it more than by what follows, unless that only closes it, as a quote does. */
function costOf(before: Part, body: Part, after: Part): number {
  const lack = Math.max(0, ENOUGH - before.grip - body.grip - after.grip);
  const closes = before !== NOTHING && (after.isSigns || after.source === '$');
  const around =
    before.edge && before.edge === after.edge && body.grip < ENOUGH
      ? 0.4 * (before.cost + after.cost)
      : before.cost + (closes ? 0.5 : 1.8) * after.cost;
  return around + 2.1 * body.cost + 2 * lack;
}

/** In the order in which to try them: each body alone, and then the cheapest. */
export function* candidatesOf(scene: Scene, settings: Settings): Task<Candidate[]> {
  const forms = formsOf(scene.examples, scene.text, keywordsIn(scene, 'text'));
  const bodies = yield* fitting([...SHAPES, ...forms], 'text', scene, settings);
  const befores = yield* surroundings(scene, 'before', settings);
  const afters = yield* surroundings(scene, 'after', settings);
  const candidates: Candidate[] = [];
  for (const body of bodies) {
    for (const before of befores)
      for (const after of afters) {
        if (before.edge && after.edge && before.edge !== after.edge) continue;
        const { pattern, group } = joinParts(before.source, body.source, after.source);
        const cost = costOf(before, body, after) + pattern.length * COST_OF_CHARACTER;
        if (pattern.length <= LONGEST) candidates.push({ before, body, after, pattern, group, cost });
      }
    yield;
  }
  const isAlone = ({ pattern, body }: Candidate): number => Number(pattern === body.source);
  return candidates.sort((a, b) => isAlone(b) - isAlone(a) || a.cost - b.cost);
}
