/** A call's regexes, compiled as its tool compiles them. */
import type { Settings } from '../../options.ts';
import type { Span } from '../../span.ts';
import { applyEdits } from '../../syntax/edits.ts';
import { compileFor, type Matcher, type ToolCompilation } from '../../systems/matcher.ts';
import { settingsFor, type System } from '../../systems/tools.ts';
import { isAscii } from './bytes.ts';
import type { CallRegex } from './call.ts';
import { RUN_LIMITS } from './limits.ts';
import type { LocaleRisk } from './locales.ts';
import { doubt, type Place } from './problem.ts';
import type { Streams, TriedText } from './stage.ts';

/** The pattern that the tool's library gets. A fixed string is written as a BRE. */
export function receivedPattern({ pattern, dropped = [], received, syntax }: CallRegex): string {
  if (received !== undefined) return received;
  if (syntax === 'fixed') return pattern.replace(/[.[\\*^$]/g, '\\$&');
  return applyEdits(
    pattern,
    dropped.map((at) => ({ span: [at, at + 1], text: '' })),
  );
}

export function settingsOf(regex: CallRegex, system: System, bytes = false): Settings {
  const { tool, syntax, ignoreCase, multiline, flavour } = regex;
  const locale = bytes ? 'C' : 'unicode';
  const settings = settingsFor(tool, system, {
    syntax: syntax === 'ere' ? 'ere' : 'bre',
    ignoreCase,
    newline: multiline,
    locale,
  });
  return flavour ? { ...settings, flavour } : settings;
}

/** Where a span of the received pattern stands in the arguments. */
export function placeIn(regex: CallRegex, [start, end]: Span): Place {
  const { argument, span, dropped = [], received, syntax } = regex;
  if (syntax === 'fixed' || received !== undefined) return { argument, span };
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

/** To be called with each text that a regex is about to be tried on. `index` is where the regex is named. */
export type TextCheck = (compiled: Compiled, subject: TriedText, index?: number) => void;

/** Reports to the probe, and stops where the library's result on a text is not known. */
export function textCheckFor(
  { probe: { regex: probed } }: Streams,
  bytes: boolean,
  needsSpans = true,
): TextCheck {
  let kept = 0;
  return ({ matcher, regex, risks, index: own }, subject, index = own) => {
    const { text } = subject;
    if (probed?.index === index && (kept += text.length + 1) <= RUN_LIMITS.reached)
      probed.reached.push({ text, origin: subject.origin });
    for (let at = 0; at < risks.length; at++)
      if (risks[at].characters!.test(text)) throw doubt(risks[at].message, placeIn(regex, risks[at].span));
    // The text is bytes already, which is all that the matcher would object to.
    const reason = bytes && !isAscii(text) ? null : matcher.doubtAbout(text, needsSpans);
    if (reason) throw doubt(reason, { argument: regex.argument, span: regex.span });
  };
}
