/** Writes and reads the key `embed`. docs/hosting.md describes it. */
import { EMBED_KEY } from './embedded.ts';
import { type LinkContent, readLink } from './link.ts';

export const EMBED_PANELS = [
  'subject',
  'submatches',
  'output',
  'problems',
  'why',
  'replace',
  'tests',
  'nfa',
  'ast',
] as const;
export type EmbedPanel = (typeof EMBED_PANELS)[number];

const THEMES = ['light', 'dark'] as const;

export interface Embedding {
  panels: EmbedPanel[];
  /** Null follows the reader's system. */
  theme: (typeof THEMES)[number] | null;
}

/** The key comes first, so that a link that is cut off stays embedded. `len` counts it, as every copy expects. */
export function withEmbedding(hash: string, { panels, theme }: Embedding): string {
  const value = [...panels, ...(theme ? [theme] : [])].join(',');
  const added = 'embed'.length + value.length;
  return hash
    .replace(/&len=(\d+)/, (_, length: string) => `&len=${Number(length) + added}`)
    .replace(/^#v=\d+/, `$&&embed=${value}`);
}

/** Unknown words are ignored, as unknown keys are. */
export function embeddingOf(hash: string): Embedding {
  const words = (EMBED_KEY.exec(hash)?.[1] ?? '').toLowerCase().split(/%2c|%20|[^a-z]/);
  return {
    panels: EMBED_PANELS.filter((panel) => words.includes(panel)),
    theme: THEMES.find((theme) => words.includes(theme)) ?? null,
  };
}

/** The link to the whole playground. */
export const withoutEmbedding = (hash: string): string => hash.replace(EMBED_KEY, '').replace(/^&/, '#');

const isWhole = (link: LinkContent): boolean => link.kind === 'work' && !link.warning;

/** `len` does not count a key that was added by hand, and that is no damage. */
export async function readEmbeddedLink(hash: string): Promise<LinkContent> {
  // Cut off before `len` or `z` could tell of it.
  if (/^#v=\d+(&(l|le|len=?|z)?)?$/.test(withoutEmbedding(hash))) return readLink('');
  const written = await readLink(hash);
  if (isWhole(written)) return written;
  const bare = await readLink(withoutEmbedding(hash));
  return isWhole(bare) || bare.kind === 'refused' ? bare : written;
}
