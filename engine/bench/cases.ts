/** The rows of the throughput benchmark. Those on real text are of the kinds that the rebar benchmark has. */
import type { Dialect } from '../options.ts';
import { accessLog, prose, worldProse } from './corpus.ts';
import { CHINESE, ENGLISH, RUSSIAN, UNICODE_DATA } from './texts.ts';

export interface Case {
  name: string;
  /** An ERE of the GNU dialect, with REG_NEWLINE. */
  pattern: string;
  /** In place of the GNU dialect. */
  dialect?: Dialect;
  /** Null when its package is not installed. */
  subject: string | null;
  ignoreCase?: boolean;
  /** The same pattern for the other engines, where they spell it differently. */
  theirs?: string;
  /** One `exec` for each line, in place of all matches in the whole text. */
  byLine?: boolean;
  /** A trap for RegExp, or won by a jump to a rare literal. The mean leaves it out. */
  isEasy?: boolean;
}

const SIZE = 1_000_000;
const [PROSE, LOG, WORLD] = [prose(SIZE), accessLog(SIZE), worldProse(SIZE)];

const row = (name: string, pattern: string, subject: string | null, more?: Partial<Case>): Case => ({
  name,
  pattern,
  subject,
  ...more,
});
const [ignoreCase, byLine, isEasy] = [true, true, true];

const LOG_LINE = '^([0-9.]+) [^ ]+ [^ ]+ \\[([^]]+)\\] "([A-Z]+) ([^ ]+) [^"]*" ([0-9]{3}) ([0-9]+)$';

const GENERATED = [
  row('literal', 'Marlow', PROSE),
  row('literal, common uppercase letter', 'Tea', PROSE.replace(/[ts]/g, 'T')),
  row('names', 'Marlow|Ingrid|Tobias|Yusuf|Clara', PROSE, { isEasy }),
  row('[a-z]+ing', '[a-z]+ing', PROSE, { isEasy }),
  row('e-mail', '([a-z0-9._-]+)@([a-z0-9.-]+)\\.([a-z]{2,})', PROSE, { isEasy }),
  row('word pairs', '([A-Za-z]+) ([A-Za-z]+)', PROSE),
  row('IPv4', '([0-9]{1,3}\\.){3}[0-9]{1,3}', LOG),
  row('log line', LOG_LINE, LOG, { theirs: LOG_LINE.replace('[^]]', '[^\\]]') }),
  row('request', '"(GET|POST|PUT) ([^ ]+) HTTP/1\\.[01]" (200|304|404)', LOG),
  row('several (.*)', '(.*) - (.*) "(.*)" (.*)', LOG),
  row('non-ASCII literal', 'Москва', WORLD),
  row('non-ASCII words', '([а-я]+) ([α-ωά-ώ]+)', WORLD),
  row('ignoreCase names', 'marlow|ingrid|tobias', PROSE, { ignoreCase }),
  row('ignoreCase non-ASCII', '(город|москва) ([^ ]+)', WORLD, {
    ignoreCase,
    theirs: '(город|москва) ([^ \\n]+)',
  }),
];

const NAMES = {
  en: 'Albert Einstein|Oscar Wilde|Ambrose Bierce|Dorothy Parker|Winston Churchill',
  ru: 'Оскар Уайльд|Бернард Шоу|Марк Твен|Максим Горький|Козьма Прутков',
  zh: '纳兰性德|李商隐|白居易|欧阳修|孟浩然',
};
const first = (names: string): string => names.split('|')[0];
const FIELDS = `^([A-Z0-9]+);([^;]+);([^;]+);([0-9]+);([^;]+);([^;]*);([0-9]*);([0-9]*);([-0-9/]*);([YN])${';([^;]*)'.repeat(5)}$`;

const REAL = [
  row('en literal', first(NAMES.en), ENGLISH, { isEasy }),
  row('en literal, common letters', 'reason', ENGLISH),
  row('en one letter', 'e', ENGLISH),
  row('en literal, ignoreCase', first(NAMES.en), ENGLISH, { ignoreCase }),
  row('en short literal, ignoreCase', 'that', ENGLISH, { ignoreCase }),
  row('ru literal', first(NAMES.ru), RUSSIAN, { isEasy }),
  row('ru literal, ignoreCase', first(NAMES.ru), RUSSIAN, { ignoreCase }),
  row('zh literal', first(NAMES.zh), CHINESE),
  row('zh literal, common characters', '使用的', CHINESE),
  row('en names', NAMES.en, ENGLISH, { isEasy }),
  row('en names, ignoreCase', NAMES.en, ENGLISH, { ignoreCase }),
  row('ru names', NAMES.ru, RUSSIAN, { isEasy }),
  row('ru names, ignoreCase', NAMES.ru, RUSSIAN, { ignoreCase }),
  row('zh names', NAMES.zh, CHINESE, { isEasy }),
  row('en words', '\\b[0-9A-Za-z_]+\\b', ENGLISH),
  row('en long words', '\\b[0-9A-Za-z_]{12,}\\b', ENGLISH),
  row('ru words', '\\b\\w+\\b', RUSSIAN, { theirs: '[\\p{L}0-9_]+' }),
  row('ru long words', '\\b\\w{12,}\\b', RUSSIAN, { theirs: '[\\p{L}0-9_]{12,}', isEasy }),
  row('en 8 to 13 letters', '[A-Za-z]{8,13}', ENGLISH),
  row('ru 8 to 13 letters', '[[:alpha:]]{8,13}', RUSSIAN, { theirs: '\\p{L}{8,13}', isEasy }),
  row('en capitalised words', '([A-Z][a-z]+ *){3,100}', ENGLISH),
  row('en context', '[A-Za-z]{6} +.{0,100}thing.{0,100} +[A-Za-z]{6}', ENGLISH, { isEasy }),
  row('UnicodeData, 15 groups', FIELDS, UNICODE_DATA, { byLine }),
];

