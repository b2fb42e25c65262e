/** What comes along when a pattern is copied out of a program, a terminal or a document. */
import { msg, sentences } from '../message.ts';
import type { Span } from '../span.ts';
import { codePointName } from '../text.ts';
import type { Context } from './context.ts';
import { readFail2ban } from './fail2ban.ts';
import { type Finding, type Fix, hunch, note, warning, write } from './finding.ts';
import { optionsForFlags } from './perl.ts';
import { readRegcomp } from './regcomp.ts';
import { readSql } from './sql.ts';
import type { Unwrapped, Wrapper } from './wrapper.ts';

const TOOL = String.raw`(?:sudo +|xargs +(?:-\S+ +){0,4}|git +|/usr/bin/|/bin/)?(?:z?[ef]?grep|g?sed|[gm]?awk|rg)`;
const COMMAND = new RegExp(
  String.raw`^\s*(?:\$ +)?(?:${TOOL} +(?:-[-\w]|['"‘“]|s\W|[^\s()]+ +[\w*/~-]*[./*][\w*])|find +\S+ +-\w)` +
    String.raw`|(?: \| *|\| +|&& +|; +|\$\()${TOOL} +\S`,
);

/** A whole command, whose quotes, pipes and file names no rule should read as a pattern. */
export function commandLine({ pattern, settings }: Context): Finding | null {
  if (settings.flavour || !COMMAND.test(pattern)) return null;
  const message = msg('This looks like a command line, but all of it is read as the pattern.');
  return note('command-line', [0, pattern.length], message, undefined, 'open');
}

/** A wrapper that has one reading. */
type Simple = Unwrapped & Omit<Wrapper, 'readings'>;

const LONGEST_WRAPPED = 2000;
const LONGEST_FILTER = 10_000;
const HAS_ANCHOR = /^\^|[^\\]\$$/;

