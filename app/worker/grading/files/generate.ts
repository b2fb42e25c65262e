/** Makes up the files on which a command is tried. Each is one that the grammar allows. */
import type { Clues } from './clues.ts';
import { isLineShape, type Part } from './description.ts';
import { Dice } from './dice.ts';
import type { Grammar, Shape } from './grammar.ts';
import { LineMaker } from './lines.ts';

/** Small files show mistakes about the first line, the last, or none. Larger ones try many lines at little cost. */
const ROUNDS = [
  { files: 40, length: 1 },
  { files: 60, length: 4 },
  { files: 60, length: 10 },
  { files: 50, length: 40 },
];

/** A long file has this many lines for each that a command counts, since it may count only some of them. */
const LINES_PER_COUNT = 6;
const LONGEST_FILE = 3000;

/** Where a file's lines come from. With `repeats`, lines and values often come again. */
type Style = 'fresh' | 'known' | 'repeats';

export function* filesOf(grammar: Grammar, clues: Clues, shown: readonly string[]): Generator<string[]> {
  const dice = new Dice();
  const maker = new LineMaker(dice, clues, grammar, shown);

  function lineOf(shape: Shape, style: Style, earlier: readonly string[]): string | null {
    const isKnown = style === 'known' || dice.oneIn(style === 'fresh' ? 8 : 3);
    const line = isKnown ? maker.known(shape) : maker.fresh(shape);
    if (line === null || earlier.length === 0 || style !== 'repeats' || dice.oneIn(4)) return line;
    const other = dice.oneIn(3) ? earlier.at(-1)! : dice.pick(earlier);
    return dice.oneIn(3) && shape.fits(other) ? other : maker.sharing(line, other, shape);
  }

  function fileOf(length: number, style: Style): string[] {
    const lines: string[] = [];
    /** `room` is about the number of lines that the part should have. */
    function add(part: Part, room: number): void {
      if (isLineShape(part)) {
        const line = lineOf(grammar.shapeOf(part), style, lines);
        if (line !== null) lines.push(line);
      } else if ('oneOf' in part) add(dice.pick(part.oneOf), room);
      else if ('inOrder' in part) {
        const growing = part.inOrder.filter((each) => !isLineShape(each)).length;
        for (const each of part.inOrder) add(each, Math.ceil(room / Math.max(1, growing)));
      } else {
        const end = lines.length + room;
        for (let i = 0; i < part.least || (i < room && lines.length < end); i++)
          add(part.repeated, dice.below(dice.oneIn(4) ? room + 1 : Math.min(room + 1, 5)));
      }
    }
    add(grammar.root, length);
    return lines;
  }

  function* all(): Generator<string[]> {
    for (const { files, length } of ROUNDS) {
      for (let i = 0; i < files; i++)
        yield fileOf(
          length - dice.below(length / 2 + 1),
          i % 8 === 0 ? 'known' : i % 4 === 1 ? 'repeats' : 'fresh',
        );
    }
    yield fileOf(Math.min(LONGEST_FILE, LINES_PER_COUNT * Math.max(20, ...clues.counts)), 'known');
  }
  for (const lines of all()) if (grammar.allows(lines)) yield lines;
}
