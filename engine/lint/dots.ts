/** A dot that was meant as itself, in an address, a number or a file name. */
import { msg } from '../message.ts';
import type { NodeOf } from '../syntax/ast.ts';
import type { Context } from './context.ts';
import { type Finding, type Fix, note, write } from './finding.ts';

const ENDINGS =
  'com|org|net|edu|gov|io|de|uk|txt|md|log|csv|tsv|json|xml|ya?ml|toml|ini|conf|cfg|html?|css|jsx?|tsx?|' +
  'py|rb|go|rs|sh|c|h|cpp|java|php|sql|pdf|png|jpe?g|gif|svg|mp[34]|zip|tar|gz|bak|tmp|exe|git|env';
const KNOWN_ENDING = new RegExp(String.raw`(?:\\?\()?(?:${ENDINGS})(?![a-z\d])`);
const DIGITS_BEFORE = /(\d|(\[0-9\]|\[\[:digit:\]\]|\\d)([*+]|\\\+|\\?\{[\d,]+\\?\})?)(\\?\))?$/;
const DIGITS_AFTER = /(\\?\()?(\d|\[0-9\]|\[\[:digit:\]\]|\\d)|\\?\)\\?\{/;
/** As far back as any rule here looks. */
const REACH = 30;

type Likeness = 'likely' | 'word' | 'possible';

function likenessOf(context: Context, node: NodeOf<'any'>): Likeness | null {
  const [start, end] = node.span;
  const parent = context.parent(node);
  const before = context.pattern.slice(Math.max(0, start - REACH), start);
  // A hidden file, or the folder above.
  if (/^\^?\.(\.?\/|$)/.test(context.pattern) && start < 3 && context.sees(/(^|\s)\./)) return 'possible';
  if (parent?.type === 'repeat' && parent.max > 1) return null;
  // Several in a row count characters, unless the subject has such a row.
  const isOneOfSeveral = context.endingAt(start)?.type === 'any' || context.ahead(end, /\.(?![*+])/);
  if (isOneOfSeveral) return context.sees(context.pattern.replace(/^\^|\$$/g, '')) ? 'possible' : null;

  if (DIGITS_BEFORE.test(before) && context.ahead(end, DIGITS_AFTER)) return 'likely';
  // `a.c` is how a dot is taught.
  if ((context.ahead(end, KNOWN_ENDING) && !/(^|\W)[a-z]$/.test(before)) || /\bwww$/.test(before))
    return 'likely';
  if (/(^|\||\w\w)$/.test(before) && context.ahead(end, /\w\w/)) return 'word';
  return /[\w+*}]$/.test(before) || context.ahead(end, /\w|\\?\(/) ? 'possible' : null;
}

export function* dots(context: Context): Iterable<Finding> {
  const isAddress = /^\^?\d{1,3}\.\d{1,3}\.\d{1,3}\./.test(context.pattern);
  const found = context.all('any').map((node) => ({ span: node.span, likeness: likenessOf(context, node) }));
  const hasLikely = found.some(({ likeness }) => likeness === 'likely');
  const message = msg('`.` matches any character. To match a dot, write `\\.`.');
  for (const { span, likeness } of found) {
    const fix: Fix = { ...write(span, '\\.'), sign: 'differs' };
    if (likeness === 'likely' || (likeness === 'word' && hasLikely))
      yield { code: 'plain-dot', span, severity: isAddress ? 'warning' : 'info', message, fix };
    else if (context.pattern === '.') yield note('any-dot', span, message, fix, 'aside');
    else if (likeness) yield note('any-dot', span, message, fix, 'hunch');
  }
}
