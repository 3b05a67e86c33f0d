// What callbacks get as `options` and `parent`.
import { fail, type Guard } from '../declare/guard.js';
import { PEEK } from '../shared/keys.js';
import { MAX_SEARCHED_READS } from '../shared/limits.js';
import type { Data } from '../shared/objects.js';
import type { Call, Read } from './memo.js';
import type { Plan } from './plan.js';
import { innermostOf } from './running.js';
import type { ObjectState } from './state.js';

const TARGET: Data = {};

function recordRead(call: Call, read: Read): void {
  const isSame = (old: Read): boolean =>
    old.name === read.name && old.plan === read.plan && old.isQuiet === read.isQuiet;
  if (!call.reads) call.reads = [read];
  else if (!call.reads.slice(-MAX_SEARCHED_READS).some(isSame)) call.reads.push(read);
}

/** Throws for a name that the object lacks, or that comes too late for `parent`. But tools ask any object for some. */
export const refuseRead = (guard: Guard | undefined, name: string, state: ObjectState | undefined): unknown =>
  name === 'toJSON' || guard?.isProbe(name, state)
    ? TARGET[name]
    : fail(guard, state ? 'undeclaredRead' : 'lateParentRead', name, state);

/** The traps of one view. It holds the state, so that the proxy's target, which consoles print, can be empty. */
class View implements ProxyHandler<Data> {
  declare readonly plan: Plan;
  declare readonly guard: Guard | undefined;
  /** Absent for `parent`, which outlives one resolution with its group's declaration. */
  declare readonly state: ObjectState | undefined;

  constructor(owner: ObjectState, state?: ObjectState) {
    this.plan = owner.plan;
    this.guard = owner.resolution.guard;
    this.state = state;
  }

  read(name: string, isQuiet?: boolean): unknown {
    const { plan } = this;
    const state = this.state ?? innermostOf(plan);
    if (!state) return refuseRead(this.guard, name, state);
    const { call, readOption } = state.resolution;
    const value = readOption(state, name, isQuiet);
    // An object with no slot at work is done, and its values cannot change.
    if (call && state.slot) recordRead(call, { plan, name, value, isQuiet });
    return value;
  }

  get(_: Data, name: string | symbol): unknown {
    if (typeof name === 'string') return this.read(name);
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
