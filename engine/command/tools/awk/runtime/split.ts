/** The ways in which a text is cut into fields. */
import { msg } from '../../../../message.ts';
import { widthAt } from '../../../../text.ts';
import type { RunningRegex } from './regexes.ts';
import type { RunState } from './state.ts';
import { charactersOf, lengthOf, sliceOf } from './text.ts';

/**
 * Adds the fields of `text` from the offset `from` on, and may stop once there are `wanted` in all. Returns where to
 * go on, or `DONE`. `separators[n]` gets what follows field n, counted from 1. The text is never empty.
 */
export interface Splitter {
  (text: string, from: number, wanted: number, fields: string[], separators?: string[]): number;
  /** One field, counted from 1, without those before it. Null if the text must be split to tell. */
  pick?(text: string, index: number): string | null;
}

export const DONE = -1;

const LAST_PICKED = 32;
const pickers: RegExp[] = [];

/** The host's loop passes over fields several times as fast as ours. It stops at a blank that the awks disagree on. */
function pickAtBlanks(text: string, index: number): string | null {
  if (index > LAST_PICKED) return null;
  const picker = (pickers[index] ??= new RegExp(
    String.raw`^[ \t\n]*${String.raw`[^ \t-\r]+[ \t\n]+`.repeat(index - 1)}([^ \t-\r]+)(?![^ \t\n])`,
  ));
  return picker.exec(text)?.[1] ?? null;
}

export function atBlanks(state: RunState): Splitter {
  const isBlank = (code: number): boolean =>
    code === 32 ||
    code === 9 ||
    code === 10 ||
    (code > 10 && code < 14 && state.dialect.meet('splitsAtAnySpace'));
  const splitter: Splitter = (text, from, wanted, fields, separators) => {
    const { length } = text;
    for (let at = from; fields.length < wanted;) {
      const gap = at;
      while (at < length && isBlank(text.charCodeAt(at))) at++;
      if (separators && at > gap) separators[fields.length] = text.slice(gap, at);
      if (at === length) return DONE;
      const start = at;
      for (let code; at < length && ((code = text.charCodeAt(at)) > 32 || !isBlank(code));) at++;
      fields.push(text.slice(start, at));
      from = at;
    }
    return from;
  };
  splitter.pick = pickAtBlanks;
  return splitter;
}

/** `takesNewline` is asked only if the text has one. */
function atCharacter(char: string, takesNewline: () => boolean): Splitter {
  return (text, from, wanted, fields, separators) => {
    if (from === 0 && char !== '\n' && text.includes('\n') && takesNewline()) {
      text = text.replaceAll('\n', char);
      wanted = Infinity;
    }
    while (fields.length < wanted) {
      const end = text.indexOf(char, from);
      fields.push(end < 0 ? text.slice(from) : text.slice(from, end));
      if (end < 0) return DONE;
      if (separators) separators[fields.length] = char;
      from = end + char.length;
    }
    return from;
  };
}

function intoCharacters(state: RunState): Splitter {
  return (text, _from, _wanted, fields, separators) => {
    for (const char of charactersOf(state, text)) {
      if (separators && fields.length > 0) separators[fields.length] = '';
      fields.push(char);
    }
    return DONE;
  };
}

