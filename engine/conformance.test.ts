import { describe, expect, test } from 'vitest';
import { compile, RegexError } from './index.ts';
import { reference } from './testing/reference.ts';
import { sharedCases } from './testing/shared.ts';

const cases = sharedCases(...['spencer', 'kuklewicz', 'att'].map((name) => `conformance/${name}.jsonl`));

function outcome({ pattern, subject, ...options }) {
  try {
    return compile(pattern, { ...options, locale: 'C' }).exec(subject, options)?.groups ?? null;
  } catch (error) {
    if (error instanceof RegexError) return error.code;
    throw error;
  }
}

describe.skipIf(!cases)('the suites of Spencer, Kuklewicz and AT&T', () => {
  test('are all there', () => expect(cases).toHaveLength(1383));

  test.each(cases ?? [])('$id', (entry) => expect(outcome(entry)).toEqual(entry.expect));

  test('agree with the reference matcher, where the subject is short enough for it', () => {
    for (const { id, pattern, subject, expect: expected, ...options } of cases) {
      if (typeof expected === 'string' || subject.length > 8) continue;
      const found = reference(pattern, { ...options, locale: 'C' })
        .on(subject, options)
        .first();
      expect(found?.groups ?? null, id).toEqual(expected);
    }
  });
});
