/** A backslash before a character that it does not make special, outside brackets. */
import type { Span } from '../span.ts';
import type { NodeOf } from '../syntax/ast.ts';
import { GNU_ASSERTIONS } from '../syntax/parse.ts';
import { type Member, SPECIAL, spellBracket, spellLiteral } from '../syntax/spell.ts';
import { SED_ESCAPES } from '../tools/replacement.ts';
import { type Context, type Finding, write } from './finding.ts';

/** Perl's shorthand classes. A capital letter is the opposite. */
export const PERL_CLASSES: Readonly<Record<string, Member[] | undefined>> = {
  d: [{ type: 'range', first: '0', last: '9' }],
  w: [
    { type: 'class', name: 'alnum' },
    { type: 'element', text: '_' },
  ],
  s: [{ type: 'class', name: 'space' }],
  h: [{ type: 'class', name: 'blank' }],
};

export function shorthandAsBracket(letter: string): string | undefined {
  const members = PERL_CLASSES[letter.toLowerCase()];
  return members && spellBracket(members, letter < 'a');
}

/** A Perl escape for one character, such as `\t` or `\x41`, at the backslash `at`. */
export function readCharacterEscape(context: Context, at: number): { char: string; span: Span } | null {
  const found = context.ahead(at, /\\(?:([tnrfv])|x([\da-fA-F]{2})|u([\da-fA-F]{4}))/);
  if (!found) return null;
  const char = SED_ESCAPES[found[1]] ?? String.fromCharCode(parseInt(found[2] ?? found[3], 16));
  return { char, span: [at, at + found[0].length] };
}

/** Which side of a word a `\b` is on, where its neighbours show it. */
function boundarySide(context: Context, [start, end]: Span): '<' | '>' | null {
  const first = start === 0 || /[(|^ ]/.test(context.pattern[start - 1]);
  const last = context.ahead(end, /$|\\?[)|]|[$ ]/) !== null;
  if (first !== last) return first ? '<' : '>';
  const [before, after] = [context.pattern.charAt(start - 1), context.pattern.charAt(end)].map((c) =>
    /\w/.test(c),
  );
  return before === after ? null : after ? '<' : '>';
}

function explainEscape(context: Context, node: NodeOf<'char'>): Finding | null {
  const { char, span } = node;
  const { syntax } = context.settings;
  const means = `\`\\${char}\` is a plain \`${char}\` here.`;
  const warn = (kind: string, advice: string, more: Partial<Finding> = {}): Finding => ({
    kind,
    span,
    severity: 'warning',
    message: `${means} ${advice}`,
    ...more,
  });
  const switchTo = { dialect: 'gnu' } as const;

  const bracket = shorthandAsBracket(char);
  if (bracket) {
    const more = { fix: write(span, bracket), ...('wWsS'.includes(char) && { switchTo }) };
    return warn('perl-escape', `The class that Perl means by it is \`${bracket}\`.`, more);
  }
  const escape = readCharacterEscape(context, span[0]);
  if (escape) {
    const fix = write(escape.span, spellLiteral(escape.char, syntax), 'Insert the character');
    return warn(
      'perl-escape',
      'A regex has no escapes for characters, though GNU sed adds some. Use the character itself.',
      { fix, span: escape.span },
    );
  }
  if (GNU_ASSERTIONS[char] || 'AZz'.includes(char)) {
    const side = char === 'b' ? boundarySide(context, span) : '<>'.includes(char) && char;
    const anchor = 'A`'.includes(char) ? '^' : "Zz'".includes(char) ? '$' : side && `[[:${side}:]]`;
    const advice = anchor
      ? `For the anchor, write \`${anchor}\`.`
      : 'The word boundaries of regex(7) are `[[:<:]]` and `[[:>:]]`.';
    return warn('foreign-anchor', advice, {
      ...(anchor && { fix: write(span, anchor) }),
      ...(GNU_ASSERTIONS[char] && { switchTo }),
    });
  }
  if (/[1-9]/.test(char))
    return warn('ere-backref', 'Only a BRE, or a GNU ERE, has back references.', { switchTo });
  if (/[pP]/.test(char) && context.pattern[span[1]] === '{') {
    return warn('property', 'There are no Unicode properties. Use a class such as `[[:alpha:]]`.');
  }

  // The other syntax's operators belong to mixups.ts. `\]` and `\}` are harmless, and everyone writes them.
  if (`${SPECIAL.ere}]}`.includes(char)) return null;
  const fix = write(span, char, 'Remove the backslash');
  if (char === '/')
    return warn('stray-slash', 'The backslash is needed only between the slashes of sed or awk.', {
      fix,
      severity: 'info',
    });
  return warn(
    'stray-backslash',
    'POSIX leaves this stray backslash undefined, and GNU grep 3.8 warns about it.',
    { fix },
  );
}

export function* escapes(context: Context): Iterable<Finding> {
  for (const node of context.all('char')) {
    const source = context.source(node);
    if (source === '\\') {
      const message = 'A backslash must be followed by the character that it escapes.';
      yield {
        kind: 'trailing-backslash',
        span: node.span,
        severity: 'warning',
        message,
        fix: write(node.span, '\\\\'),
      };
    } else if (source.startsWith('\\')) {
      const finding = explainEscape(context, node);
      if (finding) yield finding;
    }
  }
}
