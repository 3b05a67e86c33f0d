// Times `options-resolver migrate` on 500 generated files, beside Babel only parsing and walking them. Build first.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';

const FILES = 500;
const RUNS = 3;
const tools = join(import.meta.dirname, '../../packages/tools');

const validators = [
  'PropTypes.string',
  'PropTypes.bool',
  'PropTypes.func.isRequired',
  "PropTypes.oneOf(['small', 'medium', 'large'])",
  'PropTypes.oneOfType([PropTypes.string, PropTypes.number])',
  'PropTypes.arrayOf(PropTypes.shape({ id: PropTypes.string }))',
];
const props = Array.from({ length: 18 }, (_, index) => `option${index}`);

/** About 120 lines. A third are classes, and every tenth reads the statics of the one before. */
function component(number) {
  const name = `Component${number}`;
  const previous = `Component${number - 1}`;
  const body = (source) => `
  const { className, children, ${props.join(', ')}, ...rest } = ${source};
  const classes = ['ui', className, ${props.map((prop) => `${prop} && '${prop}'`).join(', ')}].filter(Boolean);
  return (
    <div {...rest} className={classes.join(' ')}>
${props.map((prop) => `      {${prop} && <${number > 0 ? previous : 'span'} title={String(${prop})} />}`).join('\n')}
      {children}
    </div>
  );
`;
  return `import React from 'react';
import PropTypes from 'prop-types';
${number > 0 ? `import ${previous} from './${previous}';` : ''}

${number % 3 ? `function ${name}(props) {${body('props')}}` : `class ${name} extends React.Component {\n  render() {${body('this.props')}  }\n}`}

${name}.propTypes = {${number % 10 === 9 ? `\n  ...${previous}.propTypes,` : ''}
${props.map((prop, index) => `  /** What ${prop} does, in a sentence. */\n  ${prop}: ${validators[index % validators.length]},\n`).join('\n')}};

${name}.defaultProps = {
  option0: 'text',
  option3: 'medium',
};

export default ${name};
`;
}

const walk = `
  const { readdirSync, readFileSync } = require('node:fs');
  const { parse } = require('@babel/parser');
  const traverse = require('@babel/traverse').default;
  const folder = process.argv[1];
  for (const file of readdirSync(folder)) {
    traverse(parse(readFileSync(folder + '/' + file, 'utf8'), { sourceType: 'module', plugins: ['jsx'] }), { enter() {} });
  }`;

/** The fastest of a few runs, in seconds, each on fresh files. */
function time(argsFor, expected = '') {
  const seconds = Array.from({ length: RUNS }, () => {
    const folder = mkdtempSync(join(tmpdir(), 'options-bench-'));
    try {
      for (let number = 0; number < FILES; number += 1)
        writeFileSync(join(folder, `Component${number}.jsx`), component(number));
      const start = performance.now();
      const { status, stdout, stderr } = spawnSync(process.execPath, argsFor(folder), { cwd: tools, encoding: 'utf8' });
      if (status !== 0 || !stdout.includes(expected)) throw new Error(stdout + stderr);
      return (performance.now() - start) / 1000;
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
  return Math.min(...seconds);
}

const babel = time((folder) => ['--input-type=commonjs', '-e', walk, folder]);
const migrate = time((folder) => ['dist/cli/main.js', 'migrate', folder], `Converted ${FILES} components`);

console.log(`| ${FILES} files | seconds | ratio |
| --- | --- | --- |
| Babel parses and walks them | ${babel.toFixed(1)} | 1.0 |
| \`migrate\` rewrites them | ${migrate.toFixed(1)} | ${(migrate / babel).toFixed(1)} |

The fastest of ${RUNS} runs, on Node ${process.versions.node} and ${cpus().length} cores of ${cpus()[0].model}.`);
