// The manifest is stored data, described in docs/manifest.md. A field that is false, zero or empty is left out.

/** Raise it with any change that a reader of the version before would misread. */
export const FORMAT_VERSION = 1;

export type Scalar = string | number | boolean | null;

/** A value as JSON. One that JSON lacks is a `Tagged`. */
export type Stored = Scalar | Stored[] | { [key: string]: Stored };

export type Tagged = { $type: string; name?: string; value?: Stored };

/** An expression such as `"string[]"`, or a class with the names of its base classes. */
export type StoredType = string | { class: string; extends?: string[]; iterable?: boolean };

export interface Deprecation {
  packageName: string;
  version: string;
  message?: string;
  conditional?: boolean;
}

export interface Option {
  name: string;
  required?: boolean;
  mustBeGiven?: boolean;
  default?: Stored;
  computed?: boolean;
  definedBy?: string;
  overriddenBy?: string;
  types?: StoredType[];
  values?: Stored[];
  validator?: boolean;
  normalizers?: number;
  merger?: boolean;
  info?: string;
  deprecated?: Deprecation;
  aliasOf?: string;
  map?: { true?: Scalar; false?: Scalar };
  group?: string;
}

/** What a component and a group both have. */
export interface OptionSet {
  ancestors?: string[];
  extras?: 'all' | 'filtered';
  ignoresUndeclared?: boolean;
  removed?: string[];
  rules?: number;
  options: Option[];
}

export interface Group extends OptionSet {
  name?: string;
  prototype?: 'list' | 'record' | true;
  readsParent?: boolean;
  opaque?: boolean;
}

export interface Component extends OptionSet {
  groups?: Record<string, Group>;
}

export interface Manifest {
  formatVersion: number;
  components: Record<string, Component>;
}
