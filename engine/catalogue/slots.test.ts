/** No message of the stages before `lint` has English in a string slot. lint/codes.test.ts does the later ones. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveOptions } from '../options.ts';
import { differences } from '../systems/differences.ts';
import { compareEngines } from '../systems/engines.ts';
import { compileFor } from '../systems/matcher.ts';
import { FLAVOUR_NAMES } from '../systems/words.ts';
import { CLASS_NAMES } from '../locale/classes.ts';
import { runs } from '../testing/arbitraries.ts';
import { messagesIn, untranslated } from '../testing/pseudoLocale.ts';
import { convert } from '../translate/convert.ts';

// prettier-ignore
const PARTS = String.raw`a é ( ) \( \) (a|) (a*) (?:a) | \| * + ? \+ {2} {,2} {3,1} \{2\} {300} { ^ $ \1 \w \d \b \< \t
  \x41 \ [ [z-a] [а-я] [:alpha:] [[:alpha:]] [[:x:]] [[:<:]] [[=a=]] [[.ch.]] [\n]`.split(/\s+/);
const SUBJECT = 'aaé ſ';

test('errors, doubts, differences and conversions can be translated whole', () => {
  const patterns = fc.array(fc.constantFrom(...PARTS), { maxLength: 4 }).map((parts) => parts.join(''));
  const settings = fc
    .record({
      flavour: fc.constantFrom(...Object.keys(FLAVOUR_NAMES)),
      syntax: fc.constantFrom('ere', 'bre'),
      ignoreCase: fc.boolean(),
    })
    .map((options) => ({ ...resolveOptions(options), ...options }));
  let count = 0;
  fc.assert(
    fc.property(patterns, settings, settings, (pattern, one, other) => {
      const { parsed, matcher, ...refusal } = compileFor(pattern, one);
      const match = matcher?.exec(SUBJECT);
      const said = [
        [parsed.faults, refusal, matcher?.doubtAbout(SUBJECT), differences(pattern, one, other)],
        convert(parsed, { syntax: other.syntax, readers: [other.flavour] }),
        match && compareEngines(match.runner, match.part, 9),
      ];
      count += messagesIn(said).length;
      expect(untranslated(said, 'Linux', ...CLASS_NAMES)).toEqual([]);
    }),
    runs(2000),
  );
  expect(count).toBeGreaterThan(1000);
});
