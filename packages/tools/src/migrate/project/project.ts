import type { NodePath } from '@babel/traverse';
import { findArguments, findCallbacks, findCalled, findWrappers } from './calls.js';
import { findMembers, type Members } from './members.js';
import { Modules } from './Modules.js';
import { findReaders, type Readers } from './readers.js';
import type { Source } from './source.js';
import { findStaticUses, type StaticUse, type StaticWrite } from './staticUses.js';
import { Tracer, type ArgumentsOf, type Value } from './Tracer.js';

/** What the given files do with each other's components. */
export interface Project {
  sources: Source[];
  /** Stops at parameters, so what it finds does not depend on who calls. */
  tracer: Tracer;
  /** Also follows a parameter to what the given files pass for it. */
  callTracer: Tracer;
  argumentsOf: ArgumentsOf;
  /** Whether a function is handed to another, which may pass it anything. */
  isCallback: (fn: NodePath) => boolean;
  members: Members;
  writes: StaticWrite[];
  /** The statics that are set on what is no component, as far as can be seen, and that nothing reads. */
  strays: StaticUse[];
  readers: Readers;
  /** For each function that is called, one such place. */
  called: Map<NodePath, NodePath>;
  /** For each function, the calls of `memo` and `forwardRef` around it. */
  wrappers: Map<NodePath, NodePath[]>;
}

export function linkProject(sources: Source[]): Project {
  const modules = new Modules(sources);
  const members = findMembers(sources);
  const tracer = new Tracer(modules, members);
  const argumentsOf = findArguments(sources, tracer);
  const callTracer = new Tracer(modules, members, argumentsOf);
  let callbacks: Set<Value> | undefined;
  const uses = findStaticUses(sources, tracer);
  return {
    sources,
    tracer,
    callTracer,
    argumentsOf,
    isCallback: (fn) => (callbacks ??= findCallbacks(sources, tracer)).has(fn),
    members,
    writes: uses.writes,
    strays: uses.strays,
    readers: findReaders(sources, tracer, callTracer, uses),
    called: findCalled(sources, callTracer),
    wrappers: findWrappers(sources, tracer),
  };
}
