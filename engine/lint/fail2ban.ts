/**
 * A filter of fail2ban: a regex of Python, with tags such as `<HOST>` and names such as `%(__prefix_line)s` that
 * fail2ban fills in. It also cuts the date out of a line first, so the result here must be looser.
 */
import { msg, sentences } from '../message.ts';
import type { Context } from './context.ts';
import { changedOptions, type Unwrapped, withPlainPunctuation, type Wrapper } from './wrapper.ts';

const IP4 = String.raw`[0-9]+\.[0-9]+\.[0-9]+\.[0-9]+`;
const IP6 = '[[:xdigit:]]*:[[:xdigit:]]*:[[:xdigit:]:.]*';
const NAME = '[[:alnum:]_.-]*[[:alnum:]_]';
const ADDRESS = String.raw`\[?(${IP4}|${IP6})]?`;
const TAGS = new Map(
  Object.entries({
    HOST: String.raw`\[?(${NAME}|${IP6})]?`,
    ADDR: ADDRESS,
    SUBNET: String.raw`\[?((${IP4}|${IP6})(/[0-9]+)?)]?`,
    IP4: `(${IP4})`,
    IP6: `(${IP6})`,
    DNS: `(${NAME})`,
    CIDR: '([0-9]+)',
    ID: '([^[:space:]]+)',
    PORT: '([[:alnum:]_]+)',
  }),
);

const OWN_WORD = /(?<!\(\?P?|\\k)<(?:HOST|ADDR|SUBNET|IP[46]|DNS|CIDR|SKIPLINES|F-[A-Z\d_-]+\/?)>|%\(_\w+\)s/;
const SETTING = /^([\w-]+)[ \t]*=[ \t]*(.*(?:\n(?:[ \t#].*)?(?=\n|$))*)/gm;
const REGEX_KEY = /^(fail|ignore|pref)regex$/;
/** A value can name itself. */
const MOST_FILLED = 100;
/** Stands for a name whose value is in another file. */
const UNKNOWN = '\0';

const linesOf = (value: string): string[] =>
  value
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));

/** Fills in the names that the pasted text defines. */
function filledIn(text: string, values: Map<string, string>, budget = { left: MOST_FILLED }): string {
  return text.replace(
    /%%|%\(([\w/-]+)\)s|(?<!\(\?P?|\\k?)<([a-z_][\w/-]*(?:<\w+>[\w-]*)?)>/g,
    (all, name, tag) => {
      if (all === '%%') return '%';
      const value = values.get(name ?? tag);
      if (value !== undefined && budget.left-- > 0) return filledIn(value.trim(), values, budget);
      return UNKNOWN;
    },
  );
}

function asPython(line: string): string {
  return (
    line
      // The date and the prefix come before what the filter describes, except where a line begins with its host.
      .replace(/^\^(?!<(?:HOST|ADDR)>)(?:\\s[*+?]?| [*+?]?)?(?:\0\??)*/, '')
      .replace(/^(?:\0\??)+(?=.)/, '')
      .replace(/(?:\0[?*]?)+/g, '.*')
      .replace(/(?<!\\)\{,(?=\d+\})/g, '{0,')
      .replace(/\(\?P=(\w+)\)/g, '\\k<$1>')
      .replaceAll('\\[\\]', '\\[[^]]*]')
      .replace(
        /(?<!\(\?P?|\\k)<(\/?)(F-)?([A-Z\d_-]+)(\/?)>([?*]?)/g,
        (all, closes, own, name, isEmpty, sign) => {
          if (own && !isEmpty) return (closes ? ')' : '(') + sign;
          const tag = own || !/^(ID|PORT)$/.test(name) ? TAGS.get(name) : undefined;
          return tag === undefined || closes ? all : sign ? `(${tag})${sign}` : tag;
        },
      )
  );
}

export function readFail2ban(context: Context): Wrapper | null {
  const pattern = context.pattern.replaceAll('\r', '').trim();
  const settings = [...pattern.matchAll(SETTING)];
  const keys = settings.filter(([, key, value]) => REGEX_KEY.test(key) && value.trim() !== '');
  const setting =
    keys.find(([, key]) => key === 'failregex') ??
    keys[0] ??
    settings.find(([all, key]) => all.startsWith(`${key} = `) && OWN_WORD.test(all));
  const [word] = OWN_WORD.exec(pattern) ?? [];
  if ((!word && keys.length === 0) || context.sees(word ?? keys[0][1])) return null;

  const values = new Map(settings.map(([, key, value]) => [key, value]));
  const filled = linesOf(filledIn(setting?.[2] ?? pattern, values));
  const lines = filled
    .map((line) => withPlainPunctuation(asPython(line)))
    .filter((line) => line !== '' && line !== '.*');
  const isLooser = filled.some((line) => /\0|^\^(?!<(HOST|ADDR)>)|\\\[\\\]/.test(line));
  const message = sentences(
    word
      ? msg`This is a fail2ban filter, and only fail2ban expands \`${word}\`.`
      : msg('This is a fail2ban setting, and only its value is a pattern.'),
    msg("The rest is in Python's syntax."),
    isLooser &&
      msg(
        'The fix matches any text where the filter has the date (which fail2ban removes) or a name from another file.',
      ),
    pattern.includes('<SKIPLINES>') &&
      msg('`<SKIPLINES>` joins several lines, and Leftmost has no fix for that.'),
  );
  const isSure = !context.settings.flavour;
  if (lines.length === 0 || pattern.includes('<SKIPLINES>')) return { message, isSure, readings: [] };

  const caveat = isLooser ? msg('the result is less strict than the filter') : undefined;
  const body = lines.join('|');
  const options = changedOptions(context.settings, { syntax: 'ere' });
  const exact: Unwrapped = { body, options, caveat, language: 'perl', label: msg('Rewrite as a regex') };
  // Whether a line matches does not depend on laziness, which often has no translation.
  const greedy = body.replace(
    /\\.|\[\^?\]?(?:\\.|\[:\w+:\]|[^\]\\]){0,200}\]|\(\?|([*+?}])\?/gs,
    (all, sign) => sign ?? all,
  );
  const label = msg('Rewrite as a regex with greedy repetition');
  return {
    message,
    isSure,
    readings: greedy === body ? [exact] : [exact, { ...exact, body: greedy, label }],
  };
}
