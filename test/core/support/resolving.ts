import { OptionsResolver } from 'react-options-resolver/core';
import { onTestFinished, vi } from 'vitest';

export const box = () => new OptionsResolver('Box');

/** What `action` throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an exception, but there was none.');
}

/** An issue in short: `invalid_type columns.2.width`. */
export const brief = ({ code, path }) => `${code} ${path.join('.')}`.trim();

/** The issues of `input` in short, sorted, since their order is not promised. */
export const issuesOf = (resolver, input) => resolver.validate(input).issues.map(brief).sort();

/** Records `console.error` and `console.warn`, in silence, until the test ends. */
export function watchConsole() {
  const [error, warn] = ['error', 'warn'].map((method) => vi.spyOn(console, method).mockImplementation(() => {}));
  onTestFinished(() => [error, warn].forEach((spy) => spy.mockRestore()));
  return { error, warn };
}

/** Runs `load`, a dynamic import, on a second copy of the package that sees `NODE_ENV` as `mode` while it loads. */
export async function loadIn(mode, load) {
  vi.resetModules();
  vi.stubEnv('NODE_ENV', mode);
  try {
    return await load();
  } finally {
    vi.unstubAllEnvs();
  }
}
