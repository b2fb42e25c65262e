/** The form that the marks have in common, token by token. */
import { msg } from '../../message.ts';
import { ENOUGH, type Part, shared } from './part.ts';
import { listFor, literal, times } from './spelling.ts';
import { type Column, columnsOf, tokensOf } from './tokens.ts';

const MOST_COLUMNS = 16;

interface Strictness {
  /** A word that all marks have at one place stays as it is. */
  words: boolean;
  lengths: boolean;
}

function spellColumn({ kind, texts }: Column, { words, lengths }: Strictness): string {
  const same = shared(texts);
  if (kind === 'blank') return same !== undefined && lengths ? same : `${listFor(texts)}+`;
  if (same !== undefined && (kind === 'sign' || (kind === 'word' && words))) return literal(same);
  const isHex = kind === 'word' && /^(?=.*\d)[\da-f]{6,}$/i.test(texts.join(''));
  const atom = isHex ? '[[:xdigit:]]' : listFor(texts);
  const length = shared(texts.map((text) => [...text].length));
  return lengths && length ? times(atom, length) : `${atom}+`;
}

/** Signs and fixed words tell a form from other text. */
function gripOf(columns: Column[], { words, lengths }: Strictness): number {
  const grips = columns.map(({ kind, texts }) => {
    if (kind === 'word' && words && shared(texts)) return 1.5;
    const length = lengths ? (shared(texts.map(({ length }) => length)) ?? 0) : 0;
    return kind === 'blank' ? 0.1 : kind === 'sign' ? 0.8 : (kind === 'number' ? 0.9 : 0.4) + length / 5;
  });
  return Math.min(
    ENOUGH,
    grips.reduce((sum, grip) => sum + grip, 0),
  );
}

/** `AB-1234` and `AB-77` give `AB-[0-9]+`. */
export function* outlines(texts: string[]): Iterable<Part> {
  const says = msg`Matches text of the same form.`;
  for (const [index, cut] of (['runs', 'coarse'] as const).entries()) {
    const rows = texts.map((text) => tokensOf(text, cut));
    const columns = columnsOf(rows);
    const isWhole = rows.every(({ length }) => length === columns.length);
    if (isWhole && columns.length <= MOST_COLUMNS) {
      for (const [cost, strictness] of [
        [1.2, { words: true, lengths: false }],
        [1.5, { words: true, lengths: true }],
        [1.5, { words: false, lengths: false }],
        [1.9, { words: false, lengths: true }],
      ] as const) {
        const source = columns.map((column) => spellColumn(column, strictness)).join('');
        const isPlain =
          strictness.words && columns.every(({ kind, texts }) => kind !== 'number' && shared(texts));
        if (!isPlain) yield { source, cost: cost + index * 0.2, grip: gripOf(columns, strictness), says };
      }
    }
  }
}
