// What callbacks get as `options` and `parent`.
import { fail, type Guard } from '../declare/guard.js';
import { PEEK } from '../shared/keys.js';
import type { Data } from '../shared/objects.js';
import type { Plan } from './plan.js';
import { innermostOf } from './stack.js';
import type { ObjectState } from './state.js';

/** Thrown through a callback to stop it. What counts is the step's record, as the callback may catch this. */
export const STOP_CALLBACK = {};

/** What `JSON.stringify`, `await` and test runners ask of any object. */
const PROBE = /^(toJSON|then|asymmetricMatch|nodeType|\$\$typeof|_isMockFunction|@@.*)$/;

/** What printers ask besides, of a view that a spy has kept. In a running callback it is an undeclared read. */
const isLateProbe = (name: string): boolean => name in {} || name === 'tagName' || name === 'hasAttribute';

/** A callback may read one option many times. Looking further back for it would take quadratic time. */
const SEARCHED_READS = 16;

function recordRead({ plan, resolution: { step } }: ObjectState, name: string, value: unknown, isQuiet: boolean): void {
  if (!step?.call) return;
  for (let read = step.call.firstRead, left = SEARCHED_READS; read && left--; read = read.next) {
    if (read.name === name && read.plan === plan && read.isQuiet === isQuiet) return;
  }
  const read = { plan, name, value, isQuiet, next: undefined };
  if (step.lastRead) step.lastRead.next = read;
  else step.call.firstRead = read;
  step.lastRead = read;
}

/** The traps of one view. It holds the state, so that the proxy's target, which consoles print, can be empty. */
class View implements ProxyHandler<Data> {
  declare readonly plan: Plan;
  declare readonly guard: Guard | undefined;
  /** Absent for `parent`, which outlives one resolution with its group's declaration. */
  declare readonly state: ObjectState | undefined;

  constructor(plan: Plan, guard: Guard | undefined, state: ObjectState | undefined) {
    this.plan = plan;
    this.guard = guard;
    this.state = state;
  }

  read(name: string, isQuiet: boolean): unknown {
    const state = this.state ?? innermostOf(this.plan);
    if (!this.plan.slots.has(name) && !(state && Object.hasOwn(state.result, name))) {
      if (PROBE.test(name) || ((!state || state.isDone) && isLateProbe(name))) return ({} as Data)[name];
    }
    if (!state) fail(this.guard, 'lateParentRead', name);
    const value = state.resolution.readOption(state, name, isQuiet);
    if (state.isDone) return value;
    recordRead(state, name, value, isQuiet);
    if (state.resolution.step?.isStopped) throw STOP_CALLBACK;
    return value;
  }

  get(_: Data, name: string | symbol): unknown {
    if (typeof name === 'string') return this.read(name, false);
    return name === PEEK ? (peeked: string) => this.read(peeked, true) : undefined;
  }

  has(_: Data, name: string | symbol): boolean {
    return typeof name === 'string' && this.read(name, false) !== undefined;
  }

  // An assignment ends in this trap too.
  defineProperty(_: Data, name: string | symbol): never {
    fail(this.guard, 'write', String(name));
  }

  deleteProperty(target: Data, name: string | symbol): never {
    this.defineProperty(target, name);
  }
}

export const optionsOf = (state: ObjectState): Data =>
  (state.view ??= new Proxy({}, new View(state.plan, state.resolution.guard, state)));

export const parentView = ({ plan, resolution }: ObjectState): Data =>
  new Proxy({}, new View(plan, resolution.guard, undefined));
