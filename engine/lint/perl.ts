/** Perl's special groups and inline flags. */
import { msg, sentences } from '../message.ts';
import type { Span } from '../span.ts';
import type { Edit } from '../syntax/edits.ts';
import type { Context } from './context.ts';
import { type Finding, type Fix, hunch, switching, warning, write } from './finding.ts';

const OPENER = /(\\?\()\?(?:(<?[=!])|([:>]|P?<\w+>|'\w+')|([imsxu]+)([:)]|\\\))|(#[^)]*\)))/;

/** Perl numbers only the groups that capture, and its references may go by name. POSIX counts them all. */
function renumberedReferences(context: Context): Edit[] | null {
  const numbers = new Map<string, number>();
  let captures = 0;
  for (const { span, group } of context.all('group')) {
    const [, special, name] = context.ahead(span[0], /\\?\((\?)?(?:P?[<'](\w+)[>'])?/)!;
    if (!special || name) numbers.set(String(++captures), group);
    if (special && name) numbers.set(name, group);
  }
  const named = context.find(/\\k[<{'](\w+)[>}']|\\g(\d)|\\g\{(\w+)\}/g);
  const references = [
    ...context.references.map((node) => ({ span: node.span, key: context.source(node)[1] })),
    ...named.map(({ 1: name, 2: digit, 3: either, span }) => ({ span, key: name ?? digit ?? either })),
  ];
  if (!references.every(({ key }) => (numbers.get(key) ?? 10) <= 9)) return null;
  return references.map(({ span, key }) => ({ span, text: `\\${numbers.get(key)}` }));
}

/** The options that must change for Perl's flags `i` and `m`, with any `more`. */
export function optionsForFlags({ settings }: Context, flags: string, more: Fix['options']): Fix['options'] {
  const options = {
    ...(flags.includes('i') && !settings.ignoreCase && { ignoreCase: true }),
    ...(flags.includes('m') && !settings.lines && !settings.newline && { newline: true }),
    ...more,
  };
  return Object.keys(options).length > 0 ? options : undefined;
}

function flagsFix(context: Context, flags: string, span: Span): Fix {
  const joinsLines = flags.includes('s') && !flags.includes('m') && context.settings.lines;
  const options = optionsForFlags(context, flags, joinsLines ? { lines: false } : {});
  if (!flags.includes('x')) return { ...write(span, '', msg('Remove the flag')), options };
  const layout = context.find(/\\.|\[\^?\]?[^\]]{0,200}\]|(\s+|#[^\n]*)/gs).filter((found) => found[1]);
  const edits = [{ span }, ...layout].map(({ span }) => ({ span, text: '' }));
  return { label: msg('Remove the flag, whitespace and comments'), edits, options };
}

export function* perlOpeners(context: Context): Iterable<Finding> {
  const openers = [
    ...context.all('group'),
    ...context.all('char').filter((node) => context.source(node) === '('),
  ];
  let references: Edit[] | null | undefined;
  for (const node of openers) {
    const start = node.span[0];
    const found = context.ahead(start, OPENER);
    if (!found || (context.has('perlGroup') && node.type === 'group')) continue;
    const [text, opener, lookaround, plain, flags, closer] = found;
    const span: Span = [start, start + text.length];
    const finding = { code: 'perl-group', span, severity: 'warning' } as const;
    const isLeadingFlags = flags && closer !== ':' && /^\^?$/.test(context.pattern.slice(0, start));

    if (node.type === 'char' && !isLeadingFlags) {
      const message = msg`\`${text}\` is Perl syntax, and is plain text in a BRE. Perl's syntax is closer to an ERE.`;
      yield { ...finding, message, fix: switching({ syntax: 'ere' }) };
    } else if (plain) {
      const message = msg`\`${text}\` is Perl syntax. POSIX has only one kind of group, which always captures and has a number but no name.`;
      // The first fix carries the references of them all.
      const isFirst = references === undefined;
      if (references === undefined) references = renumberedReferences(context);
      const fix = write(span, opener);
      if (plain === '>') fix.caveat = msg('the group is no longer atomic');
      if (isFirst) fix.edits.push(...(references ?? []));
      yield { ...finding, message, ...(references && { fix }) };
    } else if (flags) {
      const message = msg`\`${text}\` sets flags in Perl. In POSIX, you set flags outside the pattern, as with \`grep -i\`.`;
      const fix = isLeadingFlags ? flagsFix(context, flags, span) : undefined;
      yield { ...finding, code: 'inline-flags', message, fix };
    } else if (!lookaround) {
      const message = msg('`(?#` begins a comment in Perl. POSIX patterns have no comments.');
      yield { ...finding, message, fix: write(span, '', msg('Remove the comment')) };
    }
  }
}

/** `\g1` and `\g{1}`, and the `$1` of a replacement. */
export function* perlReferences(context: Context): Iterable<Finding> {
  for (const found of context.outsideLists(/\\g([1-9])|\\g\{([1-9])\}|\$([1-9])(?![\d.,])/)) {
    const { 0: text, span } = found;
    const number = found.slice(1).join('');
    const isClosed = context
      .all('group')
      .some((node) => node.group === Number(number) && node.span[1] <= span[0]);
    if (!isClosed || context.sees(text)) continue;
    const options =
      context.basic || context.has('extendedBackref') ? undefined : ({ dialect: 'gnu' } as const);
    const message = sentences(
      text[0] === '$'
        ? msg`\`${text}\` refers to a group in a Perl replacement.`
        : msg`\`${text}\` refers to a group in Perl.`,
      msg`For a back reference, write \`\\${number}\`.`,
    );
    const fix = { ...write(span, `\\${number}`), options };
    yield text[0] === '$'
      ? hunch('dollar-reference', span, message, fix, 'rescues')
      : warning('perl-reference', span, message, fix);
  }
}
