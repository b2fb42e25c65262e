/**
 * Makes up lines of a given shape. It writes them from the shape, puts what the commands look for into known
 * lines, and makes small changes to lines that it has made. A line that does not fit the shape is dropped.
 */
import type { Clues } from './clues.ts';
import type { Dice } from './dice.ts';
import type { Grammar, Shape } from './grammar.ts';
import { Sampler } from './sampler.ts';

/** Places to try for one text, and changes to try for one line. */
const PLACES = 6;
const ATTEMPTS = 8;
/** Longer lines are tried once, and not built upon. */
const LONGEST_BASE = 80;

/** So many words are put in so many fields of so many lines in sight, and not left to chance. */
const [MOST_WORDS, MOST_FIELDS, MOST_LINES] = [30, 16, 8];

const SEPARATORS = [...' ,\t;:=|'];

/** Where a word or a number begins or ends, and on both sides of any other character. */
function cutsIn(line: string): number[] {
  return [...Array.from(line.matchAll(/[\p{L}\p{N}]+|./gsu), ({ index }) => index), line.length];
}

/** The line with `text` in place of each field in turn. A field may hold spaces, or end at one. */
function inEachField(text: string, line: string): string[] {
  const fields = [...line.matchAll(/[^,\t;:=|]+/g), ...line.matchAll(/[^ ,\t;:=|]+/g)].slice(0, MOST_FIELDS);
  return fields.map(({ 0: field, index }) => line.slice(0, index) + text + line.slice(index + field.length));
}

export class LineMaker {
  private readonly sampler: Sampler;
  private readonly shownWords: string[];
  private readonly stock = new Map<Shape, Record<'shown' | 'made' | 'planned', string[]>>();

  constructor(
    private readonly dice: Dice,
    private readonly clues: Clues,
    { shapes }: Grammar,
    shown: readonly string[],
  ) {
    this.sampler = new Sampler(
      dice,
      clues,
      shapes.map(({ program }) => program),
    );
    this.shownWords = [...new Set(shown.join(' ').match(/[\p{L}\p{N}]+/gu))];
    for (const shape of shapes) {
      const fitting = shown.filter((line) => shape.fits(line));
      const planned = clues.words
        .slice(0, MOST_WORDS)
        .flatMap((word) => fitting.slice(0, MOST_LINES).flatMap((line) => inEachField(word, line)));
      this.stock.set(shape, {
        shown: fitting,
        made: [...fitting],
        planned: [...new Set(planned)].filter((line) => shape.fits(line)),
      });
    }
  }

  /** One that is in sight, where there is any. */
  known(shape: Shape): string | null {
    const { shown } = this.stock.get(shape)!;
    return shown.length > 0 ? this.dice.pick(shown) : this.fresh(shape);
  }

  /** Null only if no line of the shape has ever been found. */
  fresh(shape: Shape): string | null {
    const { dice } = this;
    const { shown, made, planned } = this.stock.get(shape)!;
    if (planned.length > 0 && dice.oneIn(4)) return planned.splice(dice.below(planned.length), 1)[0];
    for (let i = 0; i < ATTEMPTS; i++) {
      const way = made.length === 0 ? 0 : dice.below(5);
      const base = dice.pick(shown.length > 0 && dice.oneIn(2) ? shown : made);
      const line =
        way === 0
          ? this.sampler.sample(shape.program, () => this.clue())
          : way <= 2
            ? this.placed(this.clue(), base, shape)
            : this.changed(base);
      if (line === base || !shape.fits(line)) continue;
      if (line.length <= LONGEST_BASE) made.push(line);
      return line;
    }
    return made.length > 0 ? dice.pick(made) : null;
  }

  /** The line with the first or the last fields of `other`, so that a value comes again. */
  sharing(line: string, other: string, shape: Shape): string {
    const { dice } = this;
    const separator = dice.pick(SEPARATORS.filter((char) => line.includes(char) && other.includes(char)));
    if (separator === undefined) return line;
    const [own, taken] = [line.split(separator), other.split(separator)];
    const from = dice.below(Math.min(own.length, taken.length));
    const to = dice.oneIn(2) ? from + 1 : dice.oneIn(2) ? taken.length : from + 2;
    const mixed = [...own.slice(0, from), ...taken.slice(from, to), ...own.slice(to)].join(separator);
    return shape.fits(mixed) ? mixed : line;
  }

  /** A text that a command looks for or that is in sight, or one that is nearly so. */
  private clue(): string {
    const { dice } = this;
    const { regexes, words } = this.clues;
    const way = dice.below(6);
    const text =
      way < 3 && regexes.length > 0
        ? this.sampler.sample(dice.pick(regexes))
        : (dice.pick(way < 5 && words.length > 0 ? words : this.shownWords) ?? '');
    return dice.oneIn(5) ? this.changed(text) : text;
  }

  /** The text in place of a part of the line: nothing, one word, several, its start, its end or all of it. */
  private placed(text: string, line: string, shape: Shape): string {
    const { dice } = this;
    const cuts = cutsIn(line);
    const last = cuts.length - 1;
    for (let i = 0; i < PLACES; i++) {
      const from = dice.oneIn(5) ? 0 : dice.below(cuts.length);
      const to = Math.min(last, from + dice.pick([0, 0, 1, 1, 1, dice.below(cuts.length), last]));
      const result = line.slice(0, cuts[from]) + text + line.slice(cuts[to]);
      if (result !== line && shape.fits(result)) return result;
    }
    return line;
  }

  private changed(line: string): string {
    const { dice, sampler } = this;
    const chars = [...line];
    const at = dice.oneIn(4) ? dice.pick([0, chars.length]) : dice.below(chars.length);
    const [before, char, after] = [
      chars.slice(0, at).join(''),
      chars[at] ?? '',
      chars.slice(at + 1).join(''),
    ];
    switch (dice.below(12)) {
      case 0:
        return before + after;
      case 1:
        return dice.oneIn(2) ? before : char + after;
      case 2:
        return before + char.repeat(dice.oneIn(4) ? sampler.longCount() : 2) + after;
      case 3:
        return before + (char === char.toLowerCase() ? char.toUpperCase() : char.toLowerCase()) + after;
      case 4:
        return dice.oneIn(2) ? line.toUpperCase() : line.toLowerCase();
      case 5:
        return char ? line.split(char).join(sampler.character()) : line;
      case 6:
        return Array<string>(2 + dice.below(4))
          .fill(line)
          .join(dice.pick([' ', ' ', '', sampler.character()]));
      case 7:
      case 8:
        return before + sampler.character() + after;
      default:
        return before + sampler.character() + char + after;
    }
  }
}
