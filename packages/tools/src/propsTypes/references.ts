// Follows the names in a type to their declarations. What the type means is the checker's to say.
import { resolve } from 'node:path';
import type * as TypeScript from 'typescript';
import { ts } from './compiler.js';
import { isInstalled } from './origins.js';

export interface Reach {
  /** The project's files that the type rests on. */
  files: Set<string>;
  /** The names of types that lead nowhere. */
  unresolved: TypeScript.Node[];
}

function typeNameIn(node: TypeScript.Node): TypeScript.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return ts.isConstTypeReference(node) ? undefined : node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  return ts.isImportTypeNode(node) ? node.qualifier : undefined;
}

const isVariable = (node: TypeScript.Node): boolean =>
  ts.isIdentifier(node) && (node.parent as TypeScript.NamedDeclaration).name !== node;

/** The symbol of a name, then those that its imports and re-exports lead to. */
function symbolsOf(checker: TypeScript.TypeChecker, name: TypeScript.Node): TypeScript.Symbol[] {
  const symbols: TypeScript.Symbol[] = [];
  let symbol = ts.isShorthandPropertyAssignment(name)
    ? checker.getShorthandAssignmentValueSymbol(name)
    : checker.getSymbolAtLocation(name);
  while (symbol && !symbols.includes(symbol)) {
    symbols.push(symbol);
    symbol = symbol.flags & ts.SymbolFlags.Alias ? checker.getImmediateAliasedSymbol(symbol) : undefined;
  }
  return symbols;
}

export function reachOf(checker: TypeScript.TypeChecker, start: TypeScript.Node): Reach {
  const reach: Reach = { files: new Set(), unresolved: [] };
  const pending = new Set([start]);

  function visit(node: TypeScript.Node): void {
    const typeName = typeNameIn(node);
    if (typeName || isVariable(node) || ts.isShorthandPropertyAssignment(node)) {
      const symbols = symbolsOf(checker, typeName ?? node);
      const last = symbols.at(-1);
      const isFound = last?.declarations?.length && !(last.flags & ts.SymbolFlags.Alias);
      if (typeName && !isFound) reach.unresolved.push(typeName);
      for (const declaration of symbols.flatMap(({ declarations = [] }) => declarations)) {
        if (!isInstalled(declaration)) pending.add(declaration);
      }
    }
    // A component's body says nothing of its props, and names half of the project.
    const owner = node.parent as TypeScript.FunctionLikeDeclaration | undefined;
    if (owner?.body !== node || !(owner.type || hasJsx(node))) ts.forEachChild(node, visit);
  }

  for (const node of pending) {
    reach.files.add(resolve(node.getSourceFile().fileName));
    visit(node);
  }
  return reach;
}

const hasJsx = (node: TypeScript.Node): boolean => ts.isJsxOpeningLikeElement(node) || !!ts.forEachChild(node, hasJsx);

/** An exported interface that is empty, or whose members are all `true`, is there for an app to add names to. */
function isRegistry(node: TypeScript.Node): boolean {
  if (!ts.isInterfaceDeclaration(node) || node.heritageClauses) return false;
  const isExported =
    node.getSourceFile().isDeclarationFile || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export;
  return (
    !!isExported && node.members.every((member) => ts.isPropertySignature(member) && member.type?.getText() === 'true')
  );
}

/** What the source tells of a member's literals, and the checker forgets. */
export interface Spelling {
  /** Its literals and keys, as they follow each other. */
  order: string[];
  /** Whether an app may add more, after this build. */
  isAugmentable: boolean;
}

export function spellingOf(checker: TypeScript.TypeChecker, { declarations = [] }: TypeScript.Symbol): Spelling {
  const spelling: Spelling = { order: [], isAugmentable: false };
  const seen = new Set<TypeScript.Node>();
  function visit(node: TypeScript.Node): void {
    if (seen.has(node) || ts.isFunctionLike(node)) return;
    seen.add(node);
    if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) spelling.order.push(node.text);
    const name = typeNameIn(node) ?? (isVariable(node) && !ts.isTypeNode(node.parent) ? node : undefined);
    for (const named of (name && symbolsOf(checker, name).at(-1)?.declarations) || []) {
      spelling.isAugmentable ||= isRegistry(named);
      if (ts.isTypeAliasDeclaration(named) || ts.isEnumDeclaration(named) || ts.isVariableDeclaration(named))
        visit(named);
    }
    if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword) {
      spelling.order.push(
        ...checker
          .getTypeFromTypeNode(node.type)
          .getProperties()
          .map((key) => key.name),
      );
    }
    ts.forEachChild(node, visit);
  }
  declarations.forEach(visit);
  return spelling;
}
