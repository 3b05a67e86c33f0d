import { ROW_MARK } from '../read/rowMark.js';
import type { FieldPlan } from '../type/plan.js';
import { isControl, isIndex, membersOf, trace, type Step } from './paths.js';

/** What came for one field. */
export interface Arrival {
  /** A control's entries, or a list's that have no index. */
  readonly entries: unknown[];
  /** What came for the fields inside, by key or index. */
  inside?: Map<string, Arrival>;
  /** Whether something came under its name that it has no place for. */
  hasStray?: boolean;
  /** For a row: whether its mark came. */
  isMarked?: boolean;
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

function arrivalAt(root: Arrival, steps: readonly Step[]): Arrival {
  let arrival = root;
  for (const { key } of steps) {
    const inside = (arrival.inside ??= new Map<string, Arrival>());
    arrival = inside.get(key) ?? inside.set(key, { entries: [] }).get(key)!;
  }
  return arrival;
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
  const root: Arrival = { entries: [] };
  data.forEach((entry: unknown, name: string) => {
    const steps = trace(form, name, isControl);
    if (!steps) placeOther(form, root, name, entry);
    else if (!steps.at(-1)!.plan.options.disabled) arrivalAt(root, steps).entries.push(entry);
  });
  return root;
}
