import js from '@eslint/js';
import stylistic from '@stylistic/eslint-plugin';
import globals from 'globals';

export default [
  { ignores: ['target/'] },
  js.configs.recommended,
  stylistic.configs.customize({ semi: true, braceStyle: '1tbs', arrowParens: true, jsx: false }),
  {
    rules: {
      '@stylistic/max-len': ['error', 120],
      'curly': 'error',
      'eqeqeq': 'error',
      'max-lines': ['error', 400],
      'max-lines-per-function': ['error', 70],
      'prefer-const': 'error',
    },
  },
  {
    files: ['src/main/resources/**/*.js'],
    languageOptions: { globals: { ...globals.browser, uPlot: 'readonly' } },
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'AssignmentExpression[left.property.name=/^(inner|outer)HTML$/]',
          message: 'Text has to stay text. Build elements with dom.js.',
        },
        {
          selector: 'ImportDefaultSpecifier, ImportNamespaceSpecifier, ImportExpression, ExportDefaultDeclaration',
          message: 'Modules.java links only named imports and exports.',
        },
      ],
    },
  },
];
