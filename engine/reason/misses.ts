/** Near misses: matching lines with one small fault put in, kept if that stops them from matching. */
import { charactersIn } from '../automata/nfa.ts';
import type { Program } from '../automata/program.ts';
import { has } from '../locale/charset.ts';
import type { Node } from '../syntax/ast.ts';
import { previousIndex } from '../text.ts';
import type { Flags } from './contexts.ts';
import { FAMILIES, lettersOf } from './letters.ts';
import type { Task } from './task.ts';
import { containsMatch } from './verify.ts';
import type { Draft, WrittenNode } from './writer.ts';

/** The most telling first. */
const FAULTS = ['tooFew', 'tooMany', 'anchor', 'backref', 'set', 'literal'] as const;
export type MissKind = (typeof FAULTS)[number];

export interface Miss {
  line: string;
  fault: MissKind;
  /** The part of the pattern that the line was made to break. */
  node: Node;
}

/** A fault is given up after so many places, since a lenient pattern forgives it everywhere. */
const TRIES = 3;

/** The texts to put in place of the piece's own, to commit the fault. */
function replacements(
  fault: MissKind,
  piece: WrittenNode,
  line: string,
  strangers: (piece: WrittenNode) => string[],
): string[] {
  const { fragment, option, start, end, lastStart } = piece;
  const { node } = fragment;
  switch (fault) {
    case 'tooFew':
      return node.type === 'repeat' && option === node.min && option > 0
        ? [line.slice(start, lastStart)]
        : [];
    case 'tooMany':
      return node.type === 'repeat' && option === node.max
        ? [line.slice(start, end) + line.slice(lastStart, end)]
        : [];
    case 'anchor':
      return node.type === 'assertion' ? ['x', ' '] : [];
    case 'backref':
      return node.type === 'backref'
        ? [...'xy12'].map((char) => line.slice(start, Math.max(start, previousIndex(line, end))) + char)
        : [];
    case 'set':
      return node.type === 'bracket' || node.type === 'shorthand'
        ? strangers(piece)
        : node.type === 'any'
          ? ['']
          : [];
    case 'literal':
      return node.type === 'char' ? strangers(piece) : [];
  }
}

export function* nearMisses(
  program: Program,
  drafts: readonly Draft[],
  flags: Flags,
  limit: number,
): Task<Miss[]> {
  const { nfa } = program;
  const letters = lettersOf([program]);
  // One fault does for a run of plain text. A dot keeps its own, because a bare one is such a common slip.
  const midRun = new Set(
    nfa.fragments.flatMap(({ node, children }) =>
      node.type === 'sequence'
        ? children.filter(
            ({ node }, i) =>
              node.type === 'char' && node.char !== '.' && children[i + 1]?.node.type === 'char',
          )
        : [],
    ),
  );
  const misses = new Map<string, Miss>();

  for (const fault of FAULTS) {
    const tries = new Map<Node, number>();
    for (const { line, pieces } of drafts) {
      /** Characters that the piece refuses: first one like its own, as 6 is for `[0-5]`. */
      const strangers = ({ fragment, start }: WrittenNode): string[] => {
        const set = charactersIn(nfa, fragment.entry, fragment.exit);
        const own = line.codePointAt(start)!;
        const kin = fault === 'set' ? FAMILIES.slice(0, 3).find((family) => family.includes(own)) : undefined;
        return [kin ?? [], ...[...'x0-'].map((char) => [char.charCodeAt(0)]), letters]
          .flatMap((choices) => choices.find((letter) => !has(set, letter)) ?? [])
          .map((letter) => String.fromCodePoint(letter));
      };
      for (const piece of pieces) {
        const { node } = piece.fragment;
        const tried = tries.get(node) ?? 0;
        if (tried >= TRIES || midRun.has(piece.fragment)) continue;
        const texts = replacements(fault, piece, line, strangers);
        if (texts.length === 0) continue;
        if (misses.size >= limit) return [...misses.values()];
        let miss: string | undefined;
        for (const text of texts) {
          const changed = line.slice(0, piece.start) + text + line.slice(piece.end);
          const matches = containsMatch(program, changed, flags);
          // A line that is too much for the matcher costs all its steps, and so would its neighbours.
          if (matches === null) return [...misses.values()];
          yield;
          if (matches) continue;
          miss = changed;
          break;
        }
        tries.set(node, miss === undefined ? tried + 1 : TRIES);
        if (miss !== undefined && !misses.has(miss)) misses.set(miss, { line: miss, fault, node });
      }
    }
  }
  return [...misses.values()];
}
