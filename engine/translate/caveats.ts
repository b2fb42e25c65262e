/** Where the tool that runs a snippet would not do what the playground shows. */
import { Program } from '../automata/program.ts';
import { RegexError } from '../error.ts';
import { distinct, type Message, msg, sentences, type Slot } from '../message.ts';
import { flavourOf, type Settings } from '../options.ts';
import { sameSpan, type Span } from '../span.ts';
import { supportOf } from '../syntax/features.ts';
import type { Parsed } from '../syntax/parse.ts';
import { compileFor, Matcher, type ToolMatch } from '../systems/matcher.ts';
import { FLAVOUR_NAMES } from '../systems/words.ts';

const MOST_CHARACTERS = 100_000;

/** As much of the subject as a snippet is tried on: whole lines, unless the first is too long. */
export function triedPart(subject: string): string {
  if (subject.length <= MOST_CHARACTERS) return subject;
  return subject.slice(0, subject.lastIndexOf('\n', MOST_CHARACTERS) + 1 || MOST_CHARACTERS);
}

export interface SnippetTrial {
  parsed: Parsed;
  settings: Settings;
  subject: string;
  /** The groups whose text the snippet prints. With none, it only asks whether a line matches. */
  groups: readonly number[];
}

function firstDifference(
  { parsed, settings, subject, groups }: SnippetTrial,
  tool: Matcher,
  name: Slot,
): Message | null {
  const ours = new Matcher(new Program(parsed, settings));
  const texts = settings.lines ? subject.replace(/\n$/, '').split('\n') : [subject];
  for (const [index, text] of texts.entries()) {
    const place = settings.lines ? msg`line ${String(index + 1)} of the subject` : msg('the subject');
    const [shown, real] = [ours.exec(text), tool.exec(text)];
    if (!shown !== !real)
      return real
        ? msg`Unlike Leftmost, ${name} matches ${place}.`
        : msg`Unlike Leftmost, ${name} does not match ${place}.`;
    if (!shown || !real) continue;
    if (real.doubt && groups.some((group) => group > 0))
      return msg`The groups may differ in ${place}. ${real.doubt}`;
    const taken = ({ groups }: ToolMatch, group: number): Span | null =>
      groups[group] && groups[group][0] < groups[group][1] ? groups[group] : null;
    const group = groups.find((group) => !sameSpan(taken(shown, group), taken(real, group)));
    if (group === undefined) continue;
    const quote = (match: ToolMatch): Message => {
      const span = taken(match, group);
      return span ? msg`“${text.slice(span[0], Math.min(span[1], span[0] + 40))}”` : msg('no text');
    };
    return group
      ? msg`In ${place}, ${name} captures ${quote(real)} in group ${group}, but Leftmost shows ${quote(shown)}.`
      : msg`In ${place}, ${name} matches ${quote(real)}, but Leftmost shows ${quote(shown)}.`;
  }
  return null;
}

/** `written` is the snippet's pattern, and `reader` how its tool reads it. */
export function caveats(written: string, reader: Settings, trial: SnippetTrial): Message[] {
  const flavour = flavourOf(reader);
  const name = FLAVOUR_NAMES[flavour];
  const reading = compileFor(written, reader);
  const notes: Message[] = [];
  for (const { feature, span } of reading.parsed.uses) {
    const text = written.slice(...span);
    if (feature === 'wideRange' && supportOf(feature, flavour) === 'unknown') {
      const message = flavour.endsWith('awk')
        ? msg`${name} may read \`${text}\` byte by byte.`
        : reader.dialect === 'gnu'
          ? msg`${name} orders \`${text}\` by the locale, and rejects it in \`C.UTF-8\`.`
          : msg`${name} orders \`${text}\` by the locale.`;
      notes.push(sentences(message, msg('Leftmost orders it by code point.')));
    } else if (feature === 'caseRange' && supportOf(feature, flavour) === 'lacks' && 'matcher' in reading) {
      notes.push(
        msg`When case is ignored, ${name} converts both ends of the range \`${text}\` to uppercase.`,
      );
    } else if (feature === 'collating' && text[1] === '=') {
      const accents =
        reader.dialect === 'gnu' &&
        msg('In `C` and `C.UTF-8`, it does not match accented forms of the letter.');
      notes.push(sentences(msg`In ${name}, \`${text}\` depends on the locale.`, accents));
    }
  }
  if (!('matcher' in reading)) {
    if (notes.length === 0 || 'error' in reading)
      notes.push(
        'error' in reading ? sentences(msg`${name} rejects this pattern.`, reading.error) : reading.unknown,
      );
    return distinct(notes);
  }

  const subject = triedPart(trial.subject);
  try {
    const found =
      subject &&
      (reading.matcher.doubtAbout(subject) ?? firstDifference({ ...trial, subject }, reading.matcher, name));
    if (found) notes.push(found);
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    notes.push(sentences(msg('Leftmost could not try this code on the subject.'), error.reason));
  }
  return distinct(notes);
}
