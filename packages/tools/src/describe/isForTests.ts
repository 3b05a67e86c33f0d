import { readFileSync } from 'node:fs';
import { LIBRARY } from '../syntax/imports.js';
import { displayPath } from '../terminal/displayPath.js';

const NAMED_AS_TEST = /\.(test|spec|stories|story|examples?)\.[^/]*$|(^|\/)__(tests|mocks|stories|examples)__\//;
const AMONG_EXAMPLES = /(^|\/)examples?\//;
const IMPORTS_TEST_TOOL = /^import\s([^'";]*\sfrom\s*)?['"](@testing-library\/|@jest\/|(vitest|enzyme)['"/])/m;

/** Whether a module is a test, a story, an example or a helper of tests, which may load only in its own tool. */
export function isForTests(file: string): boolean {
  if (NAMED_AS_TEST.test(displayPath(file))) return true;
  const code = readFileSync(file, 'utf8');
  return (IMPORTS_TEST_TOOL.test(code) || AMONG_EXAMPLES.test(displayPath(file))) && !code.includes(LIBRARY);
}
