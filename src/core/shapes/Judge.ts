// Holds values against shapes. In React it takes all that the compiler does; data from outside gets only what it can check.
import { namedTypes } from '../check/namedTypes.js';
import * as messages from '../issues/messages.js';
import type { Budget } from '../issues/suggest.js';
import { MAX_DEPTH, MAX_OBJECTS } from '../shared/limits.js';
import { hasFields, hasOwn, isArray, isReference, own, pick, store, type Data } from '../shared/objects.js';
import type { ObjectShape, PropShape, Shape, TupleShape } from './shape.js';
import { accept, include, nearest, refuse, WRONG_TAG, type Verdict } from './verdict.js';
import { mismatch, toOption, UNCHECKABLE } from './wording.js';

const expressions = /* @__PURE__ */ new Map<string, RegExp>();

function matches(pattern: string, text: string): boolean {
  if (!expressions.has(pattern)) expressions.set(pattern, new RegExp(`^(?:${pattern})$`, 's'));
  return expressions.get(pattern)!.test(text);
}

/** Whether the value fits with no need to look inside it. */
const fitsAtOnce = ({ types, values, patterns, optional }: Shape, value: unknown): boolean =>
  value === undefined
    ? !!optional || !!types?.includes('node')
    : !!values?.includes(value as never) ||
      !!types?.some((type) => (type === 'number' ? typeof value === type : namedTypes[type]!(value))) ||
      (typeof value === 'string' && !!patterns?.some((pattern) => matches(pattern, value)));

export const propOf = ({ props }: ObjectShape, name: string): PropShape | undefined =>
  hasOwn(props, name) ? props[name] : undefined;

/** How much it counts against a union's member that this prop does not fit. */
export const weightOf = ({ shape }: PropShape): number => (shape.values?.length === 1 && !shape.types ? WRONG_TAG : 1);

export class Judge {
  /** Each object is judged once for each shape, however often the input holds it. An open verdict is `undefined`. */
  readonly #verdicts = new Map<unknown, Map<Shape, Verdict | undefined>>();
  #depth = 0;

  constructor(
    readonly isStrict: boolean,
    readonly nullIsAbsent: boolean,
    readonly budget: Budget,
  ) {}

