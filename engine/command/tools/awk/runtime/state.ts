/** What every part of a run shares: its awk, its limits, and what is known of the text so far. */
import { type Message, msg } from '../../../../message.ts';
import { RUN_LIMITS } from '../../../pipeline/limits.ts';
import { doubt, type Place, type Problem, refusal, type Stop } from '../../../pipeline/problem.ts';
import type { AwkProgram } from '../program.ts';
import type { AwkQuirks, AwkDialect } from '../quirks.ts';

/** A turn of a loop, or a call, counts as this many characters of work. */
export const TURN = 40;

export class RunState {
  readonly dialect: AwkDialect;
  readonly quirks: AwkQuirks;
  readonly title: string;
  /** Under `LC_ALL=C`, each byte is a character of our strings. */
  readonly isBytes: boolean;
  /** All text so far is ASCII, so no string has to be searched for wider characters. */
  isAscii = true;
  ignoreCase = false;
  /** A result of `exp` or its like is about, whose last digit the C library may round otherwise. */
  isInexact = false;
  /** Set once a group was read that gawk 5.4 would set otherwise. */
  versionNote: Problem | null = null;
  /** `CONVFMT` and `OFMT`. */
  conversionFormat = '%.6g';
  outputFormat = '%.6g';
  /** The line of the input that the current record starts in, or -1. */
  origin = -1;
  /** Unlike `NR`, the program cannot set it. */
  recordsRead = 0;
  /** The work done since the last record was read, in characters. */
  work = 0;
  private mostWork: number = RUN_LIMITS.turns * TURN;
  /** The longest that a string or the output may be. An array may have half as many elements. */
  mostSize: number = RUN_LIMITS.growth;

  constructor(readonly program: AwkProgram) {
    this.dialect = program.dialect;
    this.quirks = program.dialect.quirks;
    this.title = program.dialect.title;
    this.isBytes = Boolean(program.invocation.bytes);
  }

  /** To be called with all text that does not come from other text of the run. */
  admit(text: string): string {
    if (this.isAscii && /[^\0-\x7f]/.test(text)) this.isAscii = false;
    return text;
  }

  /** The limits grow with the input, so that `END` can go over all that was read. */
  allowFor(record: string): void {
    this.mostWork += RUN_LIMITS.turnsPerRecord * TURN;
    this.mostSize += RUN_LIMITS.growthPerCharacter * (record.length + 1);
  }

  spend(work: number): void {
    if ((this.work += work) > this.mostWork)
      throw doubt(msg`awk ran for too long without reading a line. The program may be in an infinite loop.`);
  }

  checkSize(size: number): void {
    if (size > this.mostSize)
      throw doubt(msg`Leftmost stopped awk, because the program creates far more text than it reads.`);
  }

  /** The real awk ends with a message here. */
  fatal(message: Message, place: Place | null = null): Stop {
    return refusal(message, place, undefined, 'invalid-script');
  }

  /** `what` is a piece of a program, such as `%z`. */
  unknown(what: string, place: Place | null = null): Stop {
    return doubt(msg`Leftmost cannot tell how ${this.title} handles \`${what}\`.`, place);
  }
}
