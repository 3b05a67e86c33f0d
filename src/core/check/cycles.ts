// Finds callbacks that wait for each other, before they overflow the stack.
import { OptionDefinitionError } from '../issues/errors.js';
import { fail } from '../issues/misuse.js';
import { MAX_CHAIN } from '../shared/limits.js';
import type { Checker } from '../stages/state.js';
import { notesFor } from './findings.js';

export const resolveAhead: Checker['ahead'] = (state, slot, resolve) => {
  const waiting = (notesFor(state).waiting ??= []);
  const atWork = [state.plan.slots!.derived[state.turn], ...waiting];
  if (atWork.includes(slot)) fail(OptionDefinitionError, 'cycle', slot.name, atWork);
  if (atWork.length >= MAX_CHAIN) fail(OptionDefinitionError, 'longChain', slot.name);
  waiting.push(slot);
  try {
    resolve(state, slot);
  } finally {
    waiting.pop();
  }
};
