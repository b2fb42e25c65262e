/** The shapes that have a name. A row is used when it matches the whole of every mark. */
import { type Message, msg } from '../../message.ts';
import type { Part } from './part.ts';

const { raw } = String;

const HEX = '[[:xdigit:]]';
const NUMBER = raw`[0-9]+(\.[0-9]+)?`;
const IPV4 = raw`([0-9]{1,3}\.){3}[0-9]{1,3}`;
const HOST = raw`([[:alnum:]-]+\.)+[[:alpha:]]{2,}`;
const DAY = '[0-9]{4}-[0-9]{2}-[0-9]{2}';
const TIME = '[0-9]{2}:[0-9]{2}:[0-9]{2}';
const MONTH = '[[:upper:]][[:lower:]]{2}';
const NAME = '[[:upper:]][[:lower:]]+';

/** The cost and the grip of the first form. Each later form costs a little more. */
type Row = [says: Message, cost: number, grip: number, ...forms: string[]];

// prettier-ignore
const ROWS: Row[] = [
  [msg`Matches an integer.`, 0.2, 1.2, '[0-9]+', '-?[0-9]+'],
  [msg`Matches a number.`, 0.45, 1.2, NUMBER, `-?${NUMBER}`, raw`[-+]?${NUMBER}([eE][-+]?[0-9]+)?`, '[0-9]+([.,][0-9]+)*'],
  [msg`Matches a decimal number.`, 0.3, 2.2, raw`[0-9]+\.[0-9]+`, raw`-?[0-9]+\.[0-9]+`],
  [msg`Matches a number with a unit.`, 0.8, 2.2, `${NUMBER}[[:alpha:]]+`, `${NUMBER} ?[[:alpha:]]+`],
  [msg`Matches a duration.`, 0.3, 3, `${NUMBER}(ms|s|m|h)`, `${NUMBER} ?(ns|us|µs|ms|s|sec|min|h)`],
  [msg`Matches a size.`, 0.6, 3, `${NUMBER} ?[kKMGT]i?B`, `${NUMBER}[KMGT]`, `${NUMBER} ?[kKMGT]?i?B`],
  [msg`Matches a percentage.`, 0.2, 3, `${NUMBER}%`, `[-+]?${NUMBER} ?%`],
  [msg`Matches an amount of money.`, 0.2, 3, raw`\$[0-9]+([.,][0-9]+)*`, '[$€£¥][0-9]+([.,][0-9]+)*', '[0-9]+([.,][0-9]+)* ?[$€£¥]'],
  [msg`Matches a date.`, 0, 3, DAY, '[0-9]{4}/[0-9]{1,2}/[0-9]{1,2}', '[0-9]{1,2}/[0-9]{1,2}/[0-9]{2,4}'],
  [msg`Matches a date.`, 0.2, 3, raw`[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{4}`, `[0-9]{1,2}[ /-]${MONTH}[[:lower:]]*[ /-][0-9]{4}`],
  [msg`Matches a date.`, 0.4, 2.6, `${MONTH} +[0-9]{1,2}`, `${NAME} [0-9]{1,2},? [0-9]{4}`],
  [msg`Matches a time.`, 0, 3, TIME, '[0-9]{1,2}:[0-9]{2}(:[0-9]{2})?', '[0-9]{1,2}:[0-9]{2}', `${TIME}([.,][0-9]+)?`],
  [msg`Matches a time.`, 0.2, 3, '[0-9]{1,2}(:[0-9]{2})* ?[AaPp][Mm]'],
  [msg`Matches a date and a time.`, 0, 3, `${DAY}[T ]${TIME}`, `${DAY}[T ]${TIME}([.,][0-9]+)?(Z|[+-][0-9:]+)?`],
  [msg`Matches a date and a time.`, 0, 3, `${MONTH} +[0-9]{1,2} ${TIME}`, `${MONTH} ${MONTH} +[0-9]{1,2} ${TIME} [0-9]{4}`],
  [msg`Matches a date and a time.`, 0, 3, `[0-9]{2}/${MONTH}/[0-9]{4}:${TIME}( [+-][0-9]{4})?`],
  [msg`Matches an IPv4 address.`, 0, 3, IPV4],
  [msg`Matches an IPv4 address and a port.`, 0.2, 3, `${IPV4}:[0-9]+`],
  [msg`Matches an IPv4 network.`, 0.2, 3, `${IPV4}/[0-9]{1,2}`],
  [msg`Matches an IPv6 address.`, 0.4, 3, `(${HEX}{1,4}:){7}${HEX}{1,4}|[[:xdigit:]:]*::[[:xdigit:]:]*`],
  [msg`Matches a MAC address.`, 0, 3, `(${HEX}{2}:){5}${HEX}{2}`, `(${HEX}{2}[:-]){5}${HEX}{2}`],
  [msg`Matches an email address.`, 0, 3, `[[:alnum:]._%+-]+@${HOST}`, '[[:alnum:]._%+-]+@[[:alnum:].-]*[[:alnum:]]'],
  [msg`Matches a URL.`, 0, 3, `https?://[^[:space:]"<>]*[[:alnum:]/=]`, `[[:alpha:]]+://[^[:space:]"<>]*[[:alnum:]/=]`, `https?://[^][:space:]"'<>(),]*[[:alnum:]/=]`],
  [msg`Matches a host name.`, 0.7, 2.4, HOST],
  [msg`Matches a host and a port.`, 0.6, 3, raw`[[:alnum:]-]+(\.[[:alnum:]-]+)+:[0-9]+`],
  [msg`Matches a file name.`, 0.9, 2.2, raw`[[:alnum:]_.-]+\.[[:alnum:]]+`],
  [msg`Matches a path.`, 0.4, 2.6, '(/[[:alnum:]_.+@-]+)+/?', '(/[[:alnum:]_.+-]*[[:alnum:]_])+', '/[^[:space:]"]*', '[[:alnum:]_.~-]*(/[[:alnum:]_.-]+)+'],
  [msg`Matches a Windows path.`, 0.2, 3, raw`[[:alpha:]]:(\\[[:alnum:]_.$~-]+)+`, raw`[[:alpha:]]:\\[^[:space:]"]*`],
  [msg`Matches a telephone number.`, 1, 3, raw`\(?[0-9]{3}\)?[ .-]?[0-9]{3}[ .-][0-9]{4}`, raw`\+[0-9][0-9 ()-]{6,}[0-9]`],
  [msg`Matches a UUID.`, 0, 3, `${HEX}{8}(-${HEX}{4}){3}-${HEX}{12}`],
  [msg`Matches a hexadecimal number.`, 0, 3, `0x${HEX}+`],
  [msg`Matches a colour.`, 0.3, 3, `#${HEX}{6}`, `#${HEX}{3,8}`],
  [msg`Matches a version.`, 0.6, 2.8, raw`[0-9]+\.[0-9]+\.[0-9]+`, raw`[0-9]+(\.[0-9]+)+`, raw`v[0-9]+(\.[0-9]+)+`, raw`v?[0-9]+(\.[0-9]+)+(-[[:alnum:].]*[[:alnum:]])?`],
  [msg`Matches a log level.`, 0.6, 3, 'TRACE|DEBUG|INFO|NOTICE|WARN(ING)?|ERROR|CRITICAL|FATAL'],
  [msg`Matches an HTTP method.`, 0.6, 3, 'GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS'],
  [msg`Matches quoted text with its quotes.`, 0, 3, '"[^"]*"', "'[^']*'", raw`"([^"\\]|\\.)*"`, '`[^`]*`', `"[^"]*"|'[^']*'`, '["“][^"”]*["”]', '«[^»]*»', '「[^」]*」'],
  [msg`Matches text with its brackets.`, 0.2, 2.8, raw`\[[^]]*\]`],
  [msg`Matches text with its brackets.`, 0.2, 2.8, raw`\([^)]*\)`],
  [msg`Matches text with its brackets.`, 0.2, 2.8, '<[^>]*>', '[{][^}]*}'],
  [msg`Matches a key and its value.`, 0.6, 3, '[[:alnum:]_]+=[^[:space:]]+', '[[:alnum:]_.-]+=[^[:space:],;&]+', '[[:alnum:]_.-]+=("[^"]*"|[^[:space:]]*)'],
  [msg`Matches a word.`, 1.1, 0.4, '[[:alpha:]]+'],
  [msg`Matches a word.`, 1.8, 0.4, '[^[:space:][:punct:]]+', "[[:alpha:]]+(['-][[:alpha:]]+)*"],
  [msg`Matches an uppercase word.`, 0.6, 1.6, '[[:upper:]]+', '[[:upper:]]{2,}', '[[:upper:]][[:upper:]0-9_]+'],
  [msg`Matches a word that begins with an uppercase letter.`, 0.9, 1.5, NAME, '[[:upper:]][[:alnum:]]+'],
  [msg`Matches words that begin with uppercase letters.`, 0.8, 2.2, `${NAME}( ${NAME})+`],
  [msg`Matches a name.`, 1, 0.4, '[[:alnum:]_]+', '[[:alnum:]_-]+', '[[:alnum:]_.-]+'],
];

const LATER_FORM = 0.2;

export const SHAPES: readonly Part[] = ROWS.flatMap(([says, cost, grip, ...forms]) =>
  forms.map((source, index) => ({ source, cost: cost + index * LATER_FORM, grip, says })),
);
