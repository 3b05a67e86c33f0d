import type { NodePath } from '@babel/traverse';
import { findArguments, findCalled, findWrappers } from './calls.js';
import { findMembers } from './members.js';
import { Modules } from './Modules.js';
import { findReaders, type Readers } from './readers.js';
import type { Source } from './source.js';
import { findStaticUses, type StaticWrite } from './staticUses.js';
import { Tracer } from './Tracer.js';

/** What the given files do with each other's components. */
export interface Project {
  sources: Source[];
  /** Stops at parameters, so what it finds does not depend on who calls. */
  tracer: Tracer;
  /** Also follows a parameter to what the given files pass for it. */
  callTracer: Tracer;
  writes: StaticWrite[];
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
  const callTracer = new Tracer(modules, members, findArguments(sources, tracer));
  const uses = findStaticUses(sources, tracer);
  return {
    sources,
    tracer,
    callTracer,
    writes: uses.writes,
    readers: findReaders(sources, tracer, uses),
    called: findCalled(sources, callTracer),
    wrappers: findWrappers(sources, tracer),
  };
}
