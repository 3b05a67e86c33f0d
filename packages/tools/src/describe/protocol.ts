// What passes between the command, the bundle of the user's modules, and the process that runs it.
import type * as core from 'react-options-resolver/core';
import type { JSONSchema, toJSONSchema } from 'react-options-resolver/json-schema';
import type { Manifest } from '../manifest/format.js';

/** The global function to which each given module hands its index, and a function that gives its `Exposed`. */
export const EXPOSE = '__exposeToOptionsResolver';

export interface Exposed {
  values: unknown[];
  passed: { source: unknown; name: string | undefined }[];
}

/** The user's copy of the library. */
export type Library = Pick<typeof core, 'describeResolver' | 'OptionsResolver'>;

export interface SchemaSettings {
  strict: boolean;
  /** The components whose schemas are wanted, if not all. */
  only: string[] | undefined;
}

export interface Bundle {
  library: Library;
  /** Present if schemas were asked for. */
  schemas?: SchemaSettings & { toJSONSchema: typeof toJSONSchema };
  modules: { file: string; load(): Promise<object> }[];
}

export interface Described {
  manifest: Manifest;
  /** By component. Empty unless they were asked for. */
  schemas: Record<string, JSONSchema>;
}

export type Message = { loading: string } | { fault: string } | { described: Described };