/** `/…/flags` of JavaScript and its kin, `m{…}` and `qr/…/` of Perl, `%r{…}` of Ruby and `#…#i` of PHP. */
function readDelimited(context: Context): Simple | null {
  const { pattern } = context;
  const found =
    /^(m|qr|%r|)([/#~!@%])(.+)\2([gimsuxyD]{0,6});?$/s.exec(pattern.trim()) ??
    /^(m|qr|%r)(\{)(.+)\}([gimsux]{0,6});?$/s.exec(pattern.trim());
  if (!found) return null;
  const [, prefix, delimiter, inside, flags] = found;
  const bare = inside.replace(/\\.|\[\^?\]?[^\]]{0,200}\]/gs, '');
  if ((delimiter !== '{' && bare.includes(delimiter)) || new Set(flags).size < flags.length) return null;

  const isSlash = delimiter === '/';
  const hasOperators = /[*+?[(|\\]/.test(inside);
  const isSure =
    HAS_ANCHOR.test(inside) ||
    (isSlash && (inside.includes('\\/') || /^(g|i|[gim]{2,3})$/.test(flags))) ||
    (hasOperators && (prefix.length > 1 || flags !== ''));
  if (!isSure && !isSlash && !hasOperators) return null;

  let body =
    delimiter === '{' ? inside : inside.replace(/\\./gs, (s) => (s[1] === delimiter ? delimiter : s));
  if (flags.includes('x')) body = `(?x)${body}`;
  // Between the slashes of sed it is a BRE already, and its escaped operators show it.
  const isExtended = context.basic && /[+?(|{]/.test(bare) && !/\\[({]/.test(inside);
  const options = optionsForFlags(context, flags, isExtended ? { syntax: 'ere' } : {});
  const [unflagged, flagged, label] = isSlash
    ? [
        msg('The slashes are matched as text.'),
        msg`The slashes and the \`${flags}\` are matched as text.`,
        msg('Remove the slashes'),
      ]
    : [
        msg('The delimiters are matched as text.'),
        msg`The delimiters and the \`${flags}\` are matched as text.`,
        msg('Remove the delimiters'),
      ];
  const message = sentences(
    flags ? flagged : unflagged,
    msg('In other languages, they only mark where the pattern begins and ends.'),
  );
  return { body, isSure, options, message, label };
}

/** sed's `s/…/…/`, without the sed. */
function readSubstitution({ pattern }: Context): Simple | null {
  const [, delimiter, body] =
    /^s([/#|@])((?:\\.|(?!\1)[^\\])+)\1(?:\\.|(?!\1)[^\\])*\1[gpIi\d]*$/s.exec(pattern) ?? [];
  if (!body) return null;
  return {
    body: body.replaceAll(`\\${delimiter}`, delimiter === '|' ? '[|]' : delimiter),
    isSure: true,
    message: msg(
      'This is a sed command, and only its first part is a pattern. To run the command, paste it with `sed` in front.',
    ),
    label: msg('Keep only the pattern'),
  };
}

/** The pattern that a C, Java or JSON string holds, if every backslash in `text` could be the string's. */
function readDoubled(text: string): Pick<Simple, 'body' | 'isSure'> | null {
  const escapes = [...text.matchAll(/\\\\(?=(.?))|\\.?/gs)];
  if (!escapes.every(([escape]) => /^\\[\\"'/tnr]$/.test(escape))) return null;
  const isSpecial = (char: string): boolean => /[dwsbDWSpQyYmMAZzt1-9.()[\]{}*+?|$^/<-]/.test(char);
  if (!escapes.some(([escape, next]) => escape === '\\\\' && isSpecial(next))) return null;
  // `[^"\\]` is how a pattern for quoted strings begins, and `\\\\*` is a BRE's run of backslashes.
  if ((/\\\\\]/.test(text) && !/\\\\\[/.test(text)) || text.includes('\\\\\\\\*')) return null;
  const isSure = /\\\\(?:[dwsDWS](?![a-z])|p\{|b$|\.[\w([\\]|\(.*\\\\\)|\[.*\\\\\])/.test(text);
  return { body: text.replace(/\\([\\"'/])/g, '$1'), isSure };
}

function readString(pattern: string): Simple | null {
  const [, prefix, quote, inside] = /^(r|R|@|E|)(["'`])(.+)\2[;,]?$/s.exec(pattern.trim()) ?? [];
  const isQuoted = quote !== undefined && !inside.replace(/\\./gs, '').includes(quote);
  const doubled = isQuoted && /[rR@]/.test(prefix) ? null : readDoubled(isQuoted ? inside : pattern);
  if (doubled) {
    const message = msg(
      'This is written as a string literal, where `\\\\` becomes one backslash. Here `\\\\` matches a backslash in the text.',
    );
    return { ...doubled, message, label: msg('Use the value of the string') };
  }
  if (!isQuoted) return null;
  return {
    body: /[rR@]/.test(prefix) ? inside : inside.replaceAll(`\\${quote}`, quote),
    isSure: HAS_ANCHOR.test(inside) || (/[rR@]/.test(prefix) && inside.includes('\\')),
    message: msg('The quotes are matched as text. A shell or a program would remove them first.'),
    label: msg('Remove the quotes'),
  };
}

const CALLEE = String.raw`(?:new +)?(?:RegExp|Regex|[\w.]*(?:\bre\.\w+|[cC]ompile|preg_\w+|\.match(?:es)?|\.test))`;
const CALL = new RegExp(
  String.raw`^(?:[\w$ ]+= *)?${CALLEE}\( *((?:r|R|@|)(["'\x60/])(?:\\.|(?!\2)[^\\])+\2[gimsu]*) *(,[^()]*)?\);?$`,
  's',
);

/** The call that a pattern was copied with, such as `re.compile(r'…')`. */
function readCall({ pattern, settings }: Context): Simple | null {
  const [, literal, quote, flags = ''] = CALL.exec(pattern.trim()) ?? [];
  const body = quote === '/' ? literal : quote && readString(literal)?.body;
  if (!body) return null;
  const ignoreCase =
    !settings.ignoreCase && /["'][gm]*i[gm]*["']|re\.I\b|IGNORE_?CASE|INSENSITIVE/i.test(flags);
  return {
    body,
    isSure: true,
    options: ignoreCase ? { ignoreCase } : undefined,
    message: msg('This is a function call, and only its string is a pattern.'),
    label: msg('Keep only the pattern'),
  };
}

function readWrapper(context: Context): Wrapper | null {
  // In a command, a pattern that looks like C or SQL is most likely a search for such code.
  const code = context.settings.flavour ? null : (readRegcomp(context) ?? readSql(context));
  if (code) return code;
  const simple =
    readCall(context) ?? readDelimited(context) ?? readSubstitution(context) ?? readString(context.pattern);
  return simple && { ...simple, readings: [simple] };
}

export function* wrappers(context: Context): Iterable<Finding> {
  const { pattern, parsed } = context;
  const inner = pattern.length > LONGEST_WRAPPED ? null : readWrapper(context);
  const filter = inner?.isSure || pattern.length > LONGEST_FILTER ? null : readFail2ban(context);
  const wrapper = filter ?? inner;
  if (!wrapper) return;
  // Quotes and slashes that the subject has in just these places are meant.
  if (parsed.root.type === 'sequence' && context.isConfirmed(parsed.root)) return;
  const { isSure, message, readings } = wrapper;
  const code = filter ? 'fail2ban-filter' : 'wrapped-pattern';
  const span: Span = [0, pattern.length];
  const isLikely = !filter && /^\/|\\\\/.test(pattern);
  const isDoubled = pattern.includes('\\\\') && !context.sees('\\');
  const sign = parsed.root.type !== 'alternation' ? 'rescues' : isDoubled ? 'differs' : 'gains';
  const [fix, second] = readings.map(({ body, label, options, caveat, language }): Fix => ({
    ...write(span, body, label),
    options,
    caveat,
    language,
    sign,
  }));
  if (isSure) yield warning(code, span, message, fix, second);
  else yield note(code, span, message, fix, isLikely ? 'folded' : 'hunch');
}

/** Line breaks and blanks at the ends, and characters that take no room. */
export function* invisibles(context: Context): Iterable<Finding> {
  const { pattern, settings, parsed } = context;

  const ends: Span[] = [
    [0, pattern.length - pattern.trimStart().length],
    [pattern.trimEnd().length, pattern.length],
  ];
  for (const span of pattern.trim() === '' ? [] : ends) {
    const text = pattern.slice(...span);
    if (text === '' || context.parent(context.startingAt(span[1] - 1) ?? parsed.root)?.type === 'repeat')
      continue;
    const first = context.startingAt(span[0]);
    if (!first || context.isConfirmed(first)) continue;
    if (/[\r\n]/.test(text)) {
      const message =
        span[0] === 0
          ? msg(
              'The pattern begins with a newline, which was probably copied by accident. The text must contain a newline there too.',
            )
          : msg(
              'The pattern ends with a newline, which was probably copied by accident. The text must contain a newline there too.',
            );
      yield warning('line-break', span, message, write(span, '', msg('Remove the newline')));
    } else {
      const message =
        span[0] === 0
          ? msg('The pattern begins with whitespace, so the text must contain that whitespace too.')
          : msg('The pattern ends with whitespace, so the text must contain that whitespace too.');
      yield hunch('edge-blank', span, message, write(span, '', msg('Remove the whitespace')), 'rescues');
    }
  }

  for (const { index, span } of settings.lines ? context.find(/(?<=\S)\r?\n(?=\S)/g) : []) {
    if (context.startingAt(index)?.type !== 'char') continue;
    const message = msg(
      'A line never contains a newline. grep reads each line of a pattern as one alternative.',
    );
    const fix = context.withAlternation(write(span, context.operator('|'), msg('Match any of the lines')));
    yield { ...warning('line-break', span, message, fix), switchTo: { lines: false } };
  }

  for (const { 0: char, index, span } of context.find(/[\u200b\u200e\u200f\u2060\ufeff\u00ad]/g)) {
    if (context.sees(char) || pattern.length === 1 || !context.startingAt(index)) continue;

    const message = msg`The pattern contains the invisible character ${codePointName(char.charCodeAt(0))}, which was probably copied by accident.`;
    yield warning('invisible-character', span, message, write(span, '', msg('Remove the character')));
  }
}

const TYPOGRAPHIC = new Map(
  Object.entries({ '‘': "'", '’': "'", '“': '"', '”': '"', '„': '"', '–': '-', '\u00a0': ' ' }),
);

export function* typography(context: Context): Iterable<Finding> {
  for (const { 0: char, span } of context.find(/[‘’“”„\u00a0]|–(?<=\[\^?\w{1,20}–)(?=\w)/g)) {
    const plain = TYPOGRAPHIC.get(char)!;
    // A pattern that has both forms was written with care, and so was one that looks for what is there.
    if (plain !== '-' && (context.pattern.includes(plain) || context.sees(char))) continue;

    const name =
      plain === ' ' ? msg('a no-break space') : plain === '-' ? msg('a dash') : msg('a curly quote');
    const message = msg`\`${char}\` is ${name}, as a word processor writes it. It does not match \`${plain}\`.`;
    yield warning('typographic-character', span, message, write(span, plain));
  }
}
