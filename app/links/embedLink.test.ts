import { expect, test } from 'vitest';
import { word } from '../../engine/message.ts';
import { lineWork } from '../work/work.ts';
import { EMBED_KEY } from './embedded.ts';
import { embeddingOf, readEmbeddedLink, withEmbedding } from './embedLink.ts';
import { readLink, writeLink } from './link.ts';

const EMBEDDING = { panels: ['subject', 'nfa'], theme: 'dark' };
const WORKS = {
  plain: lineWork('a&len=3', 'x&embed=ast'),
  compressed: lineWork('a+', 'a line\n'.repeat(400)),
};
const hashOf = async (work) => (await writeLink(work, work.subject)).hash;

test.each(Object.entries(WORKS))('a %s link keeps its work when it is embedded', async (_, work) => {
  const hash = await hashOf(work);
  const embedded = withEmbedding(hash, EMBEDDING);
  expect(EMBED_KEY.test(hash)).toBe(false);
  expect(embeddingOf(embedded)).toEqual(EMBEDDING);
  // This is how a copy that does not know the key reads it.
  expect(await readLink(embedded)).toEqual({ kind: 'work', work });

  const byHand = `${hash}&embed=nfa,subject,dark,later`;
  for (const each of [embedded, embedded.replaceAll('&', '&amp;'), byHand, byHand.replaceAll(',', '%2C')]) {
    expect(await readEmbeddedLink(each)).toEqual({ kind: 'work', work });
    expect(embeddingOf(each)).toEqual(EMBEDDING);
  }
});

test.each(Object.entries(WORKS))(
  'a %s link that is cut off anywhere after the key says so, unless it is repaired',
  async (_, work) => {
    const embedded = withEmbedding(await hashOf(work), EMBEDDING);
    for (let end = embedded.indexOf('embed=') + 6; end < embedded.length; end++) {
      const cut = embedded.slice(0, end);
      const link = await readEmbeddedLink(cut);
      expect(EMBED_KEY.test(cut)).toBe(true);
      const complaint = link.message ?? link.warning;
      // A compressed link can be repaired if it lacks only a final `-` or `_`.
      if (complaint) expect(word(complaint), cut).toMatch(/cut off/);
      else expect(link.work, cut).toEqual(work);
    }
  },
);
