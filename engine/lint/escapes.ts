/** A backslash before a character that it does not make special, outside brackets. */
import { type Message, msg, sentences } from '../message.ts';
import type { Span } from '../span.ts';
import type { NodeOf } from '../syntax/ast.ts';
import { element, type Member, SPECIAL, spellBracket, spellLiteral } from '../syntax/spell.ts';
import { supportInWords } from '../systems/words.ts';
import { SED_ESCAPES } from '../translate/replacement.ts';
import { isAnchorLetter } from './anchors.ts';
import type { LintCode } from './codes.ts';
import type { Context } from './context.ts';
import { type Finding, plainHere, respell, switching, warning, write } from './finding.ts';
import { readProperty } from './properties.ts';

/** Perl's shorthand classes. A capital letter is the opposite. */
export const PERL_CLASSES: Readonly<Record<string, Member[] | undefined>> = {
  d: [{ type: 'range', first: '0', last: '9' }],
  w: [{ type: 'class', name: 'alnum' }, element('_')],
  s: [{ type: 'class', name: 'space' }],
  h: [{ type: 'class', name: 'blank' }],
};

export function shorthandAsBracket(letter: string): string | undefined {
  const members = PERL_CLASSES[letter.toLowerCase()];
  return members && spellBracket(members, letter < 'a');
}

/** A Perl escape for one character, such as `\t` or `\x41`, at the backslash `at`. */
export function readCharacterEscape(context: Context, at: number): { char: string; span: Span } | null {
  const found = context.ahead(
    at,
    /\\(?:([tnrfve])|x([\da-fA-F]{2})|u([\da-fA-F]{4})|[xu]\{([\da-fA-F]{1,5})\}|(0[0-7]{2}))/,
  );
  if (!found) return null;
  const [text, letter, byte, unit, point, octal] = found;
  const code = octal ? parseInt(octal, 8) : parseInt(byte ?? unit ?? point, 16);
  const char = letter ? (SED_ESCAPES[letter] ?? '\x1b') : String.fromCodePoint(code);
  return { char, span: [at, at + text.length] };
}

/** In a BRE, a later rule would take a bare `+` for an ERE's operator. */
function plainText(context: Context, text: string): string {
  const spelled = spellLiteral(text, context.settings.syntax);
  return context.basic ? spelled.replace(/[+?|(){}]/g, '[$&]') : spelled;
}

export function* perlQuotes(context: Context): Iterable<Finding> {
  for (const { span, text } of context.has('quotation') ? [] : context.quotes) {
    const message = msg(
      '`\\Q…\\E` quotes text in Perl. POSIX needs a backslash before each special character.',
    );
    yield warning('perl-quote', span, message, write(span, plainText(context, text)));
  }
}

function explainCharacter(context: Context, char: string, span: Span): [Message, Partial<Finding>] {
  const { settings, pattern } = context;
  if (char === '\n' && settings.lines) {
    const advice = msg('Also, a line never contains a newline. To match the end of a line, write `$`.');
    const isAnchored = context.endingAt(span[0])?.type === 'assertion';
    if (span[1] === pattern.length)
      return [
        advice,
        { fix: isAnchored ? write(span, '', msg('Remove the newline')) : write(span, '$'), span },
      ];
    const options = { lines: false, newline: true };
    return [advice, { fix: { ...write(span, char, msg('Insert a newline')), options }, span }];
  }
  const advice = msg(
    'POSIX has no escape sequences for characters, although some tools add them. Use the character itself.',
  );
  return [advice, { fix: write(span, plainText(context, char), msg('Insert the character')), span }];
}

function explainEscape(context: Context, node: NodeOf<'char'>): Finding | null {
  const { char, span } = node;
  const warn = (code: LintCode, advice: Message, more: Partial<Finding> = {}): Finding => ({
    ...warning(code, span, sentences(plainHere(char), advice)),
    ...more,
  });
  const switchTo = { dialect: 'gnu' } as const;

  const bracket = shorthandAsBracket(char);
  if (bracket) {
    const more = { fix: write(span, bracket), ...('wWsS'.includes(char) && { switchTo }) };
    return warn('perl-escape', msg`For Perl's meaning, write \`${bracket}\`.`, more);
  }
  // A leading `\v` belongs to vim.ts.
  if (char === 'v' && span[0] === 0 && context.pattern.length > 2 && !context.sees('\v')) return null;
  const escape = readCharacterEscape(context, span[0]);
  if (escape) return warn('perl-escape', ...explainCharacter(context, escape.char, escape.span));
  if (isAnchorLetter(char)) return null;
  if (/[1-9]/.test(char)) {
    const isComplete = Number(char) <= context.parsed.groupCount;
    const fix = isComplete ? switching(switchTo) : undefined;
    const advice = sentences(
      msg('A POSIX ERE has no back references.'),
      supportInWords('extendedBackref', context.source(span)),
    );
    return warn('ere-backref', advice, { fix });
  }
  if (char === 'g' && context.parsed.groupCount > 0 && context.ahead(span[1], /\{?[1-9]/)) return null;
  // `\K` belongs to lookaround.ts, and the other syntax's operators to mixups.ts. Everyone writes `\]` and `\}`.
  if (readProperty(context, span[0]) || `K${SPECIAL.ere}]}`.includes(char)) return null;

  if (/[\p{L}\d]/u.test(char)) {
    const fix = write(span, `\\\\${char}`, msg('Match a backslash'));
    const advice = msg(
      'It may have a meaning in another language, but POSIX leaves it undefined. To match a backslash, write `\\\\`.',
    );
    return warn('unknown-escape', advice, context.sees(`\\${char}`) ? { fix } : {});
  }
  const fix = respell(span, char, msg('Remove the backslash'));
  // awk and sed hand the slash over as it is written.
  if (char === '/' && context.settings.flavour) return null;
  if (char === '/') {
    const advice = msg('The backslash is needed only between the slashes of sed or awk.');
    return warn('stray-slash', advice, { fix, severity: 'info' });
  }
  return warn('stray-backslash', msg('The backslash is not needed, and POSIX leaves it undefined.'), {
    fix,
    standing: context.evidence ? 'folded' : 'open',
  });
}

export function* escapes(context: Context): Iterable<Finding> {
  yield* context.escapedCharacters.flatMap((node) => explainEscape(context, node) ?? []);
  const last = context.endingAt(context.pattern.length);
  if (last && context.source(last) === '\\' && context.quotes.at(-1)?.span[1] !== last.span[1]) {
    const message = msg('A backslash must be followed by the character that it escapes.');
    yield warning('trailing-backslash', last.span, message, write(last.span, '\\\\'));
  }
  if (context.parsed.groupCount < 10) return;
  for (const { span } of context.all('backref')) {
    if (!context.ahead(span[1], /\d/)) continue;
    const text = context.pattern.slice(span[0], span[1] + 1);
    const message = msg`\`${text}\` is a back reference to group ${text[1]}, followed by a plain \`${text[2]}\`. A back reference can refer only to groups 1 to 9.`;
    yield warning('tenth-group', [span[0], span[1] + 1], message);
  }
}
