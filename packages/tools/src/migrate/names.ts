import * as t from '@babel/types';

/** Every name that a tree declares or uses as a variable or type, in any scope. */
export function namesIn(root: t.Node): Map<string, number> {
  const counts = new Map<string, number>();
  const labels = new Set<unknown>();
  t.traverseFast(root, (node) => {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      if (!labels.delete(node)) counts.set(node.name, (counts.get(node.name) ?? 0) + 1);
    } else if (node.type === 'ImportSpecifier') labels.add(node.imported);
    else if (node.type === 'JSXAttribute') labels.add(node.name);
    else if (!('computed' in node && node.computed)) {
      if ('property' in node) labels.add(node.property);
      else if ('key' in node) labels.add(node.key);
    }
  });
  return counts;
}

/** Takes the first of these names that is free, or else the last with a number. */
export function takeName(taken: Map<string, number>, ...wishes: string[]): string {
  let name = wishes.find((wish) => !taken.has(wish));
  for (let number = 2; !name || taken.has(name); number += 1) name = `${wishes.at(-1)}${number}`;
  taken.set(name, 1);
  return name;
}

/** `menuItemOptions` for `Menu.Item`, and `urlInputOptions` for `URLInput`. */
export function resolverNameFor(component: string): string {
  const joined = component.replace(/\.(.)/g, (_, letter: string) => letter.toUpperCase()).replace(/^\d/, '_$&');
  return `${joined.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (start) => start.toLowerCase())}Options`;
}

export const pascalCase = (words: string): string =>
  words.replace(/(?:[^\p{L}\p{N}]+|^)(.|$)/gu, (_, letter: string) => letter.toUpperCase());
