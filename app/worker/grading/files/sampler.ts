/** Writes random texts from a regex's tree. It ignores anchors, so whoever needs a match must check. */
import type { Fragment } from '../../../../engine/automata/nfa.ts';
import type { Program } from '../../../../engine/automata/program.ts';
import { type CharSet, has } from '../../../../engine/locale/charset.ts';
import { FAMILIES, lettersOf } from '../../../../engine/reason/letters.ts';
import type { Clues } from './clues.ts';
import type { Dice } from './dice.ts';

const asTexts = (codes: readonly number[]): string[] => codes.map((code) => String.fromCodePoint(code));

const PLAIN = asTexts([...FAMILIES[0], ...FAMILIES[1]]);
const COMMON = asTexts(FAMILIES.flat());
const isReadable = (char: string): boolean => /[\p{L}\p{N}\p{P}\p{S} \t]/u.test(char);

/** Past any bound that would pass for "as many as you like". */
const LONG_RUN = 31;
/** Repetitions inside repetitions stop growing here. */
const LONGEST = 1200;

export class Sampler {
  /** The characters that the regexes tell apart, and those in the commands. */
  private readonly telling: string[];
  /** Plain letters, telling ones, and all: one text keeps to one of these where it can. */
  private readonly alphabets: string[][];
  private readonly choices = new Map<CharSet, string[][]>();

  constructor(
    private readonly dice: Dice,
    private readonly clues: Clues,
    shapes: readonly Program[],
  ) {
    const letters = asTexts(lettersOf([...clues.regexes, ...shapes]));
    this.telling = [...new Set([...letters, ...clues.characters, ...'aZ09 _-'])].filter(isReadable);
    this.alphabets = [PLAIN, this.telling, [...new Set([...COMMON, ...this.telling])].filter(isReadable)];
  }

  character(): string {
    return this.dice.pick(this.telling);
  }

  /** A length that is unusual, or that a command names. */
  longCount(): number {
    const { dice, clues } = this;
    return clues.counts.length > 0 && dice.oneIn(2) ? dice.pick(clues.counts) + 1 : 4 + dice.below(LONG_RUN);
  }

  /** `filler` gives texts to put where the regex takes a run of characters. */
  sample({ root, nfa }: Program, filler?: () => string): string {
    const { dice } = this;
    const alphabet = dice.below(this.alphabets.length);
    const captures: string[] = [];
    const setOf = ({ type, entry }: Fragment): CharSet | undefined =>
      type === 'any' || type === 'bracket' || type === 'shorthand' ? nfa.sets[nfa.arg[entry]] : undefined;

    const write = (fragment: Fragment): string => {
      const { node, children } = fragment;
      const set = setOf(fragment);
      if (set) return dice.pick(this.choicesIn(set)[alphabet]) ?? '';
      switch (node.type) {
        case 'char':
          return node.char;
        case 'backref':
          return captures[node.group] ?? '';
        case 'group':
          return (captures[node.group] = write(children[0]));
        case 'alternation':
          return write(dice.pick(children));
        case 'repeat': {
          if (children.length === 0) return '';
          const run = setOf(children[0]);
          const word = run && filler && node.max > 1 && dice.oneIn(2) ? filler() : '';
          if (word && [...word].every((char) => has(run!, char.codePointAt(0)!))) return word;
          const extra = dice.oneIn(run ? 24 : 8) ? (run ? this.longCount() : 5) : dice.below(4);
          let text = '';
          for (let left = Math.min(node.max, node.min + extra); left > 0 && text.length < LONGEST; left--)
            text += write(children[0]);
          return text;
        }
        default:
          return children.map(write).join('');
      }
    };
    return write(root);
  }

  private choicesIn(set: CharSet): string[][] {
    let choices = this.choices.get(set);
    if (!choices) {
      const each = this.alphabets.map((letters) => letters.filter((char) => has(set, char.codePointAt(0)!)));
      choices = each.map((letters) => (letters.length > 0 ? letters : each.at(-1)!));
      this.choices.set(set, choices);
    }
    return choices;
  }
}
