import traverseModule from '@babel/traverse';

type Traverse = typeof traverseModule.default;

/** Babel's traverse is CommonJS, whose default export Node and bundlers hand over in different ways. */
export const traverse: Traverse = traverseModule.default ?? (traverseModule as unknown as Traverse);
