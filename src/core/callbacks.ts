import type { Callback } from './declaration.js';
import { AccessError } from './errors.js';
import type { Frame } from './frame.js';
import { PEEK } from './keys.js';
import type { Call, Read } from './memo.js';
import { own, type Data } from './shared/objects.js';
import { read } from './resolve.js';
import { print } from './wording.js';

/** Thrown through a callback to stop it at a faulty option. */
const SKIP = {};

/** What a view reads from: one frame for `options`; for `parent` a plan, and so its current frame. */
interface Viewed {
  readonly frame: Frame | undefined;
}

/** Reads an option for the running callback, and records that it did. */
function observe({ frame }: Viewed, name: string, quiet: boolean): unknown {
  if (!frame) throw new AccessError(`Read ${print(name)} from \`parent\` while the callback runs, not later.`);
  const { run, plan } = frame;
  const { faults, call } = run;
  const value = read(frame, name, quiet);
  if (run.skips && run.faults !== faults) throw SKIP;
  if (call) {
    let known = call.reads;
    while (known && (known.name !== name || known.plan !== plan || known.quiet !== quiet)) known = known.earlier;
    if (!known) call.reads = { plan, name, value, quiet, earlier: call.reads };
  }
  return value;
}

function refuseChange(_: Viewed, name: string | symbol): never {
  throw new AccessError(`A callback cannot change the option ${print(name)}.`);
}

const viewHandler: ProxyHandler<Viewed> = {
  get: (viewed, name) =>
    typeof name === 'string'
      ? observe(viewed, name, false)
      : name === PEEK
        ? (peeked: string) => observe(viewed, peeked, true)
        : undefined,
  has: (viewed, name) => typeof name === 'string' && observe(viewed, name, false) !== undefined,
  ownKeys: () => [],
  set: refuseChange,
  deleteProperty: refuseChange,
  defineProperty: refuseChange,
};

export const createView = (viewed: Viewed): Data => new Proxy(viewed, viewHandler) as never;

/** A rule's `given`. As with `options`, a faulty option stops the rule. */
export const guardGiven = ({ faulty, given }: Frame): Data =>
  new Proxy(given!, {
    get(input, name: string) {
      if (faulty?.has(name)) throw SKIP;
      return own(input, name);
    },
  });

/** Runs a callback with the frame's `options`. If it `skips` and reads a faulty option, it gives `undefined`. */
export function invoke(frame: Frame, callback: Callback, argument: unknown, skips: boolean, call?: Call): unknown {
  const { run } = frame;
  const { skips: outerSkips, call: outerCall } = run;
  run.skips = skips;
  run.call = call;
  try {
    return callback((frame.view ??= createView({ frame })) as never, argument as never);
  } catch (error) {
    if (error !== SKIP) throw error;
  } finally {
    run.skips = outerSkips;
    run.call = outerCall;
  }
}

// In the callback's own order, so this never resolves an option that the callback would not have read.
const areUnchanged = (reads: Read | undefined): boolean =>
  !reads || (areUnchanged(reads.earlier) && Object.is(read(reads.plan.frame!, reads.name, reads.quiet), reads.value));

/** The earlier call, if it still holds. */
export const recall = (call: Call | undefined, argument: unknown): Call | undefined =>
  call && Object.is(call.argument, argument) && areUnchanged(call.reads) ? call : undefined;

/** Runs a callback, and records what it reads. */
export function record(frame: Frame, callback: Callback, argument: unknown): Call {
  const call: Call = { argument, reads: undefined, result: undefined };
  call.result = invoke(frame, callback, argument, !frame.run.lenient, call);
  return call;
}

/** The result of a computed default or a normalizer: from the last resolution, where that still holds. */
export function produce(frame: Frame, step: number, callback: Callback, argument: unknown): unknown {
  const { memo, last } = frame;
  if (!memo) return invoke(frame, callback, argument, !frame.run.lenient);
  const earlier = last?.plan === frame.plan ? last.calls[step] : undefined;
  return (memo.calls[step] = recall(earlier, argument) ?? record(frame, callback, argument)).result;
}
