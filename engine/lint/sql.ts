/**
 * A condition or a call in SQL. The databases differ in how they read a string, and in whether they ignore case.
 * Where the code does not show which one it is for, the message says so, and both readings are offered.
 */
import { type Message, msg, sentences } from '../message.ts';
import type { Settings } from '../options.ts';
import { spellLiteral } from '../syntax/spell.ts';
import type { Context } from './context.ts';
import { likeAsRegex, similarAsRegex } from './sqlLike.ts';
import { changedOptions, unescaped, type Unwrapped, withPlainPunctuation, type Wrapper } from './wrapper.ts';

const OPENING = String.raw`(?=[ENR]?'|"|\$\w*\$)`;
const OPERATOR = String.raw`(?:(?<=^|[\w"')\]]\s*)(?<sign>!?~~?\*?)|(?<not>\bNOT\s+)?\b(?<word>REGEXP|RLIKE|I?LIKE|SIMILAR\s+TO)(?<binary>\s+BINARY)?)`;
const ARGUMENT = String.raw`(?:[^,()']|'[^']*'|\((?:[^()']|'[^']*'|\([^()]*\))*\))+`;
const FUNCTION = String.raw`\bREGEXP_(?<name>LIKE|MATCH(?:ES)?|REPLACE|SUBSTR|INSTR|COUNT|SPLIT_TO_\w+)\s*\(${ARGUMENT},`;
const USE = new RegExp(String.raw`(?:${OPERATOR}|${FUNCTION})\s*${OPENING}`, 'gi');

const STRINGS = [
  /^(?<prefix>E)'(?<inside>(?:\\.|''|[^'\\])*)'/is,
  /^(?<prefix>\$\w*\$)(?<inside>.*?)\k<prefix>/s,
  // Only in MySQL does `\'` leave a string open. What follows the quote shows whether it ends here.
  /^(?<prefix>[NR]?)'(?<inside>(?:''|[^'])*)'(?=\s*(?:$|[,;)|]|::|--)|\s+[A-Z]{2,}\b)/is,
  /^(?<prefix>N?)'(?<inside>(?:\\.|''|[^'\\])*)'/is,
  /^(?<prefix>")(?<inside>(?:\\.|""|[^"\\])*)"/s,
];
const MYSQL_ESCAPES = new Map(
  Object.entries({ 0: '\0', b: '\b', n: '\n', r: '\r', t: '\t', Z: '\x1a', '%': '\\%', _: '\\_' }),
);

/** What a string holds by the standard, and to MySQL, which reads its backslashes. */
interface Text {
  standard: string;
  mysql: string;
  rest: string;
}

/** Reads a string, and any that `||` joins to it. Null unless all of it is written out. */
function readText(code: string): Text | null {
  const found = STRINGS.map((regex) => regex.exec(code)).find(Boolean);
  if (!found) return null;
  const { prefix, inside } = found.groups!;
  const quote = prefix === '"' ? '"' : "'";
  const escapes = new RegExp(String.raw`\\(.)|${quote}${quote}`, 'gs');
  const isOneWay = /^[E$R]/i.test(prefix);
  const isMysqlOnly = prefix === '' && inside.replaceAll("''", '').includes("'");
  const standard = /^E/i.test(prefix)
    ? unescaped(
        inside.replace(escapes, (all, char) => (char ? all : quote)),
        'bfnrt',
        2,
      )
    : isOneWay
      ? inside
      : inside.replaceAll(quote + quote, quote);
  if (standard === null) return null;
  const mysql = isOneWay
    ? standard
    : inside.replace(escapes, (_, char = quote) => MYSQL_ESCAPES.get(char) ?? char);
  const rest = code.slice(found[0].length).replace(/^::\w+/, '');
  const [joint] = /^\s*\|\|\s*/.exec(rest) ?? [];
  const next = joint ? readText(rest.slice(joint.length)) : { standard: '', mysql: '', rest };
  return (
    next && {
      standard: (isMysqlOnly ? mysql : standard) + next.standard,
      mysql: mysql + next.mysql,
      rest: next.rest,
    }
  );
}

/** The flags are the last argument, unless that is the replacement. */
function flagsIn(rest: string, name: string): string {
  const [list = ''] = /^(?:\s*,\s*(?:E?'(?:''|[^'])*'|[\w.-]+))*(?=\s*\))/i.exec(rest) ?? [];
  const more = list.match(/'(?:''|[^'])*'|[\w.-]+(?!')/g) ?? [];
  return (more.length > Number(/REPLACE/i.test(name)) && /^'([a-z]*)'$/.exec(more.at(-1)!)?.[1]) || '';
}

