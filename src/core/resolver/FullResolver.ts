import type { CheckSettings } from '../check/findings.js';
import { validate, type Validation } from '../check/validate.js';
import type { Issue } from '../issues/issue.js';
import { isError, toError } from '../issues/toError.js';
import { DECLARATION } from '../shared/keys.js';
import type { Data } from '../shared/objects.js';
import { createClass, type Resolver, type ResolverClass } from './createClass.js';
import { development } from './development.js';

/** The `OptionsResolver` of the root entry and of `/core`, as it runs. */
export const FullResolver: ResolverClass = /* @__PURE__ */ createClass({
  resolve(input: unknown = {}, settings?: CheckSettings & { onDeprecation?: (issue: Issue) => void }): Data {
    const declaration = this[DECLARATION];
    const validation = validate(declaration, input, settings);
    for (const issue of validation.issues) {
      if (issue.code === 'deprecated' && settings?.onDeprecation) settings.onDeprecation(issue);
      else if (!isError(issue)) development?.log(declaration.name, declaration, issue);
    }
    if (validation.ok) return validation.value;
    throw toError(declaration.name, validation.issues.filter(isError));
  },

  validate(input: unknown, settings?: CheckSettings): Validation {
    return validate(this[DECLARATION], input, settings);
  },

  get '~standard'(): object {
    return {
      version: 1,
      vendor: 'react-options-resolver',
      validate: (input: unknown) => {
        const validation = validate((this as Resolver)[DECLARATION], input);
        return validation.ok ? { value: validation.value } : { issues: validation.issues.filter(isError) };
      },
    };
  },
});
