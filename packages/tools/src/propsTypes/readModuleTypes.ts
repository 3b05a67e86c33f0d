// Reads the props types of one module. A bundler may hand over its code with the types already gone, so they are read
// from the file, and a call is known by its name and its turn.
import { resolve } from 'node:path';
import type * as TypeScript from 'typescript';
import { ts } from './compiler.js';
import { findLeaks } from './leaks.js';
import { projectOf, type Project } from './projects.js';
import { readPropsType } from './readPropsType.js';
import { reachOf } from './references.js';
import { namesIn, type PropsType } from './shape.js';

/** A `new OptionsResolver()` or an `extend()` that may have a type argument. */
export interface Site {
  /** The last name before the parentheses. */
  readonly callee: string;
  /** How many calls of that name stand before it, and how many there are. */
  readonly turn: number;
  readonly count: number;
  /** If not, the compiler is asked whether it is one. */
  readonly isKnownResolver: boolean;
  /** The options that the chain names. */
  readonly named: ReadonlySet<string>;
}

/** A message for the author. `line` and `column` count from 1. */
export interface Notice {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

export interface ModuleTypes {
  readonly types: Map<Site, PropsType>;
  readonly warnings: Notice[];
  /** The files whose change may change a type. */
  readonly files: string[];
}

type Call = TypeScript.CallExpression | TypeScript.NewExpression;

function noticeAt(node: TypeScript.Node, text: string): Notice {
  const source = node.getSourceFile();
  const { line, character } = source.getLineAndCharacterOfPosition(node.getStart());
  return { file: resolve(source.fileName), line: line + 1, column: character + 1, text };
}

function callsIn(source: TypeScript.Node): Map<string, Call[]> {
  const calls = new Map<string, Call[]>();
  (function visit(node: TypeScript.Node): void {
    ts.forEachChild(node, visit);
    if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return;
    const name = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
    if (ts.isIdentifier(name)) calls.set(name.text, [...(calls.get(name.text) ?? []), node]);
  })(source);
  return calls;
}

/** In `const options: OptionsResolver<Props> = new OptionsResolver()` the compiler takes it from the variable. */
function typeArgumentOf({ typeArguments, expression, parent }: Call): TypeScript.TypeNode | undefined {
  const type = ts.isVariableDeclaration(parent) ? parent.type : undefined;
  const isOfCallee = type && ts.isTypeReferenceNode(type) && type.typeName.getText() === expression.getText();
  return (typeArguments ?? (isOfCallee ? type.typeArguments : undefined))?.[0];
}

function isOnResolver({ checker }: Project, { expression }: Call): boolean {
  if (!ts.isPropertyAccessExpression(expression)) return false;
  return !!checker.getTypeAtLocation(expression.expression).getProperty('~chain');
}

function read(project: Project, file: string, sites: readonly Site[]): ModuleTypes {
  const source = project.program.getSourceFile(file)!;
  const calls = callsIn(source);
  const types = new Map<Site, PropsType>();
  const warnings: Notice[] = [];
  const files = new Set(project.ambient);
  for (const site of sites) {
    const call = calls.get(site.callee)?.[site.turn];
    const node = call && typeArgumentOf(call);
    if (!call || !node || !(site.isKnownResolver || isOnResolver(project, call))) continue;
    if (calls.get(site.callee)!.length !== site.count) {
      warnings.push(
        noticeAt(node, "This type is not checked, as another plugin has changed the file. Put this library's first."),
      );
      continue;
    }
    const reach = reachOf(project.checker, node);
    for (const each of reach.files) files.add(each);
    for (const name of reach.unresolved) {
      const cause = `The type \`${name.getText()}\` cannot be found, so what it says of \`${node.getText()}\` is not checked.`;
      warnings.push(noticeAt(name, `${cause} See whether its import resolves with your tsconfig.json.`));
    }
    const type = readPropsType(project, node, site.named);
    types.set(site, { ...type, isOpen: type.isOpen || reach.unresolved.length > 0 });
  }

  const own = [...types.values()].flatMap(({ variants }) => variants.flatMap(({ sections }) => namesIn(sections)));
  for (const { spread, tag, names } of own.length ? findLeaks(project.checker, source, new Set(own)) : []) {
    const list = names.map((name) => `\`${name}\``).join(', ');
    warnings.push(
      noticeAt(
        spread,
        `${list} would reach <${tag}>. Destructure it, or declare it with setDefined so that restOf drops it.`,
      ),
    );
  }
  return { types, warnings, files: [...files] };
}

/** The types of a file's sites, or `undefined` if it has no tsconfig. */
export function readModuleTypes(file: string, sites: readonly Site[]): ModuleTypes | undefined {
  const project = projectOf(file);
  if (!project) return undefined;
  const found = read(project, file, sites);
  if (found.files.every(project.isCurrent)) return found;
  const renewed = projectOf(file, true);
  return renewed && read(renewed, file, sites);
}