export const PLAIN: Case[] = [...GENERATED, ...REAL];

/** Every twentieth line comes twice. */
const DOUBLED = LOG.split('\n')
  .flatMap((line, i) => (i % 20 === 0 ? [line, line] : [line]))
  .join('\n');

/** Two-character words over 3,000 ideographs, and a text that draws on the same ones. */
function ideographs(count: number, seed: number): string[] {
  return Array.from({ length: count }, () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return String.fromCharCode(0x4e00 + ((seed >>> 8) % 3000));
  });
}
const WORD_LIST = ideographs(10_000, 1).join('').match(/../g)!;

const vocabulary = (size: number): string =>
  [...new Set(ENGLISH?.match(/[a-z]{5,}/g))].slice(-size).join('|');

/** Patterns that an automaton finds hard. re2js has no back references, so it sits these out. */
export const HARD: Case[] = [
  row('duplicate lines', '^(.*)(\n\\1)+$', DOUBLED),
  row('duplicate lines, with their ends', '^(.*\n)\\1+', DOUBLED),
  row('doubled word', '\\b([a-z]+) \\1\\b', PROSE),
  row('duplicate lines, CRLF too', '^(.*)(\r?\n\\1)+$', DOUBLED),
  row('doubled word, ignoreCase', '\\b([a-z]+)( +\\1)+\\b', PROSE, { ignoreCase }),
  row('matching tags', '<([a-z]+)[^>]*>[^<]*</\\1>', PROSE.replace(/(\w+) (\w+) /g, '<$1>$2</$1> ')),
  row('line with a word twice', '^.*\\b([a-z]+)\\b.*\\b\\1\\b.*$', PROSE),
  row('doubled word, no boundaries', '([a-z]+) +\\1', PROSE),
  row('doubled character', '(.)\\1', PROSE),
  row('palindrome of five', '(.)(.).\\2\\1', PROSE),
  row('quoted text', '(["\']).*\\1', LOG),
  row('word that comes again', '\\b([a-z]{4,})\\b.*\\b\\1\\b.*', PROSE),
  row('square, all matches', '(.*)\\1', PROSE),
  row('square, each line', '(.*)\\1', PROSE, { byLine }),
  row('line that is a square', '^(.*)\\1$', PROSE, { byLine }),
  row(
    '2,000 English words, ignoreCase, 100 KB',
    `\\b(${vocabulary(2000)})\\b`,
    ENGLISH?.slice(0, 100_000) ?? null,
    {
      ignoreCase,
    },
  ),
  row('nested intervals, 3,000 characters', '(a{1,255}){1,255}', 'a'.repeat(3000)),
  row('5,000 Chinese words, 30,000 characters', WORD_LIST.join('|'), ideographs(30_000, 2).join('')),
];

const MARKUP = PROSE.replace(/(\w+) (\w+) (\w+) /g, '<a href="$1">$2</a> $3 ');
const lazy = (name: string, pattern: string, subject: string | null): Case =>
  row(name, pattern, subject, { dialect: 'posix2024' });

/** Minimal repetition. On these rows Perl's rule and ours give the same matches, so RegExp can be compared. */
export const MINIMAL: Case[] = [
  lazy('tag', '<.*?>', MARKUP),
  lazy('link, 2 groups', '<a href="(.*?)">(.*?)</a>', MARKUP),
  lazy('quoted text', '"(.*?)"', LOG),
  lazy('first three fields', '^(.*?) (.*?) (.*?) ', LOG),
  lazy('up to a word', '.*?HTTP', LOG),
  lazy('trimmed line', '^ *(.*?) *$', PROSE),
  lazy('two alternatives', '".*?"|\\[.*?]', LOG),
  lazy('after a greedy part', '^.*/(.*?) ', LOG),
  lazy('repeated group', '([a-z]+ )+?the ', PROSE),
  lazy('rare end', 'e.*?Marlow', PROSE),
  lazy('en between words', 'the .*? of', ENGLISH),
  lazy('zh in quotes', '《(.+?)》', CHINESE),
  lazy('inside a greedy interval', '^(.*? ){3}', LOG),
];
