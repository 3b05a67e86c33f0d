// What callbacks get as `options` and `parent`: an object that resolves each option as it is read.
import { isAlias } from '../declare/declaration.js';
import { AccessError, NoSuchOptionError } from '../issues/errors.js';
import { fail, isProbe } from '../issues/misuse.js';
import { PEEK } from '../shared/keys.js';
import { hasOwn, type Data } from '../shared/objects.js';
import { passes } from './drop.js';
import { slotsOf } from './slots.js';
import type { ObjectState, Reader } from './state.js';

/** Consoles print a proxy's target, so it is empty. */
const TARGET: Data = {};

export const rootOf = (state: ObjectState): ObjectState => state.place?.root ?? state;

/** What an object holds under a name so far. */
export function valueOf({ values }: ObjectState, name: string): unknown {
  const value = values[name];
  return value === undefined || hasOwn(values, name) ? value : undefined;
}

/** An option's final value, for a callback. A quiet read raises no deprecation. */
export function readOption(state: ObjectState, name: string, isQuiet?: boolean): unknown {
  const { plan } = state;
  const slot = slotsOf(plan).byName.get(name);
  const { ancestors, removed } = plan.declaration;
  if (slot ? isAlias(slot.option) : !(passes(state, name) || (ancestors && removed?.has(name)))) {
    return isProbe(name, !rootOf(state).call) ? TARGET[name] : fail(NoSuchOptionError, 'undeclaredRead', name, state);
  }
  if (slot && slot.rank >= 0 && slot.rank >= state.turn) plan.stages.derive!(state, slot);
  state.checker?.read(state, name, isQuiet);
  return valueOf(state, name);
}

/** No later read could be right in every concurrent render. The whole text stays in production: it may show only there. */
function refuseLateRead(name: string): unknown {
  if (isProbe(name, true)) return TARGET[name];
  throw new AccessError(
    `\`${name}\` was read after its callback had returned. Take it first: ({ ${name} }) => () => …`,
  );
}

/** The traps of one `options` or `parent`. */
export class View implements Reader, ProxyHandler<Data> {
  declare state: ObjectState | undefined;

  read(name: string, isQuiet?: boolean): unknown {
    const { state } = this;
    if (!state) return refuseLateRead(name);
    const value = readOption(state, name, isQuiet);
    const { call } = rootOf(state);
    const via = call?.state === state ? undefined : this;
    if (call?.reads?.every((read) => read.name !== name || read.via !== via || read.isQuiet !== isQuiet)) {
      call.reads.push({ via, name, value, isQuiet });
    }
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
    fail(AccessError, 'write', name);
  }

  deleteProperty(target: Data, name: string | symbol): never {
    this.defineProperty(target, name);
  }
}

export const proxyOf = (view: Reader): Data => new Proxy(TARGET, view as View);
