import { expect } from '../core/builder.js';
import type { Declaration } from '../core/declaration.js';
import { createFrame, type Frame, type Layer, type Run } from '../core/frame.js';
import { isObject } from '../core/shared/objects.js';
import { planOf } from '../core/plan.js';
import { reportNoObject } from '../core/validate.js';

/** The frame for a component's props, laid over its `defaults` and those over its providers'. */
export function openProps(
  run: Run,
  declaration: Declaration,
  props: unknown,
  defaults: unknown,
  provided?: Layer,
): Frame {
  if (!isObject(props)) {
    if (run.checks) reportNoObject(run, props);
    props = {};
  }
  if (defaults) expect(isObject(defaults), 'an object of defaults', defaults);
  const lower: Layer | undefined = defaults ? { value: defaults, source: 'defaults', lower: provided } : provided;
  return createFrame(run, planOf(declaration), { value: props, source: 'props', lower });
}
