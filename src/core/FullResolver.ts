import { GuardedBuilder } from './check/GuardedBuilder.js';
import { log } from './issues/console.js';
import type { Issue } from './issues/issue.js';
import { isError, toError } from './issues/toError.js';
import { IS_DEVELOPMENT } from './shared/development.js';
import { DECLARATION } from './shared/keys.js';
import type { Data } from './shared/objects.js';
import { validate, type Validation } from './validate.js';

/** `OptionsResolver` as it runs. Its public types and docs are in OptionsResolver.ts. */
export class FullResolver extends GuardedBuilder {
  constructor(name?: string) {
    super(name, FullResolver);
  }

  resolve(input: unknown = {}, settings?: { onDeprecation?: (issue: Issue) => void }): Data {
    const declaration = this[DECLARATION];
    const { name } = declaration;
    const validation = validate(declaration, input);
    for (const issue of validation.issues) {
      if (issue.code === 'deprecated' && settings?.onDeprecation) settings.onDeprecation(issue);
      else if (IS_DEVELOPMENT && !isError(issue)) log(name, declaration, issue);
    }
    if (validation.ok) return validation.value;
    throw toError(name, validation.issues.filter(isError));
  }

  validate(input: unknown): Validation {
    return validate(this[DECLARATION], input);
  }

  get '~standard'(): object {
    return {
      version: 1,
      vendor: 'react-options-resolver',
      validate: (input: unknown) => {
        const validation = this.validate(input);
        return validation.ok ? { value: validation.value } : { issues: validation.issues.filter(isError) };
      },
    };
  }
}
