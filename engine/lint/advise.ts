/** Tries each fix on the subject and the tests, and puts first the advice that explains what the user sees. */
import type { Message } from '../message.ts';
import { difference } from '../reason/compare.ts';
import type { Task } from '../reason/task.ts';
import type { Span } from '../span.ts';
import type { Parsed } from '../syntax/parse.ts';
import { compiled } from './context.ts';
import type { Effect, Evidence, MatchSettings } from './evidence.ts';
import type { Severity } from './finding.ts';
import { type Checked, checked } from './keeping.ts';
import { type Remark, review } from './review.ts';

/** A fix, with what it would do. */
export interface Offer extends Checked {
  /** Missing when the fix keeps the meaning or there is nothing to try it on. Null when a search met a limit. */
  effect?: Effect | null;
  /** Where the subject and the tests show no difference, the automata may: a line that it gains or loses. */
  witness?: { line: string; isGained: boolean };
}

export interface Advice extends Pick<Remark, 'code' | 'severity' | 'errorName'> {
  message: Message;
  spans: Span[];
  /** Whether it is worth showing unasked. All that are come first. */
  isOpen: boolean;
  fixes: Offer[];
}

const LONGEST_PROVED = 1000;
const WITNESS_STEPS = 100_000;

/** Sorts by lists of scores, in which an earlier one outweighs all later ones. Ties keep their order. */
export function bestFirst<T>(items: T[], scoresOf: (item: T) => (number | boolean)[]): T[] {
  const scored = items.map((item) => ({ item, scores: scoresOf(item).map(Number) }));
  scored.sort((a, b) => a.scores.reduce((order, score, i) => order || b.scores[i] - score, 0));
  return scored.map(({ item }) => item);
}

function changesMatches({ effect }: Offer): boolean {
  return Boolean(effect && effect.matching > 0 && (effect.gained || effect.lost || effect.changed));
}

/** Whether the subject or the tests show that this is what was meant. */
function isBorneOut(offer: Offer): boolean {
  const { effect, sign } = offer;
  if (!sign || !effect || effect.broken) return false;
  if (effect.mended) return true;
  switch (sign) {
    case 'rescues':
      return effect.gained?.count === effect.matching && !effect.lost;
    case 'gains':
      return effect.gained !== null && !effect.lost;
    case 'adds':
      return changesMatches(offer) && !effect.lost;
    case 'differs':
      return changesMatches(offer);
    case 'mends':
      return false;
  }
}

function* witnessFor(offer: Offer, parsed: Parsed, settings: MatchSettings): Task<Offer['witness']> {
  const { keeps, regrouping, effect, pattern = parsed, options } = offer;
  if (keeps || regrouping || effect === null || parsed.pattern.length > LONGEST_PROVED) return undefined;
  if (effect && (effect.gained ?? effect.lost ?? effect.changed ?? effect.mended ?? effect.broken))
    return undefined;
  const [before, after] = [compiled(parsed, settings), compiled(pattern, { ...settings, ...options })];
  if (!before || !after || before.settings.lines !== after.settings.lines) return undefined;
  for (const isGained of [true, false]) {
    const [first, second] = isGained ? [after, before] : [before, after];
    const { witness } = yield* difference(first, second, { cap: WITNESS_STEPS });
    if (witness) return { line: witness.line, isGained };
  }
  return undefined;
}

export function* advise(parsed: Parsed, settings: MatchSettings, evidence: Evidence): Task<Advice[]> {
  const matchesNow = evidence.matches(parsed.pattern, settings);
  const tried = (fix: Checked): Offer =>
    fix.keeps || evidence.isEmpty ? fix : { ...fix, effect: evidence.effect(parsed.pattern, settings, fix) };
  const ranked = (fixes: Offer[]): Offer[] =>
    bestFirst(fixes, (fix) => [
      !fix.effect?.broken,
      fix.effect?.mended?.count ?? 0,
      isBorneOut(fix),
      fix.keeps ? matchesNow : Boolean(fix.effect?.matching),
    ]);

  const remarks = [];
  for (const remark of review(parsed, settings, evidence)) {
    // How other systems read the pattern is a question of its own, which the page asks elsewhere.
    if (remark.portability && !remark.fixes.some(({ sign }) => sign)) continue;
    yield;
    const offers: Offer[] = [];
    for (const fix of remark.fixes) offers.push(tried(yield* checked(fix, parsed, settings)));
    const fixes = ranked(offers);
    remarks.push({ ...remark, fixes, isBorneOut: fixes.some(isBorneOut) });
  }
  const error = remarks.find(({ severity }) => severity === 'error');
  const offered = new Set(
    remarks.flatMap(({ standing, fixes }) => (standing === 'open' ? fixes[0]?.pattern : [])),
  );

  const advice = remarks.flatMap((remark): Advice[] => {
    const { code, errorName, portability, standing, places, isBorneOut, fixes } = remark;
    if ((portability || standing === 'hunch' || standing === 'aside') && !isBorneOut) return [];
    const isPromoted =
      standing !== 'open' && isBorneOut && (standing !== 'aside' || !!fixes[0].effect?.mended);
    if (isPromoted && offered.has(fixes[0].pattern)) return [];
    if (isPromoted) offered.add(fixes[0].pattern);
    // A pattern with an error has one thing to attend to, so a reading that works joins the error's fixes.
    if (isPromoted && error) {
      // Merely to compile mends every test that must not match, so that alone shows nothing.
      const [own, other] = [error.fixes[0]?.effect, fixes[0].effect];
      const works = other?.matching || (other?.mended?.count ?? 0) > (own?.mended?.count ?? 0);
      if (remark.code === 'plain-text' || (works && !own?.matching)) error.fixes.unshift(fixes[0]);
      return [];
    }
    const severity: Severity = isPromoted ? 'warning' : remark.severity;
    const [spans, { message }] = [places.map(({ span }) => span), places[0]];
    return [{ code, errorName, severity, message, spans, fixes, isOpen: standing === 'open' || isPromoted }];
  });

  for (const offer of advice.flatMap(({ fixes }) => fixes))
    offer.witness = yield* witnessFor(offer, parsed, settings);

  return bestFirst(advice, ({ code, severity, isOpen, fixes: [fix] }) => [
    severity === 'error',
    isOpen,
    fix?.effect?.broken ? -1 : (fix?.effect?.mended?.count ?? 0),
    severity === 'warning',
    // The subject has the pattern's very text, which leaves little doubt.
    code === 'plain-text',
    isOpen && fix !== undefined && changesMatches(fix),
  ]);
}
