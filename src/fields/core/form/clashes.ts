import { OptionDefinitionError } from '../../../core/index.js';
import type { FieldPlan } from '../type/plan.js';
import { isControl, isIndex, printSegments, walk } from './paths.js';

type Segments = readonly (string | null)[];

/** A name, and the field that lays claim to it. */
interface Claim {
  readonly segments: Segments;
  readonly owner: string;
}

function overlap(a: Segments, b: Segments): boolean {
  return a.every((segment, at) => segment === b[at] || (segment === null) !== (b[at] === null));
}

function refuseOverlap(claims: readonly Claim[], verb: string): void {
  // Names can overlap only if they are equal but for their indices.
  const byShape = new Map<string, Claim[]>();
  for (const claim of claims) {
    const shape = printSegments(
      claim.segments.map((segment) => (segment !== null && isIndex(segment) ? null : segment)),
    );
    const alike = byShape.get(shape) ?? [];
    const earlier = alike.find(({ segments }) => overlap(segments, claim.segments));
    if (earlier) {
      const name = printSegments(claim.segments.map((segment, at) => segment ?? earlier.segments[at] ?? null));
      throw new OptionDefinitionError(`The fields "${earlier.owner}" and "${claim.owner}" both ${verb} "${name}".`);
    }
    alike.push(claim);
    byShape.set(shape, alike);
  }
}

/** Throws if two fields read one entry, or would file their errors under one path. */
export function refuseClashes(fields: ReadonlyMap<string, FieldPlan>): void {
  const entries: Claim[] = [];
  const paths: Claim[] = [];
  for (const [owner, field] of fields) {
    const parts = new Set<FieldPlan>();
    for (const [segments, plan] of [[owner.split('.'), field] as const, ...walk(field, owner.split('.'))]) {
      if (plan.shape === 'entry') plan.parts?.forEach((part) => parts.add(part));
      if (isControl(plan)) entries.push({ segments, owner });
      if (!parts.has(plan)) paths.push({ segments, owner });
    }
  }
  refuseOverlap(entries, 'read');
  refuseOverlap(paths, 'have the path');
}
