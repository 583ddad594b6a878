import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** The stages that each stage may import. */
const STAGES = {
  formula: [],
  record: ['formula'],
  input: ['record'],
  zip: ['record', 'input'],
  workbook: ['record', 'input', 'zip'],
  section: ['record', 'input'],
  elements: ['record', 'input'],
  library: ['formula', 'record', 'input'],
  design: ['formula', 'record', 'input', 'elements', 'section', 'workbook', 'library'],
  starter: ['formula', 'record', 'input', 'workbook', 'library', 'design'],
  assess: ['formula', 'record', 'input', 'elements', 'section', 'library', 'design'],
  compare: ['formula', 'record', 'input', 'library'],
  documents: ['formula', 'record', 'workbook'],
  style: ['input', 'workbook', 'documents'],
  print: ['documents'],
  viewer: ['formula', 'record', 'documents'],
  preview: ['record', 'input', 'documents', 'viewer'],
  evidence: ['formula', 'record', 'input', 'zip', 'library', 'design', 'assess', 'compare', 'documents'],
  survey: ['formula', 'record', 'input', 'workbook', 'library', 'design', 'assess', 'evidence'],
  lint: ['formula', 'record', 'input', 'library', 'design', 'assess', 'documents'],
  operations: [
    'record',
    'input',
    'workbook',
    'section',
    'library',
    'design',
    'starter',
    'assess',
    'compare',
    'lint',
    'documents',
    'style',
    'print',
    'viewer',
    'preview',
    'evidence',
    'survey',
  ],
  cli: ['formula', 'record', 'input', 'operations'],
};

const oneWayImports = Object.entries(STAGES).map(([stage, allowed]) => {
  const barred = Object.keys(STAGES).filter((other) => other !== stage && !allowed.includes(other));
  const pattern = {
    regex: `^(\\.\\./)+((${barred.join('|')})/|index\\.js)`,
    message: `${stage} may import only: ${allowed.join(', ') || 'itself'}.`,
  };
  return {
    files: [`src/${stage}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
});

export default defineConfig(
  { ignores: ['dist', 'output'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: {
      globals: {
        console: 'readonly',
        process: 'readonly',
        URL: 'readonly',
        setInterval: 'readonly',
        clearInterval: 'readonly',
      },
    },
  },
  {
    files: ['src/**/*.ts', 'clauses/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: 'error',
    },
  },
  oneWayImports,
  // CommonJS starts sooner than an ES module.
  {
    files: ['bin/**'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['clauses/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(?!hullproof/clause$|\\.)|/src/', message: 'A calculation is pure.' }] },
      ],
    },
  },
);
