import type { Rule } from 'eslint';
import { printDeprecation } from '../manifest/print.js';
import { optionOf } from '../manifest/queries.js';
import { renameAlias } from './renameAlias.js';
import { visitInputs } from './visitInputs.js';

export const noDeprecatedProps: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Report deprecated props, and rename those that are aliases', recommended: true },
    fixable: 'code',
    schema: [],
    messages: { deprecated: '{{path}} is {{details}}', manifest: '{{text}}' },
  },

  create: (context) =>
    visitInputs(context, (input, { library }) => {
      for (const entry of input.entries) {
        const option = optionOf(input.owner, entry.name);
        if (!option?.deprecated || option.deprecated.conditional) continue;
        context.report({
          node: entry.nameNode,
          messageId: 'deprecated',
          data: {
            path: library.printPath([...input.path, entry.name]),
            details: printDeprecation(option, option.deprecated),
          },
          fix: option.aliasOf === undefined ? undefined : renameAlias(entry, option, input, context.sourceCode),
        });
      }
    }),
};
