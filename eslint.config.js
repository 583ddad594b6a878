import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import noImportCircles from './scripts/no-import-circles.js';

/** The stages that each stage may import. */
const BASE = ['runtime', 'formula', 'record', 'input'];
const RULES = [...BASE, 'profile', 'hull', 'library', 'design'];
const STAGES = {
  runtime: [],
  formula: ['runtime'],
  record: ['runtime', 'formula'],
  input: ['runtime', 'record'],
  zip: BASE,
  workbook: [...BASE, 'zip'],
  profile: BASE,
  hull: [...BASE, 'profile'],
  'fe-files': BASE,
  library: [...BASE, 'hull'],
  design: [...RULES, 'fe-files', 'workbook'],
  starter: [...RULES, 'workbook'],
  engine: RULES,
  'fe-checks': [...RULES, 'fe-files', 'engine'],
  coverage: [...RULES, 'engine'],
  assess: [...RULES, 'engine', 'fe-checks', 'coverage'],
  compare: [...BASE, 'library'],
  drawing: ['runtime', 'record'],
  documents: ['runtime', 'formula', 'record', 'workbook', 'drawing'],
  style: ['runtime', 'input', 'workbook', 'documents'],
  print: ['runtime', 'zip', 'documents'],
  viewer: ['runtime', 'formula', 'record', 'drawing', 'documents'],
  preview: [...BASE, 'drawing', 'documents', 'viewer'],
  evidence: [...RULES, 'zip', 'fe-checks', 'assess', 'compare', 'documents', 'survey'],
  survey: [...RULES, 'workbook', 'engine', 'fe-checks', 'assess'],
  lint: [...RULES, 'engine', 'coverage', 'documents'],
  cli: [...BASE, 'operations'],
};
STAGES.operations = Object.keys(STAGES).filter((stage) => stage !== 'cli');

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
  {
    files: ['src/**/*.ts'],
    plugins: { hullproof: { rules: { 'no-import-circles': noImportCircles } } },
    rules: { 'hullproof/no-import-circles': 'error' },
  },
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
