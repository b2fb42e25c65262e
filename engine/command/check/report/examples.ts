/** Proves that two tools find different things with one pattern, and gives a line on which they do. */
import { withinLimits } from '../../../error.ts';
import { compiled } from '../../../lint/context.ts';
import { type Message, msg, type Slot } from '../../../message.ts';
import { flavourOf, type Settings } from '../../../options.ts';
import { compare, spansSettleMatches } from '../../../reason/compare.ts';
import type { Task } from '../../../reason/task.ts';
import { trialLines } from '../../../reason/trial.ts';
import type { Span } from '../../../span.ts';
import type { Matcher } from '../../../systems/matcher.ts';
import { FLAVOUR_NAMES } from '../../../systems/words.ts';
import { withToolNames } from '../../pipeline/reader.ts';
import { readingOf } from '../../pipeline/regexes.ts';
import { isUnset } from '../../shell/unknown.ts';
import type { Misreading } from './finding.ts';
import type { Example } from './problem.ts';
import type { View } from './sites.ts';

const PROOF_STEPS = 30_000;
const LONGEST_PROVED = 400;

/** Blanks cannot be seen between quotes. */
function shown(text: string): Message {
  if (text === '') return msg`an empty string`;
  if (/[^ \t]/.test(text)) return msg`\`${text}\``;
  return text === ' ' ? msg`the space` : text === '\t' ? msg`the tab` : msg`the whitespace`;
}

function messageOf(input: string, [first, second]: Example['results'], group: number): Message {
  const line = input === '' ? msg`an empty line` : msg`the line \`${input}\``;
  const [one, other] = [first, second].map(({ tool, match }): Message => {
    const text = match && shown(input.slice(...match));
    if (group === 0) return text ? msg`${tool} matches ${text}` : msg`${tool} finds no match`;
    return text ? msg`group ${group} captures ${text} in ${tool}` : msg`group ${group} is unset in ${tool}`;
  });
  return msg`In ${line}, ${one}, but ${other}.`;
}

/** Null if both find the same there, or if we cannot tell what one of them finds. */
function exampleOn(input: string, matchers: Matcher[], tools: Slot[], isTest: boolean): Example | null {
  if (matchers.some((matcher) => matcher.doubtAbout(input))) return null;
  const matches = matchers.map((matcher) => matcher.exec(input));
  const [first, second] = matches;
  const isSure =
    first && second && !first.doubt && !second.doubt && first.groups.length === second.groups.length;
  const spansOf = (match: typeof first): readonly (Span | null)[] =>
    !match ? [null] : isSure ? match.groups : [[match.start, match.end]];
  const [ours, theirs] = matches.map(spansOf);
  const group = ours.findIndex((span, at) => String(span) !== String(theirs[at]));
  if (group < 0 || (isTest && first && second)) return null;
  const results = [ours, theirs].map((spans, at) => ({ tool: tools[at], match: spans[group] }));
  return { input, results, message: messageOf(input, results, group) };
}

/** `same`: it is proved that the difference cannot show. Null: it may, but no line is known. */
function* exampleOf({ pattern, regex, meant }: Misreading, wrong: Settings): Task<Example | 'same' | null> {
  if (pattern.length > LONGEST_PROVED) return null;
  // With the same classes on both sides, only the constructs can make a difference.
  const [first, second] = [meant, { ...meant, flavour: wrong.flavour }].map((settings) =>
    compiled(pattern, settings),
  );
  const matchers = [meant, wrong].flatMap((settings) => {
    const reading = readingOf(pattern, settings);
    return 'matcher' in reading ? [reading.matcher] : [];
  });
  if (!first || !second || matchers.length < 2) return null;
  const tools = [meant, wrong].map((settings) =>
    withToolNames(FLAVOUR_NAMES[flavourOf(settings)], regex.tool),
  );
  const isTest = Boolean(regex.isTest);
  const tried = (input: string): Example | null =>
    withinLimits(() => exampleOn(input, matchers, tools, isTest));
  // A line of blanks, or an empty one, is hard to read.
  const visible = (line: string): Example | null =>
    (/\S/.test(line) ? [line] : [`a${line}b`, `a${line}`, `${line}a`, line]).reduce<Example | null>(
      (found, each) => found ?? tried(each),
      null,
    );
  let isSame = true;
  for (const scope of isTest ? (['lines'] as const) : (['lines', 'spans'] as const)) {
    const { onlyFirst, onlySecond } = yield* compare(first, second, { scope, cap: PROOF_STEPS });
    for (const { witness, doubt } of [onlyFirst, onlySecond]) {
      const example = witness && visible(witness.line);
      if (example) return example;
      isSame &&= !witness && !doubt;
    }
  }
  const spansTellAll = first.groupCount + second.groupCount === 0 && spansSettleMatches(first, second);
  if (isSame && (isTest || spansTellAll)) return 'same';
  for (const line of yield* trialLines([first, second], {})) {
    const example = /^[ -~\t]*$/.test(line) && tried(line);
    if (example) return example;
  }
  return null;
}

/** What is known of each pattern, since a script often repeats one. */
export type Proofs = Map<string, Example | 'same' | null>;

/** The views in which a misreading can show. With a value that is not known, that is all that misread it. */
export function* proved(misreading: Misreading, proofs: Proofs): Task<{ views: View[]; example?: Example }> {
  const { pattern, regex, meant, readers } = misreading;
  const result: { views: View[]; example?: Example } = { views: [] };
  for (const wrong of misreading.wrong) {
    const key = JSON.stringify([pattern, regex.isTest, meant, wrong]);
    const isKnown = !regex.chars.some(isUnset);
    if (isKnown && !proofs.has(key)) proofs.set(key, yield* exampleOf(misreading, wrong));
    const proof = isKnown ? proofs.get(key) : null;
    if (proof === 'same') continue;
    result.views.push(readers.get(wrong)!);
    if (proof) result.example ??= proof;
  }
  return result;
}
