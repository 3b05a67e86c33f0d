/** Has Vite bundle the library once, so that the addon and the stories share one copy under `storybook dev`. */
export const optimizeViteDeps: string[] = ['react-options-resolver', 'react-options-resolver/lite'];
