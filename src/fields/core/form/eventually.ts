// Most fields are read at once. A promise for each would take longer than the reading.

/** A value, or a promise of ours for it. A user's value is always wrapped, as it may be a promise itself. */
export type Eventually<Value> = Value | Promise<Value>;

export function andThen<Value, Next>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Next>,
): Eventually<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function allOf<Value>(values: Eventually<Value>[]): Eventually<Value[]> {
  return values.some((value) => value instanceof Promise) ? Promise.all(values) : (values as Value[]);
}
