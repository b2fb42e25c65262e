import { RegexError } from '../error.ts';
import { DFA_CACHE_CELLS, LIMITS } from '../limits.ts';
import { classesOf } from '../locale/classes.ts';
import { type Message, msg } from '../message.ts';
import { libraryOf, type Settings } from '../options.ts';
import { withExtent } from '../syntax/extent.ts';
import type { Parsed } from '../syntax/parse.ts';
import { Alphabet } from './alphabet.ts';
import { Dfa } from './dfa.ts';
import { BackwardStepper, ForwardStepper } from './edges.ts';
import { buildNfa, type Fragment, type Nfa, setsIn } from './nfa.ts';

/** A compiled pattern: its automata, and the caches that fill as it runs. */
export class Program {
  readonly nfa: Nfa;
  readonly root: Fragment;
  readonly groupCount: number;
  /**
   * A null for each group from 0, to copy. It is built by `push`, because V8 marks an array that was made with
   * a length as having holes, and its copies too. A caller's loop that meets both kinds is several times slower.
   */
  readonly unsetGroups: null[] = [];
  readonly alphabet: Alphabet;
  readonly forward: Dfa;
  readonly library: ReturnType<typeof libraryOf>;
  /** What later stages have worked out about the pattern. See `perProgram`. */
  readonly derived: unknown[] = [];
  private backwardDfa: Dfa | null = null;

  /** Throws the pattern's first fault, if it has one. */
  constructor(
    readonly parsed: Parsed,
    readonly settings: Settings,
    private readonly cacheCells: number = DFA_CACHE_CELLS,
  ) {
    const [fault] = parsed.faults;
    if (fault) throw new RegexError(fault.code, fault.span, fault.message);
    if (parsed.ignoresCase) this.settings = settings = { ...settings, ignoreCase: true };
    this.nfa = buildNfa(withExtent(parsed, settings.extent), settings);
    this.root = this.nfa.fragments[0];
    this.groupCount = parsed.groupCount;
    while (this.unsetGroups.length <= this.groupCount) this.unsetGroups.push(null);
    this.library = libraryOf(settings);
    this.alphabet = new Alphabet(this.nfa, classesOf(settings));
    this.forward = this.makeDfa(ForwardStepper);
  }

  get backward(): Dfa {
    return (this.backwardDfa ??= this.makeDfa(BackwardStepper));
  }

  /** Flags each symbol that the states `from` to `to - 1` can take. */
  symbolsTaken(from: number, to: number): Uint8Array {
    const flags = new Uint8Array(this.alphabet.size);
    for (const set of setsIn(this.nfa, from, to))
      for (const symbol of this.alphabet.symbolsIn(set)) flags[symbol] = 1;
    return flags;
  }

  /** The error for a limit that is met while matching. */
  outOfSpace(message: Message): RegexError {
    return new RegexError('ESPACE', [0, this.parsed.pattern.length], message);
  }

  private makeDfa(Direction: typeof ForwardStepper | typeof BackwardStepper): Dfa {
    const { nfa, alphabet } = this;
    return new Dfa(new Direction(nfa, alphabet), alphabet.size, nfa.fragments.length, this.cacheCells, () =>
      this.outOfSpace(
        msg`On this text, the number of active NFA transitions stays above the limit of ${LIMITS.edgesPerStep} for too long, so the result is unknown. Use smaller intervals.`,
      ),
    );
  }
}

let slots = 0;

/** Calls `make` once for each program. A WeakMap would cost as much to consult as a short match does to find. */
export function perProgram<T>(make: (program: Program) => T): (program: Program) => T {
  const slot = slots++;
  return (program) => {
    const known = program.derived[slot];
    return (known === undefined ? (program.derived[slot] = make(program)) : known) as T;
  };
}
