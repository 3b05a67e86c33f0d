import { ROW_MARK } from '../read/rowMark.js';
import type { FieldPlan } from '../type/plan.js';
import { isControl, isIndex, membersOf, trace, type Step } from './paths.js';

/** What came for one field. */
export interface Arrival {
  /** A control's entries, or a list's that have no index. */
  readonly entries: unknown[];
  /** A control's path, if an entry was named just that. As a key it is faster than an equal text that was joined. */
  readonly name: string | undefined;
  /** What came for the fields inside, by key or index. */
  inside: Map<string, Arrival> | undefined;
  /** Whether something came under its name that it has no place for. */
  hasStray: boolean;
  /** For a row: whether its mark came. */
  isMarked: boolean;
}

/** `a[0][b]` gives `a.0.b`, and `a[]` gives `a.`. */
const toDotted = (name: string): string => name.replace(/\[([^[\]]*)\]/g, '.$1');

const startOf = (path: string): string => path.split('.', 1)[0]!;

/** The field inside that a dotted path begins with, and how much of the path names it. */
function stepInto(from: FieldPlan, path: string): [step: Step, length: number] | undefined {
  if (from.shape === 'list') {
    const written = startOf(path);
    const key = written.replace(/^0+(?=\d)/, '');
    return isIndex(key) ? [{ key, plan: from.row }, written.length] : undefined;
  }
  let longest: [Step, number] | undefined;
  for (const [key, plan] of membersOf(from) ?? []) {
    const dotted = toDotted(key);
    const isLonger = !longest || dotted.length > longest[1];
    if (isLonger && `${path}.`.startsWith(`${dotted}.`)) longest = [{ key, plan }, dotted.length];
  }
  return longest;
}

/** Follows a name as far as the fields go. */
function follow(form: FieldPlan, name: string): { steps: Step[]; rest: string } {
  let rest = toDotted(name);
  const exact = trace(form, rest, isControl);
  if (exact) return { steps: exact, rest: '' };
  const steps: Step[] = [];
  for (let next = stepInto(form, rest); next; next = stepInto(next[0].plan, rest)) {
    steps.push(next[0]);
    rest = rest.slice(next[1] + 1);
  }
  return { steps, rest };
}

/** All have each member from the start, so that they have one shape. */
export function createArrival(entries: unknown[] = [], name?: string): Arrival {
  return { entries, name, inside: undefined, hasStray: false, isMarked: false };
}

function arrivalAt(root: Arrival, steps: readonly Step[]): Arrival {
  return steps.reduce((outer, { key }) => {
    const inside = (outer.inside ??= new Map<string, Arrival>());
    return inside.get(key) ?? inside.set(key, createArrival()).get(key)!;
  }, root);
}

function placeInside(outer: Arrival, key: string, name: string, entry: unknown): void {
  const known = (outer.inside ??= new Map()).get(key);
  if (known) known.entries.push(entry);
  else outer.inside.set(key, createArrival([entry], name));
}

/** Places an entry whose name is not just the path of a control. */
function placeOther(form: FieldPlan, root: Arrival, name: string, entry: unknown): void {
  const { steps, rest } = follow(form, name);
  const plan = steps.at(-1)?.plan;
  if (!plan || plan.options.disabled) return;
  if (rest === ROW_MARK) {
    arrivalAt(root, steps).isMarked = true;
  } else if (plan.shape === 'list' ? rest === '' && isControl(plan.row) : isControl(plan) && /^\d*$/.test(rest)) {
    arrivalAt(root, steps).entries.push(entry);
  } else if (entry !== '' && (!membersOf(plan) || /^\d*$/.test(startOf(rest)))) {
    // A group, like a form, passes over the keys that it lacks.
    arrivalAt(root, steps).hasStray = true;
  }
}

/** Hands each entry to its field, in one pass. */
export function sortEntries(form: FieldPlan, data: FormData | URLSearchParams): Arrival {
  const root = createArrival();
  // The entries of a row come together, so all but its first find their place without a search.
  let last = { prefix: '', members: membersOf(form), arrival: root };
  data.forEach((entry: unknown, name: string) => {
    const key = name.startsWith(last.prefix) ? name.slice(last.prefix.length) : undefined;
    const sibling = key === undefined ? undefined : last.members?.get(key);
    if (sibling && isControl(sibling) && !sibling.options.disabled) return placeInside(last.arrival, key!, name, entry);

    const steps = trace(form, name, isControl);
    const end = steps?.pop();
    if (!steps || !end) return placeOther(form, root, name, entry);
    if (end.plan.options.disabled) return;
    const prefix = name.slice(0, name.length - end.key.length);
    last = { prefix, members: membersOf(steps.at(-1)?.plan ?? form), arrival: arrivalAt(root, steps) };
    placeInside(last.arrival, end.key, name, entry);
  });
  return root;
}
