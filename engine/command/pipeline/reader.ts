/** Gathers what a tool finds in its arguments. A fault in a regex is kept for later, so that the rest are still found. */
import { type Message, msg } from '../../message.ts';
import { type System, SYSTEM_NAMES } from '../../systems/tools.ts';
import type { CallFacts, CallRegex, Invocation } from './call.ts';
import { localeRisks } from './locales.ts';
import { doubt, type Place, refusal, type Stop } from './problem.ts';
import { type Compiled, placeIn, readingOf, receivedPattern, settingsOf } from './regexes.ts';

/** What messages call a tool, such as `macOS sed`. */
export const titleOf = (tool: string, system: System): string => `${SYSTEM_NAMES[system]} ${tool}`;

export class CallReader {
  readonly facts: CallFacts = {
    regexes: [],
    files: [],
    textFiles: [],
    terms: [],
    notes: [],
    writes: [],
    prints: 'lines',
  };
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

  /**
   * The text of the file that an option's value names, without the last newline, which it is taken to have.
   * Null if it is empty, or if it is not known, which is a fault.
   */
  textOfFile({ argument, span, text }: Place & { text: string }): (Place & { text: string }) | null {
    const file = this.invocation.textFiles?.[argument];
    const lacks = (message: Message): null => (this.defer(doubt(message, { argument, span })), null);
    if (!file && /^(-|\/dev\/stdin)$/.test(text))
      return lacks(msg('Patterns or a script from the standard input are not run here.'));
    this.facts.textFiles.push({ argument, span });
    if (!file || file.state === 'missing')
      return lacks(msg`The text of \`${file?.label ?? text}\` is not known. Put it in its field.`);
    if (text.includes('\0')) return lacks(msg`\`${file.label}\` holds a NUL, which is not run here.`);
    const own = text.replace(/\n$/, '');
    return file.state === 'empty' ? null : { argument, span: [span[0], span[0] + own.length], text: own };
  }

  /** The first refusal counts, or else the first doubt. */
  defer(stop: Stop): void {
    if (!this.fault || (this.fault.kind === 'unknown' && stop.kind === 'refused')) this.fault = stop;
  }
}
