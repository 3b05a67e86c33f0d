// What callbacks get as `options` and `parent`.
import { fail, type Guard } from '../declare/guard.js';
import { PEEK } from '../shared/keys.js';
import type { Data } from '../shared/objects.js';
import { passes } from './layers.js';
import type { Call, Read } from './memo.js';
import type { Plan } from './plan.js';
import { innermostOf, readerOf } from './stack.js';
import type { ObjectState } from './state.js';

const TARGET: Data = {};

/** A callback may read one option many times. Looking further back for it would take quadratic time. */
const SEARCHED_READS = 20;

function recordRead(call: Call, read: Read): void {
  const isSame = ({ name, plan, isQuiet }: Read): boolean =>
    name === read.name && plan === read.plan && isQuiet === read.isQuiet;
  if (!call.reads) call.reads = [read];
  else if (!call.reads.slice(-SEARCHED_READS).some(isSame)) call.reads.push(read);
}

/** The traps of one view. It holds the state, so that the proxy's target, which consoles print, can be empty. */
class View implements ProxyHandler<Data> {
  declare readonly plan: Plan;
  declare readonly guard: Guard | undefined;
  /** Absent for `parent`, which outlives one resolution with its group's declaration. */
  declare readonly state: ObjectState | undefined;

  constructor({ plan, resolution }: ObjectState, state?: ObjectState) {
    this.plan = plan;
    this.guard = resolution.guard;
    this.state = state;
  }

  read(name: string, isQuiet: boolean): unknown {
    const { plan, guard } = this;
    const state = this.state ?? innermostOf(plan);
    const reader = state && readerOf(state);
    // Tools ask any object for some names, which are no reads unless the resolver takes them.
    const slot = plan.slots.get(name);
    const isProbe = !slot && (name === 'toJSON' || guard?.isProbe(name, !reader));
    if (isProbe && !(state && passes(state, name))) return ({} as Data)[name];
    if (!state) fail(guard, 'lateParentRead', name);
    const value = state.resolution.readOption(state, name, isQuiet, slot);
    if (reader?.call) recordRead(reader.call, { plan, name, value, isQuiet });
    return value;
  }

  get(_: Data, name: string | symbol): unknown {
    if (typeof name === 'string') return this.read(name, false);
    return name === PEEK ? (peeked: string) => this.read(peeked, true) : undefined;
  }

  has(target: Data, name: string | symbol): boolean {
    return this.get(target, name) !== undefined;
  }

  // An assignment ends in this trap too.
  defineProperty(_: Data, name: string | symbol): never {
    fail(this.guard, 'write', name);
  }

  deleteProperty(_: Data, name: string | symbol): never {
    fail(this.guard, 'write', name);
  }
}

export const optionsOf = (state: ObjectState): Data => (state.view ??= new Proxy(TARGET, new View(state, state)));

export const parentView = (state: ObjectState): Data => new Proxy(TARGET, new View(state));
