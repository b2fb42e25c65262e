import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { noBareText } from '../../eslint.messages.js';

const faultsIn = (code) =>
  new Linter()
    .verify(
      code,
      {
        files: ['*.tsx'],
        languageOptions: { parser: tseslint.parser },
        plugins: { local: { rules: { rule: noBareText } } },
        rules: { 'local/rule': 'error' },
      },
      'a.tsx',
    )
    .map(({ messageId, message }) => messageId ?? message);

test.each([
  '<p>Nothing is printed.</p>',
  '<p>{n} more</p>',
  "<p>{isOn ? 'on' : null}</p>",
  '<input placeholder="search" />',
  '<i aria-label={`line ${n}`} />',
  "notify(topic, 'info', 'The file is empty.')",
  "const label = 'Reload'",
  "() => t`It is ${isSet ? 'not empty' : name}.`",
])('the linter finds the English in %s', (code) => expect(faultsIn(code)).toEqual(['bare']));

test.each(['const LABEL = t`Undo`', 'const LABELS = { undo: inWords(UNDO) }'])(
  'the linter finds that %s is worded too early',
  (code) => expect(faultsIn(code)).toEqual(['early']),
);

test.each([
  '() => <p className="note wide" title={t`Line ${n}`}>{t(\'It is empty.\')}</p>',
  'const UNDO = msg`Undo`',
  '<p>NFA <code>sort -u</code></p>',
  "if (key === 'Escape') throw new Error('It cannot be.')",
])('the linter accepts %s', (code) => expect(faultsIn(code)).toEqual([]));