/** An empty match separates nothing. */
function atRegex(state: RunState, regex: RunningRegex, isParagraph: () => boolean): Splitter {
  return (text, _from, _wanted, fields, separators) => {
    const matcher = regex.on(text);
    const { searchesAfresh, newlineSeparates } = state.quirks;
    if (newlineSeparates === 'all of paragraphs' && isParagraph() && text.includes('\n'))
      throw state.unknown('RS = ""');
    let start = 0;
    const cut = (from: number, to: number): void => {
      fields.push(text.slice(start, from));
      if (separators) separators[fields.length] = text.slice(from, to);
      start = to;
    };
    if (!regex.hasAnchor) {
      for (const match of matcher.matchAll(text)) if (match.end > match.start) cut(match.start, match.end);
    } else {
      // Each search sees only the rest of the text.
      state.dialect.meet('searchesAfresh');
      for (
        let at = 0, match;
        at < text.length && (match = matcher.exec(text.slice(at), { notBol: at > 0 && !searchesAfresh }));
      ) {
        const isEmpty = match.end === match.start;
        if (isEmpty && searchesAfresh) throw state.unknown(regex.source.pattern);
        if (!isEmpty) cut(at + match.start, at + match.end);
        at += match.end + (isEmpty ? widthAt(text, at + match.end) : 0);
      }
    }
    fields.push(text.slice(start));
    return DONE;
  };
}

export interface SplitContext {
  /** The text is the record, and not an argument of `split`. */
  isRecord: boolean;
  isParagraph(): boolean;
  regexOf(pattern: string): RunningRegex;
}

/** For `FS`, or the last argument of `split`. */
export function splitterFor(
  state: RunState,
  separator: string | RunningRegex,
  context: SplitContext,
): Splitter {
  const { isRecord, isParagraph } = context;
  if (typeof separator !== 'string') {
    const isEmpty = separator.source.pattern === '';
    return isEmpty && state.dialect.meet('splitsAtEmptyRegex')
      ? intoCharacters(state)
      : atRegex(state, separator, isParagraph);
  }
  if (separator === ' ') return atBlanks(state);
  if (separator === '') return intoCharacters(state);
  if ([...separator].length > 1) return atRegex(state, context.regexOf(separator), isParagraph);
  const plain = atCharacter(separator, () => {
    if (isRecord && !isParagraph()) return false;
    const where = state.dialect.meet('newlineSeparates');
    return isRecord
      ? where !== 'never'
      : where === 'every split' || (where === 'all of paragraphs' && isParagraph());
  });
  if (!/[a-z]/i.test(separator) || !state.quirks.foldsSeparator) return plain;
  return (...args) => {
    if (state.ignoreCase) throw state.unknown('IGNORECASE');
    return plain(...args);
  };
}

/** `FPAT` and `patsplit`: the matches are the fields. An empty match right after a field is none. */
export function byPattern(state: RunState, regex: RunningRegex): Splitter {
  return (text, _from, _wanted, fields, separators) => {
    const matcher = regex.on(text);
    if (regex.hasAnchor) throw state.unknown(regex.source.pattern);
    for (let at = 0; ;) {
      let match = matcher.exec(text, { from: at });
      if (match?.end === at && fields.length > 0)
        match = at < text.length ? matcher.exec(text, { from: at + widthAt(text, at) }) : null;
      if (separators) separators[fields.length] = text.slice(at, match?.start);
      if (!match) return DONE;
      fields.push(text.slice(match.start, (at = match.end)));
    }
  };
}

/** `FIELDWIDTHS`, such as `2 1:3 *`. A number before a colon is skipped. */
export function byWidths(state: RunState, widths: string): Splitter {
  if (!/^[ \t]*(([1-9]\d{0,8}:)?([1-9]\d{0,8}([ \t]+|$)|\*[ \t]*$))+$/.test(widths)) {
    if (/^[\d \t:*+]*$/.test(widths)) throw state.unknown(`FIELDWIDTHS = "${widths}"`);
    throw state.fatal(msg`\`${widths}\` is not a list of widths.`);
  }
  const columns = [...widths.matchAll(/(?:(\d+):)?(\d+|\*)/g)].map(([, skip = 0, width]) => [
    Number(skip),
    Number(width) || Infinity,
  ]);
  return (text, _from, _wanted, fields) => {
    const length = lengthOf(state, text);
    let at = 0;
    for (const [skip, width] of columns)
      if (at < length) fields.push(sliceOf(state, text, at + skip, (at += skip + width)));
    return DONE;
  };
}
