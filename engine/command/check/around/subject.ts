/** The problems of a command that only its input shows. */
import { withinLimits } from '../../../error.ts';
import { type Message, msg } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import { visitNodes } from '../../../syntax/ast.ts';
import { parse } from '../../../syntax/parse.ts';
import { reachOf } from '../../line/inside.ts';
import { planOf } from '../../line/plan.ts';
import { type Command, type Flow, type PlacedRegex, readCommand } from '../../line/read.ts';
import { rewriteRegex } from '../../line/rewrite.ts';
import { isAscii } from '../../pipeline/bytes.ts';
import type { Runnable } from '../../pipeline/call.ts';
import { labelled } from '../../pipeline/problem.ts';
import { SHARED_QUIRKS } from '../../pipeline/quirks.ts';
import { readingOf } from '../../pipeline/regexes.ts';
import { PipelineRun } from '../../pipeline/run.ts';
import type { TriedText } from '../../pipeline/stage.ts';
import { textOf } from '../../shell/traced.ts';
import { spanOf, unsetIn } from '../../shell/words.ts';
import { comparedPart, type Pausing } from '../systems/verdict.ts';
import { collatedBrackets, localeProblem } from './locale.ts';
import { pitfallsOf, placed } from './pitfalls.ts';
import type { AroundProblem } from './problem.ts';
import { replacesAll, textsOf } from './texts.ts';

/** Flows are run on this much of the subject. */
const SAMPLE = 200_000;
/** One subject is not the input of all of a script, so only its first flows and regexes are looked at. */
const MOST_PARTS = 10;
const LINES_AT_ONCE = 256;

type RegexCheck = (command: Command, regex: PlacedRegex, subject: string) => Pausing<AroundProblem | null>;

function* runOf(calls: readonly Runnable[], input: string): Pausing<PipelineRun> {
  const run = new PipelineRun(calls, input);
  while (run.advance()) yield;
  return run;
}

/** For each test, the first text that reaches the regex and passes it. */
function* firstPassing(
  command: Command,
  regex: PlacedRegex,
  subject: string,
  ...tests: ((text: string) => unknown)[]
): Pausing<(TriedText | undefined)[]> {
  const reach = yield* reachOf(command, regex, subject);
  const found: (TriedText | undefined)[] = tests.map(() => undefined);
  let count = 0;
  for (const tried of 'untried' in reach ? [] : (reach.texts ?? textsOf(subject))) {
    tests.forEach((test, at) => (found[at] ??= test(tried.text) ? tried : undefined));
    if (found.every(Boolean)) break;
    if (++count % LINES_AT_ONCE === 0) yield;
  }
  return found;
}

/** A text that has the word both alone and inside others shows that the two are different things. */
const partOfWord: RegexCheck = function* (command, regex, subject) {
  const { chars, settings, replacement } = regex;
  const pattern = textOf(chars);
  if (!replacement || !/^[a-z]\w+$/i.test(pattern) || !subject.includes(pattern)) return null;
  const around = new RegExp(String.raw`\p{L}{0,20}${pattern}\p{L}{0,20}`, 'gu');
  const wordsIn = (text: string): string[] =>
    (text.match(around) ?? []).slice(0, replacesAll(regex) ? undefined : 1);
  const longerIn = (text: string): string | undefined => wordsIn(text).find((word) => word !== pattern);
  const whole = new RegExp(String.raw`(?<![\p{L}\w])${pattern}(?![\p{L}\w])`, 'u');
  const [alone, inside] = yield* firstPassing(command, regex, subject, (text) => whole.test(text), longerIn);
  if (!alone || !inside) return null;
  const bounded = [`\\b${pattern}\\b`, `[[:<:]]${pattern}[[:>:]]`].find((each) => {
    const reading = readingOf(each, settings);
    return 'matcher' in reading && reading.matcher.test(pattern);
  });
  return {
    code: 'part-of-word',
    severity: 'info',
    message: msg`\`${pattern}\` is also replaced inside other words, such as \`${longerIn(inside.text)!}\` in line ${inside.origin + 1}.`,
    span: spanOf(chars),
    fix: bounded
      ? labelled(msg`Replace only the whole word`, rewriteRegex(command, regex, { pattern: bounded }))
      : undefined,
  };
};

