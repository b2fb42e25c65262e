/** Judges an answer by what the engine found, and never by its text, so any correct answer passes. */
import { sameSpan, type Span } from '../../engine/span.ts';
import { visible } from '../words/visible.ts';
import type { Groups } from '../worker/protocol.ts';
import type { Requirement } from './content/types.ts';

/** A selection, or a claim that the group is empty or unset. */
export type Prediction = Span | 'empty' | null;

function inWords(text: string | null): string {
  return text === null ? 'unset' : text === '' ? 'empty' : `\`${visible(text)}\``;
}

export function describeRequirement({ match, groups = [] }: Requirement): string {
  const parts = groups.map((text, i) => `group ${i + 1} ${inWords(text)}`);
  if (typeof match === 'string') parts.unshift(`match ${inWords(match)}`);
  return parts.join(', ') || (match ? 'must match' : 'must not match');
}

/** What is wrong with the first match in the line, or null when it meets the requirement. */
export function faultIn({ line, match, groups = [] }: Requirement, found: Groups | null): string | null {
  if (!found) return match === false ? null : 'It has no match.';
  const [whole, ...captured] = found.map((span) => span && line.slice(...span));
  if (match === false) return whole === '' ? 'It has an empty match.' : `It matches ${inWords(whole)}.`;
  if (match !== true && whole !== match) return `The match is ${inWords(whole)}.`;
  const wrong = groups.findIndex((text, i) => captured[i] !== text);
  if (wrong < 0) return null;
  return wrong < captured.length
    ? `Group ${wrong + 1} is ${inWords(captured[wrong])}.`
    : `There is no group ${wrong + 1}.`;
}

export function predicts(prediction: Prediction, actual: Span | null): boolean {
  return prediction === 'empty' ? actual !== null && actual[0] === actual[1] : sameSpan(prediction, actual);
}
