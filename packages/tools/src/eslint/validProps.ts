import type { Rule } from 'eslint';
import type { Issue } from 'react-options-resolver/core';
import { optionOf, passesAsProp } from '../manifest/queries.js';
import { isGiven, isOverruled, type Entry, type Input } from './inputs.js';
import { printPath } from './printPath.js';
import { standInFor } from './standIn.js';
import { asNode } from './syntax.js';
import { visitInputs, type Subject } from './visitInputs.js';

/** An app's own values, by component and prop. */
type Allow = Record<string, Record<string, unknown[]>>;

const NO_LIBRARY = 'valid-props needs the package react-options-resolver, which is not installed.';

/** Whether an undeclared name is sure to be an error. */
function isRefused(name: string, { owner, path }: Input): boolean {
  if (owner.ignoresUndeclared) return false;
  return !!owner.removed?.includes(name) || !(owner.extras || (path.length === 0 && passesAsProp(name)));
}

/** The name and value to validate for an entry, unless nothing can be known to be wrong with it. */
function probeOf(entry: Entry, input: Input): [name: string, value: unknown] | undefined {
  if (!isGiven(entry) || isOverruled(entry, input)) return undefined;
  const option = optionOf(input.owner, entry.name);
  if (!option) return isRefused(entry.name, input) ? [entry.name, true] : undefined;
  // A spread may bring a name that wins over an alias.
  const isUnsure = entry.literal === undefined || option.map || (option.aliasOf !== undefined && input.isOpen);
  return isUnsure ? undefined : [option.aliasOf ?? option.name, entry.literal];
}

/** As with the provider's `allow`, a component's name reaches those that extend it. */
function isAllowed(allow: Allow, { name, component }: Subject, prop: string, value: unknown): boolean {
  const lineage = [name, ...(component.ancestors ?? [])].filter((one) => Object.hasOwn(allow, one));
  return lineage.some((one) => Object.hasOwn(allow[one]!, prop) && allow[one]![prop]!.includes(value));
}

/** An issue's message, with the way to its group put before its own path. */
function messageOf({ message }: Issue, { path }: Input): string {
  if (path.length === 0) return message;
  return message.replace(/^`(\[?)/, (_, bracket: string) => `\`${printPath(path)}${bracket || '.'}`);
}

const recordOf = (values: object): object => ({ type: 'object', additionalProperties: values });

export const validProps: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Report undeclared props, and literals of the wrong type or value', recommended: true },
    schema: [
      { type: 'object', properties: { allow: recordOf(recordOf({ type: 'array' })) }, additionalProperties: false },
    ],
    messages: { invalid: '{{text}}', manifest: '{{text}}' },
  },

  create(context) {
    const { allow = {} } = (context.options[0] ?? {}) as { allow?: Allow };
    let lacksLibrary = false;

    function check(entry: Entry, input: Input, subject: Subject): void {
      const probe = probeOf(entry, input);
      if (!probe || lacksLibrary) return;
      const [name, value] = probe;
      const resolver = standInFor(input.owner, subject.component, subject.manifestFile);
      if (!resolver) {
        lacksLibrary = true;
        context.report({ node: entry.node, messageId: 'manifest', data: { text: NO_LIBRARY } });
        return;
      }
      for (const issue of resolver.validate({ [name]: value }).issues) {
        if (issue.severity !== 'error' || issue.path[0] !== name) continue;
        if (issue.code === 'invalid_value' && input.path.length === 0 && isAllowed(allow, subject, name, value))
          continue;
        const node = issue.code === 'undeclared' || !entry.valueNode ? entry.nameNode : asNode(entry.valueNode);
        context.report({ node, messageId: 'invalid', data: { text: messageOf(issue, input) } });
      }
    }

    return visitInputs(context, (input, subject) => input.entries.forEach((entry) => check(entry, input, subject)));
  },
};
