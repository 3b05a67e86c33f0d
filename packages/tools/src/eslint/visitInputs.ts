import type { Rule } from 'eslint';
import type { Component, Manifest } from '../manifest/format.js';
import { componentOf } from '../manifest/queries.js';
import { ManifestError } from '../manifest/readManifest.js';
import { findImport, findName } from './findImport.js';
import { findManifest, packagesAround, type FoundManifest } from './findManifest.js';
import { inputsIn, readElement, type Input, type Written } from './inputs.js';
import { loadLibrary, type Library } from './library.js';
import { literalOf } from './literalOf.js';
import { asNode, type Expression, type JSXElement, type Node } from './syntax.js';
import { layersOf, objectsOf } from './themes.js';

/** An app's own values, by component and prop. */
export type Allow = Record<string, Record<string, unknown[]>>;

/** The component that an element or a part of a theme stands for. */
export interface Subject {
  name: string;
  component: Component;
  /** Those that extend it, where a theme gives them the same props. */
  heirs: Component[];
  /** What the file's providers allow, so far. */
  allows: Allow[];
  library: Library;
}

interface DesignSystem {
  manifest: Manifest;
  library: Library;
}

const NO_LIBRARY = 'The plugin needs react-options-resolver, of the same release as its tools. Install it.';
const THEME_TYPE = '[typeAnnotation.typeName.name="OptionsDefaults"]';

/** For each linted file, the manifests whose fault has been reported, by either rule. */
const reportedFaults = new WeakMap<object, Set<string>>();

/** A rule's listener that calls `visit` for all that is written for the components that have a manifest. */
export function visitInputs(
  context: Rule.RuleContext,
  visit: (input: Input, subject: Subject) => void,
): Rule.RuleListener {
  const { sourceCode } = context;
  const manifests = new Map<string, FoundManifest | undefined>();
  const reported = reportedFaults.get(sourceCode) ?? new Set();
  reportedFaults.set(sourceCode, reported);
  const allows: Allow[] = [];
  const themes: Expression[] = [];

  function systemOf(specifier: string, node: Node): DesignSystem | undefined {
    if (!manifests.has(specifier)) manifests.set(specifier, findManifest(specifier, context));
    const found = manifests.get(specifier);
    if (!found) return undefined;
    const { file, content } = found;
    const library = content instanceof ManifestError ? undefined : loadLibrary(file);
    if (library) return { manifest: content as Manifest, library };
    const text = content instanceof ManifestError ? content.message : NO_LIBRARY;
    if (!reported.has(file)) context.report({ node, messageId: 'manifest', data: { text } });
    reported.add(file);
  }

  function visitProps(written: Written, name: string, { manifest, library }: DesignSystem, isTheme = false): void {
    const component = componentOf(manifest, name)!;
    const heirs = isTheme ? Object.values(manifest.components).filter((one) => one.ancestors?.includes(name)) : [];
    for (const input of inputsIn({ owner: component, path: [], ...written }, component)) {
      visit(input, { name, component, heirs, allows, library });
    }
  }

  function visitElement(element: JSXElement): void {
    const imported = findImport(element.openingElement.name, sourceCode);
    if (!imported) return;
    // From any module, as a design system may pass the provider on.
    if (imported.path.at(-1) === 'OptionsProvider') return noteProvider(readElement(element, sourceCode));
    const system = systemOf(imported.specifier, asNode(element.openingElement.name));
    const name = system && findName(imported, system.manifest);
    if (name !== undefined) visitProps(readElement(element, sourceCode), name, system!);
  }

  function noteProvider({ entries }: Written): void {
    for (const { name, valueNode } of entries) {
      if (name === 'defaults' && valueNode) themes.push(valueNode);
      if (name !== 'allow' || !valueNode) continue;
      for (const { object } of objectsOf(valueNode, sourceCode)) allows.push((literalOf(object) ?? {}) as Allow);
    }
  }

  /** A theme names no package, so a name counts where just one of the nearest manifests has it. */
  function visitThemes(): void {
    const layers = new Map(themes.flatMap((theme) => [...layersOf(theme, sourceCode)]).map((one) => [one[2], one]));
    const tiers = layers.size > 0 ? packagesAround(context) : [];
    for (const [name, written, object] of layers.values()) {
      const having = (tier: string[]): DesignSystem[] =>
        tier
          .flatMap((one) => systemOf(one, asNode(object)) ?? [])
          .filter(({ manifest }) => componentOf(manifest, name));
      const [first, ...others] = tiers.map(having).find((systems) => systems.length > 0) ?? [];
      if (first && others.every(({ manifest }) => manifest === first.manifest)) visitProps(written, name, first, true);
    }
  }

  return {
    JSXElement: (node: unknown) => visitElement(node as JSXElement),
    [`:matches(TSSatisfiesExpression, TSAsExpression)${THEME_TYPE}`]: (node: Node) => themes.push(node as Expression),
    [`VariableDeclarator[init] > Identifier.id > TSTypeAnnotation${THEME_TYPE}`]: (node: Node) =>
      themes.push((node.parent!.parent as { init?: unknown }).init as Expression),
    'Program:exit'() {
      visitThemes();
      // Both rules have made the set by now, and hold it.
      reportedFaults.delete(sourceCode);
    },
  };
}
