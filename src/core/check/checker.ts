import * as messages from '../issues/messages.js';
import type { Checker } from '../resolve/checker.js';
import { raisePendingDeprecation } from './deprecations.js';
import { findingsOf, report } from './findings.js';
import { checkInput, screenGiven } from './input.js';
import { checkRefused } from './groups.js';
import { resolveProps } from './props.js';
import { checkRules } from './rules.js';
import { blocks, passFaultOn, runStoppable } from './stopping.js';
import { checkDerived } from './values.js';

/** Hands each event of a resolution to its check. The interface says what they mean. */
export const checker: Checker = {
  resolveProps,
  given: screenGiven,
  undeclared(state, name, source) {
    report(
      state,
      name,
      'undeclared',
      () => messages.undeclared(name, state.plan.declaration, findingsOf(state)),
      source,
    );
  },
  input: checkInput,
  run(state, callback, first, second) {
    if (!state.resolution.isStrict) return callback(first as never, second as never);
    if (!blocks(state)) return runStoppable(state, callback, first, second);
  },
  read(state, { name }, isQuiet) {
    if (!state.notes) return;
    if (!isQuiet) raisePendingDeprecation(state, name);
    passFaultOn(state, name);
  },
  blocks,
  refused: checkRefused,
  value: checkDerived,
  close: checkRules,
};
