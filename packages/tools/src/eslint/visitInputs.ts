import type { Rule } from 'eslint';
import type { Component } from '../manifest/format.js';
import { componentOf } from '../manifest/queries.js';
import { ManifestError } from '../manifest/readManifest.js';
import { findImport } from './findImport.js';
import { findManifest, type FoundManifest } from './findManifest.js';
import { inputsOf, type Input } from './inputs.js';
import { asNode, type JSXElement } from './syntax.js';

/** The component that an element stands for. */
export interface Subject {
  name: string;
  component: Component;
  manifestFile: string;
}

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

  function visitElement(element: JSXElement): void {
    const imported = findImport(element.openingElement.name, sourceCode);
    if (!imported) return;
    const { specifier, names } = imported;
    if (!manifests.has(specifier)) manifests.set(specifier, findManifest(specifier, context));
    const found = manifests.get(specifier);
    if (!found) return;

    const { file, content } = found;
    if (content instanceof ManifestError) {
      const node = asNode(element.openingElement.name);
      if (!reported.has(file)) context.report({ node, messageId: 'manifest', data: { text: content.message } });
      reported.add(file);
      return;
    }
    const name = names.find((one) => componentOf(content, one));
    if (name === undefined) return;
    const component = componentOf(content, name)!;
    for (const input of inputsOf(element, component, sourceCode)) visit(input, { name, component, manifestFile: file });
  }

  return {
    JSXElement: (node: unknown) => visitElement(node as JSXElement),
    'Program:exit': () => reportedFaults.delete(sourceCode),
  };
}
