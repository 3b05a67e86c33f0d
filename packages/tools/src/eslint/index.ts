import { createRequire } from 'node:module';
import type { ESLint, Linter } from 'eslint';
import { noDeprecatedProps } from './noDeprecatedProps.js';
import { validProps } from './validProps.js';

const { name, version } = createRequire(import.meta.url)('../../package.json') as { name: string; version: string };

/**
 * An ESLint plugin that checks an app's props against the manifest of its design system. With `--fix` it renames the
 * deprecated ones that are aliases.
 *
 * @example
 * import optionsResolver from 'react-options-resolver-tools/eslint';
 *
 * export default [optionsResolver.configs.recommended];
 */
const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  meta: { name, version, namespace: 'options-resolver' },
  rules: { 'no-deprecated-props': noDeprecatedProps, 'valid-props': validProps },
  configs: {
    recommended: {
      name: 'options-resolver/recommended',
      get plugins() {
        return { 'options-resolver': plugin };
      },
      rules: { 'options-resolver/no-deprecated-props': 'warn', 'options-resolver/valid-props': 'error' },
    },
  },
};

export default plugin;
