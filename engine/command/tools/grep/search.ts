/**
 * How each grep finds matches in one line. They agree on one plain pattern, and part ways over `-w`, over
 * several patterns with `-o`, and over what a search sees of the text before its start.
 */
import { type CharSet, has } from '../../../locale/charset.ts';
import { wordSet } from '../../../locale/classes.ts';
import { msg } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import type { Matcher } from '../../../systems/matcher.ts';
import { previousIndex, widthAt } from '../../../text.ts';
import { isAscii, toBytes } from '../../pipeline/bytes.ts';
import { LineMatches } from '../../pipeline/matches.ts';
import { doubt } from '../../pipeline/problem.ts';
import type { Compiled } from '../../pipeline/regexes.ts';
import type { GrepOptions } from './options.ts';

export interface Search {
  matches(line: string): boolean;
  /** What `-o` prints, and `--color` marks. It may include empty spans. */
  parts(line: string): Iterable<Span>;
  /** The work so far, where the length of the lines does not tell it. */
  steps?(): number;
}

/** The first match of one pattern that starts at `from` or later and satisfies `-w` and `-x`. */
type Find = (matcher: Matcher, line: string, from: number) => Span | null;

function isWhole(span: Span | null, line: string): boolean {
  return span !== null && span[0] === 0 && span[1] === line.length;
}

const findInLine: Find = (matcher, line, from) => {
  const match = matcher.exec(line, { from });
  return match && [match.start, match.end];
};

/** `regexec` on the rest of the line, which cannot see the character before. */
const findInRest: Find = (matcher, line, from) => {
  const match = matcher.exec(line.slice(from), { notBol: from > 0 });
  return match && [from + match.start, from + match.end];
};

let glibcWords: CharSet | undefined;

function wordTest({ quirks, bytes }: GrepOptions): (line: string, at: number) => boolean {
  return (line, at) => {
    if (at < 0 || at >= line.length) return false;
    const code = line.codePointAt(at)!;
    if (code < 128) return /\w/.test(line[at]);

    if (bytes || quirks.wideWords === 'none') return false;
    if (quirks.wideWords === 'glibc') return has((glibcWords ??= wordSet('glibc')), code);
    throw doubt(
      msg`Leftmost cannot tell whether \`${String.fromCodePoint(code)}\` is a word character on macOS.`,
    );
  };
}

/** The leftmost and then longest match of any pattern, again and again. */
function* earliestParts(patterns: Compiled[], find: Find, line: string, reuses: boolean): Generator<Span> {
  const ahead: (Span | null | undefined)[] = [];
  for (let from = 0; from <= line.length;) {
    let best: Span | null = null;
    for (const [index, { matcher }] of patterns.entries()) {
      const known = ahead[index];
      const isValid = reuses && known !== undefined && (known === null || known[0] >= from);
      const span = (ahead[index] = isValid ? known : find(matcher, line, from));
      if (span && (!best || span[0] < best[0] || (span[0] === best[0] && span[1] > best[1]))) best = span;
    }
    if (!best) return;
    yield best;
    from = best[1] > best[0] ? best[1] : best[1] + widthAt(line, best[1]);
  }
}

/** The same for one pattern, in one search. */
function* allParts(matcher: Matcher, line: string): Generator<Span> {
  const matches = new LineMatches(false, matcher, line);
  for (let match; (match = matches.next());) yield [match.start, match.end];
}

function wholeLine(find: Find): Find {
  return (matcher, line, from) => {
    const span = find(matcher, line, from);
    return isWhole(span, line) ? span : null;
  };
}

/** With `-w`, it tries ever shorter matches at one start before it moves on. */
function gnuSearch(patterns: Compiled[], options: GrepOptions): Search {
  const isWord = wordTest(options);
  const findWord: Find = (matcher, line, from) => {
    for (let span; from <= line.length && (span = findInLine(matcher, line, from));) {
      const [start] = span;
      let [, end] = span;
      while (!isWord(line, previousIndex(line, start))) {
        if (!isWord(line, end)) return [start, end];
        if (end === start) break;
        const shorter = matcher.exec(line.slice(0, previousIndex(line, end)), { from: start, notEol: true });
        if (shorter?.start !== start || shorter.end === start) break;
        end = shorter.end;
      }
      from = start + widthAt(line, start);
    }
    return null;
  };
  // After its first match in a line, GNU grep 3.8 cuts the shorter tries too short.
  const findLaterWord: Find = (matcher, line, from) => {
    const span = findWord(matcher, line, from);
    if (!span || from === 0 || options.syntax === 'fixed') return span;
    const longest = findInLine(matcher, line, span[0])![1];
    if (longest === span[1] || span[1] < longest - toBytes(line.slice(0, from)).length) return span;
    throw doubt(
      msg(
        'With `-o` and `-w`, GNU grep can miss a word that is shorter than the longest match at the same position.',
      ),
    );
  };
  const find = { word: findLaterWord, line: wholeLine(findInLine), any: findInLine }[options.whole ?? 'any'];
  const locators = patterns.map((pattern) => ({ ...pattern, matcher: pattern.matcher.locator }));
  // A longer match of any pattern can hide an empty word at the same start. It never does in the C locale.
  const hasWord = (line: string): boolean => {
    const words = patterns.map(({ matcher }) => findWord(matcher, line, 0)).filter((span) => span !== null);
    const isHidden = (at: number): boolean =>
      patterns.some(({ matcher }) => {
        const span = findInLine(matcher, line, at);
        return span?.[0] === at && span[1] > at;
      });
    if (words.some(([start, end]) => end > start || options.bytes || !isHidden(start))) return true;
    const mayBeHidden = options.bytes
      ? /(?<!\w)\W/.test(line) && patterns.some(({ matcher }) => matcher.exec(line)?.end)
      : words.length > 0;
    if (mayBeHidden)
      throw doubt(
        msg(
          'With `-w`, if an empty match and a longer match start at the same position, GNU grep does not always count the empty match.',
        ),
      );
    return false;
  };
  const takesEmptyWord =
    options.whole === 'word' && patterns.some(({ matcher }) => matcher.program.root.minLength === 0);
  const hasMatch = (line: string): boolean => {
    for (const { matcher } of patterns)
      if (options.whole ? find(matcher, line, 0) : matcher.test(line)) return true;
    return false;
  };
  return {
    matches: takesEmptyWord ? hasWord : hasMatch,
    parts: (line) =>
      locators.length === 1 && !options.whole
        ? allParts(locators[0].matcher, line)
        : earliestParts(locators, find, line, options.whole !== 'word'),
  };
}

