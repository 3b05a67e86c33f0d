// What callbacks get as `options` and `parent`: an object that resolves each option as it is read.
import { AccessError } from '../issues/errors.js';
import { hasOwn, type Data } from '../shared/objects.js';
import { isProbe } from '../shared/probes.js';
import { slotsOf } from './slots.js';
import type { Call, ObjectState } from './state.js';

/** Consoles print a proxy's target, so it is empty. */
const TARGET: Data = {};

export const rootOf = (state: ObjectState): ObjectState => state.place?.root ?? state;

/** What an object holds under a name so far. */
export function valueOf({ values }: ObjectState, name: string): unknown {
  return hasOwn(values, name) ? values[name] : undefined;
}

/** Notes that a new value for this name needs a resolution. */
export const watch = ({ memo, plan }: ObjectState, name: string): unknown =>
  memo && (plan.watched ??= new Set()).add(name);

/** An option's final value, for a callback. A quiet read raises no deprecation. */
export function readOption(state: ObjectState, name: string, isQuiet: boolean): unknown {
  const slot = slotsOf(state.plan).byName.get(name);
  watch(state, name);
  if (slot && slot.rank >= 0 && slot.rank >= state.turn) state.plan.stages.derive!(state, slot);
  state.checker?.read(state, name, slot, isQuiet);
  return valueOf(state, name);
}

/** Only `peek` reads with no receiver. */
function get(this: Call, _: Data, name: string | symbol, receiver: unknown): unknown {
  if (typeof name !== 'string') return;
  const { state } = this;
  const isQuiet = !receiver;
  if (!state) {
    if (isProbe(name, true)) return TARGET[name];
    // No later read could be right in every concurrent render. Production has the text too, as it may show only there.
    throw new AccessError(
      `\`${name}\` was read after its callback had returned. Take it first: ({ ${name} }) => () => …`,
    );
  }
  const value = readOption(state, name, isQuiet);
  const { call } = rootOf(state);
  if (!call?.isTracked) return value;
  const via = call === this ? undefined : this;
  let old = call.read;
  while (old && !(old.name === name && old.via === via && old.isQuiet === isQuiet)) old = old.earlier;
  if (!old) call.read = { via, name, value, isQuiet, earlier: call.read };
  return value;
}

function has(this: Call, target: Data, name: string | symbol): boolean {
  return get.call(this, target, name, target) !== undefined;
}

function refuseWrite(_: Data, name: string | symbol): never {
  throw new AccessError(`A callback cannot change the option "${String(name)}".`);
}

/** A call is also the handler of its own proxy, which spares an object. An assignment ends in `defineProperty`. */
export const createCall = (
  state?: ObjectState,
  name?: string,
  callback?: unknown,
  first?: unknown,
  second?: unknown,
  isTracked?: boolean,
): Call & ProxyHandler<Data> => ({
  get,
  has,
  defineProperty: refuseWrite,
  deleteProperty: refuseWrite,
  state,
  name,
  callback,
  first,
  second,
  isTracked,
  read: undefined,
  result: undefined,
  stopping: undefined,
});

export const proxyOf = (call: Call): Data => new Proxy(TARGET, call as ProxyHandler<Data>);
