import { readFileSync } from 'node:fs';
import { displayPath } from '../terminal/displayPath.js';

const NAMED_AS_TEST = /\.(test|spec|stories)\.[^/]*$|(^|\/)__tests__\//;
const IMPORTS_TEST_TOOL = /^import\s([^'";]*\sfrom\s*)?['"](@testing-library\/|@jest\/|(vitest|enzyme)['"/])/m;

/** Whether a module is a test, a story, or a helper of tests, which may load only under a test runner. */
export function isForTests(file: string): boolean {
  if (NAMED_AS_TEST.test(displayPath(file))) return true;
  const code = readFileSync(file, 'utf8');
  return IMPORTS_TEST_TOOL.test(code) && !code.includes('react-options-resolver');
}
