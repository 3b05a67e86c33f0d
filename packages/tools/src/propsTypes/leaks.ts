import type * as TypeScript from 'typescript';
import { ts } from './compiler.js';

export interface Leak {
  spread: TypeScript.Node;
  tag: string;
  names: string[];
}

/** Finds where a component spreads one of its `own` props on an element that has no such attribute. */
export function findLeaks(checker: TypeScript.TypeChecker, source: TypeScript.Node, own: ReadonlySet<string>): Leak[] {
  const leaks: Leak[] = [];

  function inspect({ tagName, attributes }: TypeScript.JsxOpeningLikeElement): void {
    const tag = tagName.getText();
    if (!/^[a-z]\w*$/.test(tag)) return;
    for (const spread of attributes.properties.filter(ts.isJsxSpreadAttribute)) {
      const known = checker
        .getContextualType(attributes)
        ?.getProperties()
        .map(({ name }) => name);
      if (!known?.length) continue;
      const later = attributes.properties.filter(({ pos }) => pos > spread.pos).map(({ name }) => name?.getText());
      const names = checker
        .getTypeAtLocation(spread.expression)
        .getProperties()
        .filter(({ name }) => own.has(name) && !name.includes('-') && !known.includes(name) && !later.includes(name))
        .filter((prop) => !(checker.getTypeOfSymbol(prop).getNonNullableType().flags & ts.TypeFlags.Never))
        .map(({ name }) => name);
      if (names.length) leaks.push({ spread, tag, names });
    }
  }

  (function visit(node: TypeScript.Node): void {
    if (ts.isJsxOpeningLikeElement(node)) inspect(node);
    ts.forEachChild(node, visit);
  })(source);
  return leaks;
}
