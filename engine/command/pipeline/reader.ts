/** Gathers what a tool finds in its arguments. A fault in a regex is kept for later, so that the rest are still found. */
import { type Message, msg, type Slot } from '../../message.ts';
import { type System, SYSTEM_NAMES } from '../../systems/tools.ts';
import { FLAVOUR_NAMES } from '../../systems/words.ts';
import type { CallFacts, CallRegex, Invocation } from './call.ts';
import { localeRisks } from './locales.ts';
import { doubt, type Place, refusal, type Stop } from './problem.ts';
import { type Compiled, placeIn, readingOf, receivedPattern, settingsOf } from './regexes.ts';

/** What messages call a tool, such as `macOS sed`. */
export const titleOf = (tool: string, system: System): string => `${SYSTEM_NAMES[system]} ${tool}`;

/** What the engine calls the readings of the three C libraries, which several tools share. */
const LIBRARY_SYSTEMS = new Map<Slot, System>([
  [FLAVOUR_NAMES.glibc, 'gnu'],
  [FLAVOUR_NAMES.macos, 'macos'],
  [FLAVOUR_NAMES.musl, 'alpine'],
]);

/**
 * Names each library in a message by the tool that uses it, so that `Alpine grep` stands beside `GNU grep`.
 * bash is one program on all systems, so there the library keeps its name.
 */
export function withToolNames<Named extends Slot>(slot: Named, tool: string): Named {
  const system = LIBRARY_SYSTEMS.get(slot);
  if (system && tool !== 'bash') return titleOf(tool, system) as Named;
  if (typeof slot !== 'object') return slot;
  const rename = (inner: Slot): Slot => withToolNames(inner, tool);
  return 'items' in slot
    ? { ...slot, items: slot.items.map(rename) }
    : { ...slot, slots: slot.slots.map(rename) };
}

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
      return lacks(msg`Leftmost cannot read patterns or a script from standard input.`);
    this.facts.textFiles.push({ argument, span });
    if (!file || file.state === 'missing')
      return lacks(
        msg`Leftmost does not have the text of \`${file?.label ?? text}\`. Enter it in the field for that file.`,
      );
    if (text.includes('\0'))
      return lacks(msg`\`${file.label}\` contains a NUL byte. Leftmost does not support NUL in this file.`);
    const own = text.replace(/\n$/, '');
    return file.state === 'empty' ? null : { argument, span: [span[0], span[0] + own.length], text: own };
  }

  /** The first refusal counts, or else the first doubt. */
  defer(stop: Stop): void {
    if (!this.fault || (this.fault.kind === 'unknown' && stop.kind === 'refused')) this.fault = stop;
  }
}
