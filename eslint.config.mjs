import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Those that a browser has too, such as `setTimeout` and `TextDecoder`, are not among them. */
const NODE_GLOBALS = Object.keys(globals.node).filter((name) => !(name in globals['shared-node-browser']));

export default defineConfig(
  globalIgnores(['dist', '.cache', 'grammar/src', 'grammar/build']),
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-control-regex': 'off' } },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['grammar/**/*.js'],
    languageOptions: {
      globals: Object.fromEntries(
        'alias blank choice field grammar optional prec repeat repeat1 reserved seq sym token'
          .split(' ')
          .map((name) => [name, 'readonly']),
      ),
    },
  },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.recommended],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{client,server}/src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  {
    files: ['server/src/**/*.ts'],
    ignores: ['server/src/host/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        {
          globals: NODE_GLOBALS.map((name) => ({ name, message: "Only host uses Node's globals." })),
          checkGlobalObject: true,
        },
      ],
    },
  },
);