const blanksBeforeEquals: RegexCheck = function* (command, regex, subject) {
  const { chars, settings, replacement, argument } = regex;
  const pattern = textOf(chars);
  const signs: Span[] = [];
  visitNodes(parse(pattern, settings).root, (node) => {
    if (node.type === 'char' && node.char === '=' && /\w/.test(pattern[node.span[0] - 1] ?? ''))
      signs.push(node.span);
  });
  const [sign] = signs;
  if (!sign || !/[ \t]=/.test(subject)) return null;
  const padded = `${pattern.slice(0, sign[0])}[[:space:]]*${pattern.slice(sign[0])}`;
  const [own, loose] = [pattern, padded].map((each) => readingOf(each, { ...settings, lines: false }));
  if (!('matcher' in own && 'matcher' in loose)) return null;
  const tests = [own, loose].map(
    ({ matcher }) =>
      (text: string) =>
        withinLimits(() => matcher.test(text)),
  );
  const [matched, missed] = yield* firstPassing(command, regex, subject, ...tests);
  if (matched || !missed) return null;
  // With `s/KEY=/KEY=new/`, the old value would stay behind the new one.
  const setsValue =
    sign[1] === pattern.length && replacement && /=./.test(argument.text.slice(...replacement));
  const label: Message = setsValue ? msg`Allow whitespace, and replace the old value` : msg`Allow whitespace`;
  return {
    code: 'blanks-before-equals',
    severity: 'warning',
    message: msg`\`${pattern}\` matches no line. Line ${missed.origin + 1} has whitespace before its \`=\`.`,
    span: spanOf(chars),
    fix: labelled(label, rewriteRegex(command, regex, { pattern: setsValue ? `${padded}.*` : padded })),
  };
};

/** In `en_US.UTF-8`, `é` sorts between `e` and `f`. The flow is run again with such letters added to the list. */
const accentsInRange: RegexCheck = function* (command, regex, subject) {
  const { text } = comparedPart(subject, SAMPLE);
  const { flow, call } = regex.upstream!;
  const letters = [...new Set(text.match(/[À-ž]/g))];
  if (!call || !SHARED_QUIRKS.hasGlibcOrder[call.system] || letters.length === 0) return null;
  const pattern = textOf(regex.chars);
  for (const { items, span } of collatedBrackets(command, regex)) {
    const ranges = items.flatMap((item) =>
      item.type === 'range' && /^([a-z]{2}|[A-Z]{2})$/.test(item.first + item.last) ? item : [],
    );
    const taken = letters.filter((letter) => {
      const [base] = letter.normalize('NFD');
      return isAscii(base) && ranges.some(({ first, last }) => first <= base && base < last);
    });
    if (taken.length === 0) continue;
    const [, end] = ranges[0].span;
    const source = rewriteRegex(command, regex, {
      pattern: pattern.slice(0, end) + taken.join('') + pattern.slice(end),
    });
    const other = source && readCommand(source, command.system);
    if (!other) continue;
    const ours = yield* runOf(planOf(flow, command).calls, text);
    const theirs = yield* runOf(planOf(other.flows[command.flows.indexOf(flow)], other).calls, text);
    if (!('status' in ours.ending! && 'status' in theirs.ending!)) continue;
    if (ours.output === theirs.output && ours.ending.status === theirs.ending.status) continue;
    const message = msg`In \`en_US.UTF-8\`, the locale of most desktops, \`${pattern.slice(...span)}\` also includes letters such as \`${taken[0]}\`. That changes the result for this subject.`;
    return localeProblem(command, regex, span, message);
  }
  return null;
};

function* problemsOfFlow(command: Command, flow: Flow, text: string): Pausing<AroundProblem[]> {
  const { calls } = planOf(flow, command);
  const wanted = (at: number): boolean =>
    Boolean(
      flow.calls[at].tool.habits?.pitfallsOn ??
      pitfallsOf(command, flow.calls[at]).some(({ isOfLocale }) => isOfLocale),
    );
  const found: AroundProblem[] = [];
  for (const [at, { parsed }] of calls.entries()) {
    if (!wanted(at)) continue;
    const toolCall = flow.calls[at];
    const { pitfallsOn } = toolCall.tool.habits!;
    const { ending, lines, links } = yield* runOf(calls.slice(0, pitfallsOn ? at : at + 1), text);
    if (!('status' in ending!)) break;
    const own = links.at(-1)!.ending!;
    const pitfalls = pitfallsOn
      ? pitfallsOn(
          parsed,
          lines.map((line) => line.text.replace(/\n$/, '')),
        )
      : pitfallsOf(command, toolCall).filter(() => 'note' in own && own.note?.code === 'locale-dependent');
    found.push(...pitfalls.map((pitfall) => placed(command, toolCall, pitfall)));
  }
  return found;
}

/** `problemsAround` raises these from the command alone. With a subject, only those that it shows need be told. */
export const SETTLED_BY_SUBJECT: readonly AroundProblem['code'][] = ['locale-order', 'empty-field'];

export function* problemsOnSubject(command: Command, subject: string): Pausing<AroundProblem[]> {
  const found: AroundProblem[] = [];
  if (subject === '' || command.script.errors.length > 0) return found;
  const { text } = comparedPart(subject, SAMPLE);
  for (const flow of command.flows.slice(0, MOST_PARTS))
    found.push(...(yield* problemsOfFlow(command, flow, text)));
  for (const regex of command.regexes.slice(0, MOST_PARTS)) {
    if (!regex.upstream || regex.isPerl || unsetIn(regex.chars)) continue;
    for (const check of [partOfWord, blanksBeforeEquals, accentsInRange]) {
      const problem = yield* check(command, regex, subject);
      if (problem) found.push(problem);
      yield;
    }
  }
  return found.sort((a, b) => a.span![0] - b.span![0]);
}
