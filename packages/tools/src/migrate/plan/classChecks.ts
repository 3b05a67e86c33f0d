import type { NodePath } from '@babel/traverse';
import { hasCheckMethod, inheritsRender, memberNamed, reachesCheck, renderOf, type Lineage } from './classes.js';

/** What a class gains so that its props are checked. */
export interface ClassChange {
  /** Whether it gets the checking method, as the first of its line or in place of an ancestor's. */
  method?: 'first' | 'override';
  /** What its `render` calls first: `reportProps`, or the checking method. A class with no `render` gets one. */
  render?: 'report' | 'method';
}

/**
 * A class on its own checks its props in `render`. Where it has relatives, `render` calls a method instead: an heir
 * with `propTypes` replaces that, and one without inherits it.
 */
export function planClassChanges(converted: NodePath[], lineage: Lineage): Map<NodePath, ClassChange> {
  const changes = new Map<NodePath, ClassChange>();
  const checkers = new Set(converted);
  const inheritsCheck = (heir: NodePath): boolean =>
    lineage.ancestorsOf(heir).some((each) => checkers.has(each) || hasCheckMethod(each));

  for (const owner of converted) {
    const descendants = lineage.descendantsOf(owner);
    const isFirst = !inheritsCheck(owner);
    if (isFirst && descendants.length === 0) {
      changes.set(owner, { render: 'report' });
      continue;
    }
    changes.set(owner, { ...changes.get(owner), method: isFirst ? 'first' : 'override' });
    for (const each of [owner, ...descendants]) {
      const render = renderOf(each);
      const needsCall = render
        ? (each === owner && isFirst) || !reachesCheck(render)
        : each === owner && isFirst && !memberNamed(each, 'render') && inheritsRender(each, lineage);
      if (needsCall) changes.set(each, { ...changes.get(each), render: 'method' });
    }
  }
  return changes;
}
