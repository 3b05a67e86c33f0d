import { InvalidOptionsError } from '../../../core/index.js';
import { isField, isType, type Definition, type Place, type WrittenField } from './behavior.js';
import { overlay } from './overlay.js';
import type { FieldPlan, Options } from './plan.js';
import { present } from './present.js';

/** The label that a type makes of a key. It becomes a prop, so normalizers must wait for the component. */
export function labelOf(type: Definition, props: Options, key: string): Options {
  if (props.label !== undefined || !type.resolver.isDefined('label')) return {};
  const resolver = type.resolver.extend().setNormalizer('label', (_, label) => label);
  const { label } = resolver.resolve({ ...props, name: key });
  return label === undefined ? {} : { label };
}

export function expectField(value: unknown, path: string): WrittenField {
  if (isField(value)) return value;
  const problem = isType(value) ? 'is a type, not a field' : 'is not a field';
  throw new InvalidOptionsError(`"${path}" ${problem}. Call a type to get one, as in textType().`);
}

/** Resolves a field in its place, over those of the place's defaults that its type has not removed. */
export function planField(field: WrittenField, place: Place): FieldPlan {
  const { type } = field;
  const known = (options: Options): Options =>
    Object.fromEntries(Object.entries(options).filter(([name]) => type.resolver.isDefined(name)));
  const own = overlay(field.options, known({ disabled: place.isDisabled || undefined }));
  const given = { ...overlay(known(place.defaults), own), name: place.path };
  const props = place.key === undefined ? given : { ...given, ...labelOf(type, given, place.key) };
  const behavior = type['~behavior'];
  return {
    ...behavior.plan(type.resolver.resolve(props), props, place, { type, options: own }),
    present: (shown, state) => present(behavior, { ...type.resolver.resolve(shown), ...state }),
  };
}
