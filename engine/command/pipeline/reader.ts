/** Gathers what a tool finds in its arguments. A fault in a regex is kept for later, so that the rest are still found. */
import { type System, SYSTEM_NAMES } from '../../systems/tools.ts';
import type { CallFacts, CallRegex, Invocation } from './call.ts';
import { localeRisks } from './locales.ts';
import { doubt, refusal, type Stop } from './problem.ts';
import { type Compiled, placeIn, readingOf, receivedPattern, settingsOf } from './regexes.ts';

/** What messages call a tool, such as `macOS sed`. */
export const titleOf = (tool: string, system: System): string => `${SYSTEM_NAMES[system]} ${tool}`;

export class CallReader {
  readonly facts: CallFacts = { regexes: [], files: [], terms: [], notes: [], writes: [], prints: 'lines' };
  readonly title: string;
  fault: Stop | null = null;

  constructor(
    tool: string,
    readonly invocation: Invocation,
    readonly system: System,
  ) {
    this.title = titleOf(tool, system);
  }

  /** Null if it does not compile. */
  compile(regex: CallRegex): Compiled | null {
    const index = this.facts.regexes.push(regex) - 1;
    const { bytes, locales } = this.invocation;
    const reading = readingOf(receivedPattern(regex), settingsOf(regex, this.system, bytes));
    const risks = locales ? localeRisks(reading.parsed, regex, locales, this.system) : [];
    // Even a refusal is in doubt then, as it is for `[a-Z]`.
    const lasting = risks.find(({ characters }) => !characters);
    if (lasting) this.defer(doubt(lasting.message, placeIn(regex, lasting.span)));
    else if ('matcher' in reading) return { regex, index, matcher: reading.matcher, risks };
    else if ('unknown' in reading) this.defer(doubt(reading.unknown, placeIn(regex, reading.span)));
    else this.defer(refusal(reading.error, placeIn(regex, reading.span), undefined, 'invalid-pattern'));
    return null;
  }

  /** The first refusal counts, or else the first doubt. */
  defer(stop: Stop): void {
    if (!this.fault || (this.fault.kind === 'unknown' && stop.kind === 'refused')) this.fault = stop;
  }
}
