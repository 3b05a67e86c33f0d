import type { Validator } from '../core/declare/declaration.js';
import { print } from '../core/issues/print.js';
import { markOf, type Data } from '../core/shared/objects.js';
import { withOldTags } from './withOldTags.js';

/** The validators of `prop-types` refuse a caller that does not pass this. */
const SECRET = 'SECRET_DO_NOT_PASS_THIS_OR_YOU_WILL_BE_FIRED';

interface Refusal {
  readonly text: string;
  readonly wasThrown: boolean;
}

function refusalOf(answer: unknown, wasThrown: boolean): Refusal | undefined {
  if (!answer) return;
  const message = markOf(answer, 'message');
  const text =
    typeof message === 'string'
      ? message
      : `Its validator must return null or an Error, but ${wasThrown ? 'threw' : 'returned'} ${print(answer)}.`;
  return { text, wasThrown };
}

/** One member of `propTypes`, as a check of the core. */
export function toValidator(propTypes: Data, prop: string): Validator {
  const check = propTypes[prop];
  if (typeof check !== 'function') return () => `Its validator must be a function, but is ${print(check)}.`;

  function ask(props: Data, component: string | undefined): Refusal | undefined {
    try {
      return refusalOf(
        Reflect.apply(check as () => unknown, propTypes, [props, prop, component, 'prop', null, SECRET]),
        false,
      );
    } catch (error) {
      return refusalOf(error, true);
    }
  }

  return (props, component) => {
    const first = ask(props, component);
    if (!first) return;
    const retagged = withOldTags(props);
    const second = retagged === props ? first : ask(retagged, component);
    // The second names the real fault beside an element, unless it choked on the copy.
    return second && (second.wasThrown ? first : second).text;
  };
}
