import { defineConfig, type ViteUserConfig } from 'vitest/config';

/** For a folder of tests that install and build real projects: one file at a time, and long timeouts. */
export function slowSuite(folder: string): ViteUserConfig {
  return defineConfig({
    test: {
      root: folder,
      include: ['*.test.ts'],
      globals: true,
      fileParallelism: false,
      testTimeout: 600_000,
      hookTimeout: 900_000,
      expect: { poll: { timeout: 60_000 } },
    },
    cacheDir: '../../node_modules/.vite',
  });
}