  judge(prop: PropShape, value: unknown): Verdict {
    const { shape } = prop;
    if (fitsAtOnce(shape, value) || (!this.isStrict && this.#fitsLoosely(shape, value))) return accept(value);
    const verdict = isReference(value) ? this.#judgeOnce(shape, value) : undefined;
    if (verdict) return verdict;
    const isNearMiss = shape.values?.some((literal) => typeof literal === typeof value);
    if (this.isStrict && !isNearMiss && this.#fitsLoosely(shape, value))
      return refuse(value, 'invalid_value', () => UNCHECKABLE);
    const [isOfType, word] = mismatch(prop, value, this.budget);
    return refuse(value, isOfType ? 'invalid_value' : 'invalid_type', word);
  }

  /** Judges what an object has, or lacks, under one of its type's names. */
  judgeMember(name: string, prop: PropShape, value: unknown): Verdict {
    const isDropped = value === null && this.nullIsAbsent && !fitsAtOnce(prop.shape, null);
    if (value === undefined || isDropped) {
      const isMissing = prop.required && !prop.shape.optional && !(prop.shape.loose === true && !this.isStrict);
      if (isMissing && !prop.shape.types?.includes('node'))
        return refuse(value, 'missing', () => messages.missing(toOption(name, prop)));
      return isDropped ? refuse(undefined, 'absent', String) : accept(value);
    }
    const verdict = this.judge(prop, value);
    if (prop.deprecated === undefined) return verdict;
    const word = (): string => messages.deprecated(toOption(name, prop), prop.deprecated);
    return { ...verdict, findings: [...verdict.findings, { code: 'deprecated', keys: [], word }] };
  }

  #fitsLoosely({ loose, types, objects }: Shape, value: unknown): boolean {
    // React's types call `memo(…)` and `Fragment` functions, which at run time are an object and a symbol.
    const isExotic = typeof value !== 'string' && namedTypes.elementType!(value) && typeof value !== 'function';
    if (isExotic && (types?.includes('function') || (objects && typeof value === 'symbol'))) return true;
    if (typeof loose !== 'object') return !!loose;
    return !(this.isStrict ? new Judge(false, false, this.budget) : this).judge({ shape: loose }, value).distance;
  }

  #judgeOnce(shape: Shape, value: object): Verdict | undefined {
    let verdicts = this.#verdicts.get(value);
    if (!verdicts) this.#verdicts.set(value, (verdicts = new Map()));
    if (verdicts.get(shape)) return verdicts.get(shape);
    const isTooLarge = this.#verdicts.size > MAX_OBJECTS;
    // A group counts a list and its entry as one level, and here they are two.
    const excess = verdicts.has(shape) ? 'cycle' : this.#depth >= 2 * MAX_DEPTH ? 'depth' : isTooLarge && 'count';
    if (excess) return this.isStrict ? refuse(value, 'too_deep', () => messages.excessive(excess)) : accept(value);
    let verdict: Verdict | undefined;
    verdicts.set(shape, undefined);
    this.#depth++;
    try {
      verdict = this.#judgeInside(shape, value);
    } catch (error) {
      // A getter may throw, where production would never have called it.
      if (this.isStrict) throw error;
      verdict = accept(value);
    } finally {
      this.#depth--;
    }
    if (verdict) verdicts.set(shape, verdict);
    else verdicts.delete(shape);
    return verdict;
  }

  #judgeInside({ lists = [], tuples = [], objects = [] }: Shape, value: object): Verdict | undefined {
    const judges: (() => Verdict)[] = [];
    if (isArray(value)) {
      for (const tuple of [...lists.map((rest): TupleShape => ({ items: [], min: 0, rest })), ...tuples]) {
        const hasLength = value.length >= tuple.min && (tuple.rest || value.length <= tuple.items.length);
        if (hasLength) judges.push(() => this.#judgeItems(tuple, value));
      }
    }
    for (const object of objects) {
      // An array or a function has members too, but a type whose members are all optional is not meant for it.
      const isMeant = (!isArray(value) && typeof value === 'object') || this.#sharesMember(object, value);
      if (this.isStrict ? hasFields(value) : isMeant) judges.push(() => this.#judgeFields(object, value as Data));
    }
    return nearest(judges, (judge) => judge());
  }

  #sharesMember({ props, foreign = [] }: ObjectShape, value: object): boolean {
    const names = [...Object.keys(props), ...foreign];
    return !names.length || names.some((name) => name in value);
  }

  #judgeItems({ items, min, rest }: TupleShape, list: unknown[]): Verdict {
    const verdict = accept(list);
    for (let index = 0; index < list.length; index++) {
      const item = list[index];
      // The compiler sees no holes, and lets an optional item be `undefined`.
      if (item === undefined && (index < items.length ? index >= min : !this.isStrict && !(index in list))) continue;
      const inner = this.judge({ shape: items[index] ?? rest! }, item);
      include(verdict, index, inner);
      if (Object.is(inner.value, item)) continue;
      if (verdict.value === list) verdict.value = [...list];
      (verdict.value as unknown[])[index] = inner.value;
    }
    return verdict;
  }

  #judgeFields(object: ObjectShape, fields: Data): Verdict {
    const verdict = accept(fields);
    const take = (name: string, value: unknown, inner: Verdict, weight?: number): void => {
      include(verdict, name, inner, weight);
      if (Object.is(inner.value, value)) return;
      if (verdict.value === fields) verdict.value = pick(fields);
      store(verdict.value as Data, name, inner.value);
    };
    for (const [name, prop] of Object.entries(object.props)) {
      const value = this.isStrict ? own(fields, name) : fields[name];
      // Every object has a `toString`, which the compiler does not hold against a member of that name.
      if (!this.isStrict && value !== undefined && value === ({} as Data)[name]) continue;
      take(name, value, this.judgeMember(name, prop, value), weightOf(prop));
    }
    for (const name of object.index || this.isStrict ? Object.keys(fields) : []) {
      const value = fields[name];
      if (propOf(object, name) || value === undefined) continue;
      const isIndexed = object.index && !object.foreign?.includes(name);
      if (isIndexed) take(name, value, this.judge({ shape: object.index! }, value));
      else if (this.isStrict) include(verdict, name, this.refuseName(object, name, value));
    }
    return verdict;
  }

  refuseName({ props }: ObjectShape, name: string, value: unknown): Verdict {
    const offered = (): ReturnType<typeof toOption>[] =>
      Object.entries(props).map(([key, prop]) => toOption(key, prop));
    return refuse(value, 'undeclared', () =>
      messages.notDeclared(
        name,
        offered().filter((one) => !one.deprecation),
        this.budget,
      ),
    );
  }
}
