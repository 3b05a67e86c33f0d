import type { NodePath } from '@babel/traverse';
import { unwrap } from '../../syntax/casts.js';
import { calleeName } from '../../syntax/names.js';
import { child, children } from '../../syntax/tree.js';
import { STATICS } from '../statics.js';
import type { Source } from './source.js';
import type { StaticUses, StaticWrite } from './staticUses.js';
import { isPlace, type Tracer, type Value } from './Tracer.js';

const COPYING = /(^|\.)_?(assign(In)?|extends?|merge|defaults)$/;

/** What `Object.assign(Badge, statics)` and its like do, given the statics that all else sets. */
export function findCopiedStatics(sources: Source[], tracer: Tracer, known: StaticWrite[]): StaticUses {
  const uses: StaticUses = { reads: [], writes: [] };
  for (const call of sources.flatMap(({ calls }) => calls).filter((each) => COPYING.test(calleeName(each) ?? ''))) {
    const [object, ...others] = children(call, 'arguments');
    if (!object || unwrap(object).isObjectExpression()) continue;
    for (const site of others) {
      const holders = holdersOf(site, tracer);
      for (const name of STATICS) {
        const given = known.filter((write) => write.name === name && write.owners.some((each) => holders.has(each)));
        const exported = tracer.member([...holders].filter(isModule), name).filter(isPlace);
        const values = [...given.map(({ value }) => value), ...exported];
        if (values.length === 0) continue;
        uses.reads.push({ name, site, owners: [...holders] });
        for (const value of values) uses.writes.push({ name, site, owners: tracer.trace(object), object, value });
      }
    }
  }
  return uses;
}

const isModule = (value: Value): boolean => isPlace(value) && value.isProgram();

/** The objects whose members an expression may have, through its spreads. */
function holdersOf(expression: NodePath, tracer: Tracer): Set<Value> {
  const holders = new Set<Value>(tracer.trace(expression).filter(isPlace));
  for (const holder of holders as Set<NodePath>) {
    const entries = holder.isObjectExpression() ? children(holder, 'properties') : [];
    for (const spread of entries.filter((each) => each.isSpreadElement())) {
      for (const each of tracer.trace(child(spread, 'argument')).filter(isPlace)) holders.add(each);
    }
  }
  return holders;
}
