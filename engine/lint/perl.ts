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
  const named = [...context.pattern.matchAll(/\\k[<{'](\w+)[>}']|\\g(\d)|\\g\{(\w+)\}/g)];
  const references = [
    ...context.references.map((node) => ({ span: node.span, key: context.source(node)[1] })),
    ...named.map(({ 0: all, 1: name, 2: digit, 3: either, index }) => ({
      span: [index, index + all.length] as const,
      key: name ?? digit ?? either,
    })),
  ];
  if (!references.every(({ key }) => (numbers.get(key) ?? 10) <= 9)) return null;
  return references.map(({ span, key }) => ({ span, text: `\\${numbers.get(key)}` }));
}

function flagsFix({ pattern, settings }: Context, flags: string, span: Span): Fix {
  const options = {
    ...(flags.includes('i') && !settings.ignoreCase && { ignoreCase: true }),
    ...(flags.includes('m') && !settings.lines && !settings.newline && { newline: true }),
    ...(flags.includes('s') && !flags.includes('m') && settings.lines && { lines: false }),
  };
  const edits = [{ span, text: '' }];
  if (flags.includes('x')) {
    for (const { 1: layout, index } of pattern.matchAll(/\\.|\[\^?\]?[^\]]{0,200}\]|(\s+|#[^\n]*)/gs))
      if (layout) edits.push({ span: [index, index + layout.length], text: '' });
  }
  const label = flags.includes('x') ? msg('Remove the flag and the layout') : msg('Remove the flag');
  return { label, edits, ...(Object.keys(options).length > 0 && { options }) };
}

export function* perlGroups(context: Context): Iterable<Finding> {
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
    const finding = { kind: 'perl-group', span, severity: 'warning' } as const;
    const isLeadingFlags = flags && closer !== ':' && /^\^?$/.test(context.pattern.slice(0, start));

    if (node.type === 'char' && !isLeadingFlags) {
      const message = msg`\`${text}\` is Perl, and plain text in a BRE. Perl's syntax is nearer to an ERE.`;
      yield { ...finding, message, fix: switching({ syntax: 'ere' }) };
    } else if (plain) {
      const message = msg`\`${text}\` is Perl. POSIX has one kind of group, which always captures and has only a number.`;
      // The first fix carries the references of them all.
      const isFirst = references === undefined;
      if (references === undefined) references = renumberedReferences(context);
      const fix = write(span, opener);
      if (plain === '>') fix.caveat = msg('the group is no longer atomic');
      if (isFirst) fix.edits.push(...(references ?? []));
      yield { ...finding, message, ...(references && { fix }) };
    } else if (flags) {
      const message = msg`\`${text}\` sets flags in Perl. POSIX sets them outside the pattern, as \`grep -i\` does.`;
      const fix = isLeadingFlags ? flagsFix(context, flags, span) : undefined;
      yield { ...finding, kind: 'inline-flags', message, fix };
    } else if (!lookaround) {
      const message = msg('`(?#` begins a comment in Perl. POSIX has none.');
      yield { ...finding, message, fix: write(span, '', msg('Remove the comment')) };
    }
  }
}

/** `\g1` and `\g{1}`, and the `$1` of a replacement. */
export function* perlReferences(context: Context): Iterable<Finding> {
  for (const { found, span } of context.outsideLists(/\\g([1-9])|\\g\{([1-9])\}|\$([1-9])(?![\d.,])/)) {
    const [text, ...numbers] = found;
    const number = numbers.join('');
    const isClosed = context
      .all('group')
      .some((node) => node.group === Number(number) && node.span[1] <= span[0]);
    if (!isClosed || context.sees(text)) continue;
    const options =
      context.basic || context.has('extendedBackref') ? undefined : ({ dialect: 'gnu' } as const);
    const message = sentences(
      text[0] === '$'
        ? msg`\`${text}\` names a group in Perl's replacements.`
        : msg`\`${text}\` names a group in Perl.`,
      msg`A back reference is \`\\${number}\`.`,
    );
    const fix = { ...write(span, `\\${number}`), options };
    yield text[0] === '$'
      ? hunch('dollar-reference', span, message, { ...fix, sign: 'rescues' })
      : warning('perl-reference', span, message, fix);
  }
}
