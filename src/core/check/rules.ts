import type { Rule } from '../declare/declaration.js';
import { own, type Data } from '../shared/objects.js';
import type { ObjectState } from '../stages/state.js';
import { findingsOf, notesFor, report } from './findings.js';
import { passFaultOn } from './stopping.js';

export function checkRules(state: ObjectState, rules: readonly Rule[]): void {
  // As with `options`, a faulty option stops the rule.
  const stopping: ProxyHandler<Data> = {
    get(input, name: string) {
      passFaultOn(state, name);
      return own(input, name);
    },
  };
  const merged = notesFor(state).given!;
  const given = new Proxy(merged, stopping);
  const props = new Proxy(findingsOf(state).ofProps?.callerProps(state, merged) ?? merged, stopping);
  for (const rule of rules) {
    const text = findingsOf(state).runCheck(state, undefined, (options) => rule(options, given, props));
    if (text) report(state, undefined, 'rule', () => `${state.place ? ': ' : ''}${text}`);
  }
}
