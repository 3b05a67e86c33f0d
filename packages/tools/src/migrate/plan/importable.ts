import type { NodePath } from '@babel/traverse';
import { isCallOf } from '../../syntax/names.js';
import { sourceOf } from '../project/source.js';

/** Why code at this place cannot use the library, if it cannot. */
export function whyNoImport(path: NodePath): string | undefined {
  const { ast, program } = sourceOf(path);
  const usesGlobal = (name: string): boolean => program.scope.hasGlobal(name);
  if (
    ast.program.sourceType === 'script' &&
    !['require', 'module'].some(usesGlobal) &&
    ['React', 'PropTypes'].some(usesGlobal)
  ) {
    return 'its file is a plain script, which can import nothing';
  }
  if (path.find((each) => ['jest.mock', 'vi.mock', 'vi.hoisted'].some((name) => isCallOf(each, name)))) {
    return 'it is made in a mock, which runs before the imports of its file';
  }
}