function readWildcards(
  settings: Settings,
  operator: string,
  { standard, rest }: Text,
): [Message, Unwrapped[]] {
  const [, escape = '\\'] = /^\s+ESCAPE\s+'(.?)\1?'/isu.exec(rest) ?? [];
  const isSimilar = operator.startsWith('SIMILAR');
  const body = (isSimilar ? similarAsRegex : likeAsRegex)(standard, escape);
  const ignoreCase = isSimilar ? false : /ILIKE|\*/.test(operator) || undefined;
  const message = isSimilar
    ? msg(
        "SQL's `SIMILAR TO` does not use regex syntax. Its `%` matches any text, `_` matches any character, and `.` matches a dot. The whole text must match.",
      )
    : sentences(
        msg(
          "SQL's `LIKE` does not use regex syntax. Its `%` matches any text, and `_` matches any character. The whole text must match.",
        ),
        operator === 'LIKE' && msg('Whether it ignores case depends on the database.'),
        /\[.+\]/.test(standard) &&
          msg(
            'Leftmost reads its brackets as plain text, although SQL Server reads them as a bracket expression.',
          ),
      );
  const options = changedOptions(settings, { syntax: 'ere', ignoreCase });
  return [
    message,
    [{ body, options, language: isSimilar ? 'perl' : 'posix', label: msg('Rewrite as a regex') }],
  ];
}

function readRegex(settings: Settings, operator: string, text: Text, flags: string): [Message, Unwrapped[]] {
  const isPostgres = /~|^REGEXP_(MATCH|SPLIT)/.test(operator);
  const isMysqlWord = /^(REGEXP|RLIKE)$/.test(operator);
  const letter = /[ci](?=[^ci]*$)/.exec(flags)?.[0];
  const ignoreCase = letter ? letter === 'i' : isPostgres ? operator.includes('*') : isMysqlWord || undefined;
  const options = changedOptions(settings, {
    syntax: flags.includes('b') ? 'bre' : 'ere',
    ignoreCase,
    newline: (flags.includes('m') && !settings.lines) || undefined,
  });
  const reading = (written: string, label: Message): Unwrapped => {
    if (flags.includes('q')) return { body: spellLiteral(written, 'ere'), label, options, language: 'posix' };
    const own = isPostgres
      ? written.replace(/\\./gs, (pair) => ({ b: '\b', B: '\\\\' })[pair[1]] ?? pair)
      : written;
    return {
      body: (flags.includes('x') ? '(?x)' : '') + withPlainPunctuation(own),
      label,
      options,
      language: 'perl',
    };
  };

  const { standard, mysql } = text;
  const isTwoWays = !isPostgres && standard !== mysql;
  const escapes: string[] = standard.match(/\\./gs) ?? [];
  const isMysqlFirst = operator === 'RLIKE' || escapes.every((pair) => /^\\[\\'"]$/.test(pair));
  const both = [
    reading(mysql, msg('Read the string as MySQL does')),
    reading(standard, msg('Keep the backslashes as they are')),
  ];
  const message = sentences(
    msg('This is SQL, and only its string is a pattern.'),
    isTwoWays &&
      msg(
        'MySQL reads two backslashes as one, and removes a single backslash. PostgreSQL and SQLite keep all backslashes.',
      ),
    isPostgres &&
      escapes.includes('\\b') &&
      msg('In PostgreSQL, `\\b` is a backspace, and a word boundary is `\\y`.'),
    !letter && !isPostgres && msg('MySQL ignores case here, unless the collation is case-sensitive.'),
  );
  if (!isTwoWays) return [message, [reading(standard, msg('Keep only the pattern'))]];
  return [message, isMysqlFirst ? both : both.toReversed()];
}

export function readSql(context: Context): Wrapper | null {
  const { pattern, settings } = context;
  const [use, another] = pattern.matchAll(USE);
  if (!use) return null;
  const { sign, not, word, binary, name } = use.groups!;
  const [before, code] = [pattern.slice(0, use.index), pattern.slice(use.index + use[0].length)];
  const operator = (sign ?? word ?? `REGEXP_${name}`).toUpperCase();
  const isStatement = /\b(SELECT|WHERE|CHECK|WHEN)\b/i.test(before);
  // `I like 'tea'` is English, `$1 ~ "a"` is awk, and `^.* LIKE '.*'` looks for SQL.
  const isProse =
    /^(like|similar)/i.test(word ?? '') && word !== operator && !isStatement && !code.includes('%');
  const isPattern = /[\\^[]|\.[*+]/.test(before.replace(/'[^']*'/g, ''));
  if (isProse || isPattern || (code[0] === '"' && (sign || word !== operator) && !isStatement)) return null;
  if (context.sees(use[0] + code[0])) return null;

  const text = readText(code);
  if (!text) {
    const message = msg('This is SQL, and Leftmost cannot read its whole string. Paste the pattern itself.');
    return code.includes('||') ? { message, isSure: true, readings: [] } : null;
  }
  const [message, readings] = /^(I?LIKE|SIMILAR|!?~~)/.test(operator)
    ? readWildcards(settings, operator, text)
    : readRegex(settings, operator, text, binary ? 'c' : name ? flagsIn(text.rest, name) : '');
  const isNegated = Boolean(not) || operator[0] === '!' || /\bNOT\s*\(?\s*[\w."]*\s*$/i.test(before);
  const more = [
    isNegated && msg('The condition is negated, so it is true for the lines that have no match.'),
    another !== undefined && msg('This code has several patterns, and the fix keeps the first.'),
  ];
  return { message: sentences(message, ...more), isSure: true, readings };
}
