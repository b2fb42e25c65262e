/** A call's regexes, compiled as its tool compiles them. */
import { word } from '../../message.ts';
import type { Settings } from '../../options.ts';
import type { Span } from '../../span.ts';
import { applyEdits } from '../../syntax/edits.ts';
import { compileFor, type Matcher, type ToolCompilation } from '../../systems/matcher.ts';
import { settingsFor } from '../../systems/tools.ts';
import { isAscii } from './bytes.ts';
import type { CallRegex, Place, System } from './call.ts';
import { RUN_LIMITS } from './limits.ts';
import { type LocaleRisk, localeRisks, type LocalInvocation } from './locales.ts';
import type { Streams } from './stage.ts';
import { doubt, refusal, Stop } from './stop.ts';
import type { TrackedText } from './tracked.ts';

/** The pattern that the tool's library gets. A fixed string is written as a BRE. */
export function receivedPattern({ pattern, dropped = [], syntax }: CallRegex): string {
  if (syntax === 'fixed') return pattern.replace(/[.[\\*^$]/g, '\\$&');
  return applyEdits(
    pattern,
    dropped.map((at) => ({ span: [at, at + 1], text: '' })),
  );
}

export function settingsOf(regex: CallRegex, system: System, bytes = false): Settings {
  const { tool, syntax, ignoreCase, multiline } = regex;
  const locale = bytes ? 'C' : 'unicode';
  return settingsFor(tool, system, {
    syntax: syntax === 'ere' ? 'ere' : 'bre',
    ignoreCase,
    newline: multiline,
    locale,
  });
}

/** Where a span of the received pattern stands in the arguments. */
export function placeIn(regex: CallRegex, [start, end]: Span): Place {
  const { argument, span, dropped = [], syntax } = regex;
  if (syntax === 'fixed') return { argument, span };
  const written = (offset: number): number => dropped.reduce((at, gap) => (gap < at ? at + 1 : at), offset);
  return { argument, span: [span[0] + written(start), span[0] + written(end)] };
}

/** A keystroke changes one regex of a command, and the others keep the automata that they have built. */
const recent = new Map<string, ToolCompilation>();
const RECENT_REGEXES = 24;

export function readingOf(pattern: string, settings: Settings): ToolCompilation {
  const key = JSON.stringify([pattern, settings]);
  const reading = recent.get(key) ?? compileFor(pattern, settings);
  recent.delete(key);
  recent.set(key, reading);
  if (recent.size > RECENT_REGEXES) recent.delete(recent.keys().next().value!);
  return reading;
}

export interface Compiled {
  regex: CallRegex;
  /** Its index among the call's regexes. */
  index: number;
  matcher: Matcher;
  /** The texts on which the command's locale can give other matches. */
  risks: LocaleRisk[];
}

/** Collects a call's regexes. A fault in one is kept for later, so that the rest are still found. */
export class RegexList {
  readonly regexes: CallRegex[] = [];
  fault: Stop | null = null;

  constructor(
    private readonly system: System,
    private readonly invocation: LocalInvocation,
  ) {}

  /** Null if it does not compile. */
  add(regex: CallRegex): Compiled | null {
    const index = this.regexes.push(regex) - 1;
    const { bytes, locales } = this.invocation;
    const reading = readingOf(receivedPattern(regex), settingsOf(regex, this.system, bytes));
    const risks = locales ? localeRisks(reading.parsed, regex, locales, this.system) : [];
    // Even a refusal is in doubt then, as it is for `[a-Z]`.
    const lasting = risks.find(({ characters }) => !characters);
    if (lasting) {
      this.defer(doubt(lasting.message, placeIn(regex, lasting.span)));
      return null;
    }
    if ('matcher' in reading) return { regex, index, matcher: reading.matcher, risks };
    const place = placeIn(regex, reading.span);
    this.defer(
      'error' in reading ? refusal(word(reading.error), place) : doubt(word(reading.unknown), place),
    );
    return null;
  }

  /** The first refusal counts, or else the first doubt. */
  defer(stop: Stop): void {
    if (!this.fault || (this.fault.kind === 'unknown' && stop.kind === 'refused')) this.fault = stop;
  }

  /** The result of `read`, or why there is none. */
  attempt<Result>(read: () => Result): Result | Stop {
    try {
      const result = read();
      return this.fault ?? result;
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      this.defer(error);
      return this.fault!;
    }
  }
}

/** To be called with each text that a regex is about to be tried on. `index` is where the regex is named. */
export type TextCheck = (compiled: Compiled, subject: TrackedText, index?: number) => void;

/** Reports to the probe, and stops where the library's result on a text is not known. */
export function textCheckFor({ probe, seen }: Streams, bytes: boolean): TextCheck {
  let kept = 0;
  return ({ matcher, regex, risks, index: own }, subject, index = own) => {
    const { text } = subject;
    if (probe.regex === index && (kept += text.length + 1) <= RUN_LIMITS.reached) {
      seen.reached.push({ text, origin: subject.origin });
    }
    const risk = risks.find(({ characters }) => characters!.test(text));
    if (risk) throw doubt(risk.message, placeIn(regex, risk.span));
    // The text is bytes already, which is all that the matcher would object to.
    const reason = bytes && !isAscii(text) ? null : matcher.doubtAbout(text);
    if (reason) throw doubt(word(reason), { argument: regex.argument, span: regex.span });
  };
}