/** Apple's grep gathers this many matches, prints them, and goes on. */
const APPLE_BATCH = 32;

/**
 * With `-w`, only the longest match at each start counts, and once a word is found, the first match that is
 * no word ends the search. An empty pattern never reaches the library.
 */
function macosSearch(all: Compiled[], options: GrepOptions): Search {
  const { whole, onlyMatching, bytes } = options;
  const isWord = wordTest(options);
  const patterns = all.filter(({ regex }) => regex.pattern !== '');
  const hasEmpty = patterns.length < all.length;
  const counts = (span: Span, line: string): boolean =>
    whole === 'word'
      ? !isWord(line, previousIndex(line, span[0])) && !isWord(line, span[1])
      : !whole || isWhole(span, line);

  function* search(line: string): Generator<Span> {
    for (let from = 0, found = 0; from <= line.length;) {
      const spans = patterns
        .map(({ matcher }) => findInRest(matcher, line, from))
        .filter((span) => span !== null);
      const counted = spans.filter((span) => counts(span, line));
      if (counted.length > 0) {
        // The last of a batch is the match of the first pattern that has one.
        if (++found % APPLE_BATCH > 0) counted.sort((a, b) => a[0] - b[0] || b[1] - a[1]);
        const [[start, end]] = counted;
        yield [start, end];
        if (found === APPLE_BATCH && !onlyMatching)
          throw doubt(
            msg`With \`--color\`, macOS grep can repeat a line that has ${APPLE_BATCH} matches or more.`,
          );
        from = end > start ? end : end + widthAt(line, end);
      } else if (whole === 'word' && found === 0 && spans.length > 0) {
        from = Math.min(...spans.map(([start]) => start)) + 1;
        if (!bytes && !isAscii(line.charAt(from - 1)))
          throw doubt(msg('With `-w`, macOS grep continues in the middle of a character.'));
      } else return;
    }
  }

  const takesAll = (line: string): boolean => hasEmpty && (!whole || (whole === 'line' && line === ''));
  return {
    matches: (line) => takesAll(line) || !search(line).next().done,
    parts: (line) => (takesAll(line) ? [] : search(line)),
  };
}

/** It tries the last pattern first, and `-o` prints the matches of only the first one that is found. */
function busyboxSearch(all: Compiled[], options: GrepOptions): Search {
  const { whole, syntax } = options;
  const isWord = wordTest(options);
  const patterns = all.toReversed();
  const findWord: Find = (matcher, line, from) => {
    for (let span; from <= line.length && (span = findInRest(matcher, line, from));) {
      if (!isWord(line, span[0] - 1) && !isWord(line, span[1])) return span;
      if (syntax !== 'fixed' && span[1] === from) break;
      from = syntax === 'fixed' ? span[0] + 1 : span[1];
    }
    return null;
  };
  const find = { word: findWord, line: wholeLine(findInRest), any: findInRest }[whole ?? 'any'];
  return {
    matches(line) {
      if (
        syntax === 'fixed' &&
        options.ignoreCase &&
        !patterns.every(({ regex }) => isAscii(regex.pattern))
      ) {
        throw doubt(msg('With `-F`, Alpine grep ignores the case of ASCII letters only.'));
      }
      // musl's `strcasestr` finds nothing in an empty line, not even the empty string.
      if (syntax === 'fixed' && options.ignoreCase && line === '') return false;
      return patterns.some(({ matcher }) => find(matcher, line, 0));
    },
    *parts(line) {
      const { matcher, regex } = patterns.find(({ matcher }) => find(matcher, line, 0))!;
      let span = find(matcher, line, 0);
      if (syntax === 'fixed') {
        if (line.slice(...span!) === regex.pattern && regex.pattern !== '') return yield span!;
        throw doubt(msg('With `-F` and `-o`, Alpine grep prints the pattern instead of the matched text.'));
      }
      if (whole === 'word' && findInRest(matcher, line, 0)![0] !== span![0]) {
        throw doubt(
          msg('With `-o` and `-w`, Alpine grep prints the wrong text after it has skipped a match.'),
        );
      }
      while (span) {
        yield span;
        const [start, end]: Span = span;
        if (end === line.length) return;
        span = findInRest(matcher, line, end > start ? end : end + widthAt(line, end));
        if (span && end === start && !options.bytes && !isAscii(line[end])) {
          throw doubt(msg`After an empty match, Alpine grep continues in the middle of a character.`);
        }
      }
    },
  };
}

const SEARCHES = { shortening: gnuSearch, 'in batches': macosSearch, 'last pattern first': busyboxSearch };

export function searchFor(patterns: Compiled[], options: GrepOptions): Search {
  return SEARCHES[options.quirks.search](patterns, options);
}
