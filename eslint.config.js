import css from '@eslint/css';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { scriptFeatures, styleFeatures } from './eslint.browsers.js';
import { noCycle } from './eslint.cycles.js';
import { noBareText } from './eslint.messages.js';

const forbid = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });
const LOCAL_RULES = {
  'no-bare-text': noBareText,
  'no-cycle': noCycle,
  'script-features': scriptFeatures,
  'style-features': styleFeatures,
};
const SCRIPTS = '{app,engine}/**/*.{ts,tsx}';
const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**'];

/** The engine's pipeline. A stage may import only the ones before it. */
const STAGES = ['locale', 'syntax', 'automata', 'match', 'systems', 'reason', 'translate', 'lint', 'explain'];
const noApp = { regex: '(^|/)app/', message: 'The engine knows nothing of the app.' };
const noDependency = { regex: '^[^.]', message: 'The engine has no dependency.' };
const noEngine = {
  regex:
    'engine/(regex|index|automata|match|systems/(?!tools|words)|translate|reason|lint|explain|syntax|command)',
  allowTypeImports: true,
  message: 'The engine runs only in the worker.',
};
/** The folders of the app whose code runs in the worker. The page may import only their types. */
const IN_WORKER = ['worker/analysis', 'worker/findings', 'worker/grading', 'worker/jobs', 'worker/tasks'];
const noWorkerCode = {
  regex: `^(\\.\\./)+(${IN_WORKER.join('|')})/`,
  allowTypeImports: true,
  message: 'This code runs only in the worker.',
};

export default defineConfig(
  { ignores: ['dist', 'lib', 'test-results', 'playwright-report'] },
  { plugins: { local: { rules: LOCAL_RULES } } },
  {
    files: ['**/*.{js,ts,tsx}'],
    extends: [js.configs.recommended, tseslint.configs.recommended],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
  },
  { files: ['app/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['engine/**'], rules: forbid(noApp) },
  { files: ['engine/*.ts'], ignores: TESTS, rules: forbid(noApp, noDependency) },
  STAGES.map((stage, index) => ({
    files: [`engine/${stage}/**`],
    ignores: TESTS,
    rules: forbid(noApp, noDependency, {
      regex: `^\\.\\./(${[...STAGES.slice(index + 1), 'command', 'bench', 'catalogue', 'testing'].join('|')})/`,
      message: 'A stage imports only earlier stages.',
    }),
  })),
  {
    files: ['engine/command/**'],
    ignores: TESTS,
    rules: forbid(noApp, {
      regex: '^(?!\\.|(unbash|js-yaml)$)',
      message: 'Commands depend only on unbash and js-yaml.',
    }),
  },
  {
    files: ['app/**/*.{ts,tsx}'],
    ignores: [...TESTS, 'app/cli/**', ...IN_WORKER.map((folder) => `app/${folder}/**`)],
    rules: forbid(noEngine, noWorkerCode),
  },
  { files: [SCRIPTS], rules: { 'local/no-cycle': 'error' } },
  {
    files: [SCRIPTS],
    ignores: [...TESTS, 'app/cli/**', 'engine/{bench,catalogue}/**'],
    languageOptions: { parserOptions: { projectService: true } },
    // A message that is put in a string would read `[object Object]`.
    rules: { 'local/script-features': 'error', '@typescript-eslint/no-base-to-string': 'error' },
  },
  {
    files: ['app/**/*.{ts,tsx}'],
    // The command line is in English. In the course's data, the types tell its prose from its sample text.
    ignores: [...TESTS, 'app/cli/**', 'app/learn/{lessons,content}/**'],
    rules: { 'local/no-bare-text': 'error' },
  },
  {
    files: ['app/**/*.css'],
    plugins: { css },
    language: 'css/css',
    rules: { 'local/style-features': 'error' },
  },
);
