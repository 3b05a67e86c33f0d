// Asks the compiler which values a prop takes, and holds the checks to its answers. It shares no code with the plugin.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { createElement, forwardRef, Fragment, memo } from 'react';
import ts from 'typescript';

/** Each is tried on every prop, by the type that the compiler gives it. */
const VALUES = [
  ...[
    `''`,
    `'text'`,
    `'12px'`,
    `'50%'`,
    `'1fr'`,
    `'div'`,
    '0',
    '1.5',
    'NaN',
    '1n',
    'true',
    'false',
    'null',
    'Symbol()',
  ],
  ...[
    '[]',
    `['a']`,
    '[1, 2]',
    '[null]',
    '[{}]',
    '[[]]',
    `[{ value: 'a', label: 'A' }]`,
    '{}',
    '{ a: 1 }',
    `{ base: 'sm', md: 1 }`,
  ],
  ...['{ current: null }', `{ color: 'red' }`, `{ root: { color: 'red' } }`, `{ root: 'a' }`, '{ x: 1, y: 2 }'],
  ...[
    '() => {}',
    '() => null',
    `() => 'a'`,
    '() => true',
    '() => ({})',
    'new Date()',
    `new Set(['a'])`,
    'new Map()',
    '/a/',
  ],
  ...[
    'Promise.resolve(null)',
    `createElement('b')`,
    `[createElement('b')]`,
    'Fragment',
    'memo(() => null)',
    'forwardRef(() => null)',
  ],
];

function compile(folder, text) {
  const file = join(folder, 'probe.ts');
  writeFileSync(file, text);
  const program = ts.createProgram([file], { strict: true, module: ts.ModuleKind.Preserve, types: [] });
  return { checker: program.getTypeChecker(), statements: program.getSourceFile(file).statements };
}

/** A library's exported `…Props` types, each with `any` for the type arguments that it needs. */
export function propsTypesOf(library, folder) {
  const { checker, statements } = compile(folder, `export * from '${library}';`);
  return checker.getExportsOfModule(checker.getSymbolAtLocation(statements[0].moduleSpecifier)).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!/^[A-Z]\w*Props$/.test(exported.name) || !(symbol.flags & ts.SymbolFlags.Type)) return [];
    const needed = symbol.declarations[0].typeParameters?.filter((parameter) => !parameter.default) ?? [];
    return {
      name: exported.name,
      text: needed.length ? `${exported.name}<${needed.map(() => 'any')}>` : exported.name,
    };
  });
}

const membersOf = (type) => (type.isUnion() ? type.types : [type]);

/** Values made from a type itself: its literals, and lists and objects of such. */
function examplesOf(checker, type, depth = 3) {
  return membersOf(type).flatMap((member) => {
    if (member.isStringLiteral() || member.isNumberLiteral()) return [member.value];
    if (member.flags & ts.TypeFlags.String) return ['text'];
    if (member.flags & (ts.TypeFlags.Number | ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return [7];
    if (member.flags & ts.TypeFlags.BooleanLiteral) return [checker.typeToString(member) === 'true'];
    if (member.getCallSignatures().length) return [() => null];
    const isObject = [member, ...(member.types ?? [])].every(
      ({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection),
    );
    if (!depth || !isObject || member.getConstructSignatures().length) return [];
    const inner = (each) => examplesOf(checker, each, depth - 1);
    if (checker.isArrayType(member)) return [inner(member.getNumberIndexType()).slice(0, 5)];
    // React's elements and what has a symbol for a key cannot be forged.
    const isForged = member.getProperties().some(({ name }) => /^(__@|key$)/.test(name));
    if (isForged || member.getProperties().length > 60) return [];
    const entries = member.getProperties().map((prop) => [prop, inner(checker.getTypeOfSymbol(prop))]);
    if (entries.some(([prop, values]) => !values.length && !(prop.flags & ts.SymbolFlags.Optional))) return [];
    return [0, -1].map((index) => Object.fromEntries(entries.map(([prop, values]) => [prop.name, values.at(index)])));
  });
}

/**
 * Tries values on each distinct prop that the library declares.
 * @param {Record<string, any>} built The resolvers by their types' names, and `resolveProps`.
 */
export function findFalseAlarms(library, types, folder, built) {
  const { checker, statements } = compile(
    folder,
    `import { createElement, forwardRef, Fragment, memo } from 'react';
    import type { ${types.map(({ name }) => name)} } from '${library}';
    declare function exactly<const T>(value: T): T;
    ${VALUES.map((text) => `${/^[[{]/.test(text) ? `(${text})` : `exactly(${text})`};`).join('\n')}
    ${types.map(({ text }, index) => `type T${index} = ${text};`).join('\n')}`,
  );
  const scope = { createElement, forwardRef, Fragment, memo };
  const values = statements.filter(ts.isExpressionStatement).map(({ expression }, index) => ({
    type: checker.getTypeAtLocation(expression),
    value: compileFunction(`return ${VALUES[index]}`, Object.keys(scope))(...Object.values(scope)),
  }));

  const outcome = { tried: 0, alarms: [], refused: 0, caught: 0 };
  const seen = new Set();
  statements.filter(ts.isTypeAliasDeclaration).forEach((alias, index) => {
    const { name } = types[index];
    const variants = membersOf(checker.getTypeAtLocation(alias));
    for (const prop of variants.flatMap((variant) => variant.getProperties())) {
      if (
        seen.has(prop) ||
        prop.declarations?.every((node) => node.getSourceFile().fileName.includes('/@types/react/'))
      )
        continue;
      seen.add(prop);
      const type = checker.getTypeOfSymbol(prop);
      function issueOf(value) {
        const issues = [];
        built.resolveProps(built[name], { [prop.name]: value }, { onIssue: (issue) => issues.push(issue) });
        // One prop alone is no whole member of a union.
        const isRelevant = ({ code, path }) => path[0] === prop.name && code !== 'deprecated';
        return issues.find(isRelevant);
      }
      const right = values.filter((one) => checker.isTypeAssignableTo(one.type, type));
      for (const value of [...right.map((one) => one.value), ...examplesOf(checker, type)]) {
        const issue = issueOf(value);
        outcome.tried++;
        if (issue) outcome.alarms.push(`${name}: ${issue.message.slice(0, 300)}`);
      }
      const wrong = variants.length > 1 ? [] : values.filter((one) => !right.includes(one));
      outcome.refused += wrong.length;
      outcome.caught += wrong.filter(({ value }) => issueOf(value)).length;
    }
  });
  return outcome;
}
