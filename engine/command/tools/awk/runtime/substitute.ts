/** `sub`, `gsub` and `gensub`. */
import type { ToolMatch } from '../../../../systems/matcher.ts';
import { isAscii } from '../../../pipeline/bytes.ts';
import { LineMatches } from '../../../pipeline/matches.ts';
import { doubt } from '../../../pipeline/problem.ts';
import type { RunningRegex } from './regexes.ts';
import { type RunState, TURN } from './state.ts';
import { cutCharacter } from './text.ts';

/** Text, and the numbers of groups. 0 is the whole match. */
export type AwkReplacement = (string | number)[];

/** A run of backslashes and the character after it: half of them stay, and an odd one makes the character plain. */
function halved(run: string, special: number): AwkReplacement {
  const count = run.length - 1;
  const isPlain = count % 2 === (run.endsWith('&') ? 1 : 0);
  return ['\\'.repeat(count >> 1), isPlain ? run.at(-1)! : special];
}

function subEscape(state: RunState, text: string, at: number): [length: number, parts: AwkReplacement] {
  const escape =
    text[at + 1] === '\\' ? state.dialect.meet('replacementEscape') : state.quirks.replacementEscape;
  escape.lastIndex = at;
  const [found] = escape.exec(text) ?? [];
  if (!found) return [1, ['\\']];
  if (found.endsWith('&')) return [found.length, halved(found, 0)];
  const isKept = state.quirks.keepsBackslashPairs && text[at + found.length] !== '&';
  return [found.length, [isKept ? found : found.slice(found.length / 2)]];
}

function gensubEscape(state: RunState, text: string, at: number): [length: number, parts: AwkReplacement] {
  const [run] = (state.quirks.hasExtensions ? /^\\[^]?/ : /^\\+[\d&]?/).exec(text.slice(at))!;
  if (/[\d&]$/.test(run)) return [run.length, halved(run, Number(run.at(-1)) || 0)];
  return [run.length, [state.dialect.meet('dropsGensubBackslash') ? run.at(-1)! : run]];
}

export function parseReplacement(state: RunState, text: string, hasGroups: boolean): AwkReplacement {
  const parts: AwkReplacement = [];
  for (let at = 0; at < text.length;) {
    const plain = /^[^\\&]*/.exec(text.slice(at))![0];
    const [length, found]: [number, AwkReplacement] = plain
      ? [plain.length, [plain]]
      : text[at] === '&'
        ? [1, [0]]
        : (hasGroups ? gensubEscape : subEscape)(state, text, at);
    parts.push(...found);
    at += length;
  }
  return parts;
}

function groupText(
  regex: RunningRegex,
  match: ToolMatch,
  group: number,
  text: string,
  shift: number,
): string {
  if (group === 0) return text.slice(shift + match.start, shift + match.end);
  if (match.doubt) throw doubt(match.doubt);
  regex.readsGroup(match, group);
  const span = match.groups[group];
  return span ? text.slice(shift + span[0], shift + span[1]) : '';
}

/** Replaces the match with the number `which`, or all of them if that is 0. */
export function substitute(
  state: RunState,
  regex: RunningRegex,
  text: string,
  replacement: AwkReplacement,
  which: number,
): { text: string; count: number; hasMatched: boolean } {
  const matcher = regex.on(text);
  const mayBeEmpty = matcher.program.root.minLength === 0;
  const isAfresh = which !== 1 && (mayBeEmpty || regex.hasAnchor) && state.dialect.meet('searchesAfresh');
  const isFragile = state.quirks.reusesReplacement && replacement.indexOf(0) !== replacement.lastIndexOf(0);
  let length: number | undefined;
  let result = '';
  let [copied, seen, count] = [0, 0, 0];
  const matches = new LineMatches(isAfresh, matcher, text);
  for (let match; (match = matches.next());) {
    const { shift } = matches;
    const isEmpty = match.start === match.end;
    if (
      isEmpty &&
      which !== 1 &&
      !regex.hasAnchor &&
      !state.isBytes &&
      state.quirks.countsBytes &&
      !isAscii(text)
    )
      throw cutCharacter(state);
    if (isFragile && (length ??= match.end - match.start) !== match.end - match.start)
      throw state.unknown('&&');
    if (++seen < which) {
      const next =
        !isEmpty &&
        mayBeEmpty &&
        state.quirks.countsTouchingMatches &&
        matcher.exec(text, { from: match.end });
      if (next && next.end === match.end && ++seen === which) break;
      continue;
    }
    result += text.slice(copied, shift + match.start);
    for (const part of replacement)
      result += typeof part === 'string' ? part : groupText(regex, match, part, text, shift);
    state.checkSize(result.length);
    copied = shift + match.end;
    count++;
    if (which > 0) break;
  }
  state.spend(seen * TURN);
  return { text: result + text.slice(copied), count, hasMatched: seen > 0 };
}
