import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';
import { exactMath } from './scripts/lib/exact-math.js';
import { layers } from './scripts/lib/layers.js';
import { oldLibraries } from './scripts/lib/old-libraries.js';

const PURE = ['math', 'core', 'time', 'scene', 'text', 'game', 'physics', 'formats', 'ui', 'headless'];
const browserOnly = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']) && !(name in globals.builtin),
);

export default [
  { ignores: ['dist', 'site', '.cache', 'snake.js', 'test/**/fixtures', 'demo/**/assets'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.mocha } },
  },
  {
    // What test/support puts in a page.
    files: ['test/**/*.page.js'],
    languageOptions: {
      globals: Object.fromEntries(
        ['engine', 'probe', 'create', 'launch', 'part', 'step', 'settle', 'until', 'pendingFrames'].map((name) => [
          name,
          false,
        ]),
      ),
    },
  },
  ...ts.configs.recommended.map((config) => ({ ...config, files: ['**/*.ts'] })),
  {
    files: ['{src,elements,demo}/**/*.ts'],
    plugins: { house: { rules: { layers, 'exact-math': exactMath, 'old-libraries': oldLibraries } } },
    rules: {
      'house/layers': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    // What runs in a host page. A frame and a worker have built-ins of their own.
    files: ['{src,elements}/**/*.ts'],
    ignores: ['src/cli/**', 'elements/frame/guest/**'],
    rules: { 'house/old-libraries': 'error' },
  },
  {
    // What a model may use. The files left out only paint.
    files: PURE.map((folder) => `src/${folder}/**/*.ts`),
    ignores: [
      'src/scene/{fill,stroke-strip}.ts',
      'src/physics/3d/drawing/patches.ts',
      'src/text/browser/paint-text.ts',
    ],
    rules: { 'house/exact-math': 'error' },
  },
  {
    files: PURE.map((folder) => `src/${folder}/**/*.ts`),
    ignores: ['src/**/browser/**'],
    rules: {
      'no-restricted-globals': ['error', ...browserOnly, 'navigator', 'fetch', 'performance'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random' },
        { object: 'Date', property: 'now' },
      ],
    },
  },
];
