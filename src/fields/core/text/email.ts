import { fault, type Reading } from '../read/reading.js';
import type { Behavior } from '../type/behavior.js';
import { createType } from '../type/createType.js';
import type { Options } from '../type/plan.js';
import { readText, textAttributes, textType } from './text.js';

// HTML's "valid email address", matched after each letter and its marks have become one ASCII letter.
const LETTER = /(?!\p{Default_Ignorable_Code_Point})\p{L}\p{M}*/gu;
const LOCAL_PART = /^[\w.!#$%&'*+/=?^`{|}~-]+$/;
const DOMAIN_LABEL = /^[a\d]([a\d-]{0,61}[a\d])?$/;

/** Why a text is no address, if it is none. */
function findFlaw(text: string): string | undefined {
  const shape = text.replace(LETTER, 'a');
  const [local = '', domain = '', ...others] = shape.split('@');
  if (others.length > 0) return 'Enter one address, with one "@".';
  if (/\s/.test(shape)) return 'Enter the address alone, without spaces or line breaks.';
  if (/\p{Default_Ignorable_Code_Point}/u.test(shape))
    return 'The address holds an invisible character. Type it again.';
  if (LOCAL_PART.test(local) && domain.split('.').every((label) => DOMAIN_LABEL.test(label))) return undefined;
  return 'Enter an address like name@example.com.';
}

function readEmail(typed: string, options: Options): Reading {
  const reading = readText(typed, options);
  const flaw = reading && 'value' in reading ? findFlaw(reading.value) : undefined;
  return flaw ? fault('invalid_email', flaw) : reading;
}

const behavior: Behavior<'text'> = {
  kind: 'text',
  attributes: (options) => ({ ...textAttributes(options), inputMode: 'email', pattern: undefined }),
  plan: (options, props) => ({ shape: 'entry', props, options, read: ([text = '']) => readEmail(text, options) }),
};

/**
 * One email address, by the HTML standard but with letters of any script.
 *
 * @example
 * defineFields({ email: emailType({ required: true }) });
 */
export const emailType = /* @__PURE__ */ createType('EmailField', textType, behavior, (resolver) =>
  resolver.setDefault('type', 'email').setInfo('type', 'The type of the input. The address is checked with any.'),
);
