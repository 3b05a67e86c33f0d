export type Environment = Record<string, string | undefined>;

const setByVitest = /^(NODE_ENV|NODE_PATH|VITEST.*|TEST|MODE|DEV|PROD|SSR|BASE_URL)$/;

/** The environment of a user's shell: `NODE_ENV=test` would change what Vite, Next.js and Storybook build. */
export function userEnvironment(extra: Environment = {}): Environment {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !setByVitest.test(name))),
    NO_COLOR: '1',
    NEXT_TELEMETRY_DISABLED: '1',
    STORYBOOK_DISABLE_TELEMETRY: '1',
    ...extra,
  };
}
