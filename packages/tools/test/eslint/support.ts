import { join } from 'node:path';
import { Linter } from 'eslint';
import plugin from 'react-options-resolver-tools/eslint';
import { parser } from 'typescript-eslint';
import { createFolder } from '../support/command.js';
import { manifestOf } from '../support/describe.js';

/** The files of an installed package, whose `exports` hide its manifest. */
export const installed = (name, manifest) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, exports: './index.js' }),
  [`node_modules/${name}/options.json`]: manifest,
});

/** An app with these files, and ESLint set up as the docs say. */
export function createApp(files, config = {}) {
  const cwd = createFolder(files);
  const linter = new Linter({ cwd });
  const configs = [
    { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
    { files: ['**/*.tsx'], languageOptions: { parser } },
    plugin.configs.recommended,
    config,
  ];
  const lint = (code, file = 'src/App.jsx') => linter.verify(code, configs, join(cwd, file));
  return {
    cwd,
    lint,
    messages: (code, file?) => lint(code, file).map(({ message }) => message),
    fix: (code, file = 'src/App.jsx') => linter.verifyAndFix(code, configs, join(cwd, file)).output,
  };
}

/** An app that imports `Box` from a design system with this resolver. Its functions take and give only the JSX. */
export function appWith(resolver, config?) {
  const app = createApp(installed('acme-ui', manifestOf(resolver)), config);
  const head = "import { Box } from 'acme-ui';\n";
  return {
    lint: (jsx) => app.lint(head + jsx),
    messages: (jsx, file?) => app.messages(head + jsx, file),
    fix: (jsx, file?) => app.fix(head + jsx, file).slice(head.length),
  };
}
