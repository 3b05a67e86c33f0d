// What `setPropsType` of `react-options-resolver/compiled/1` takes. The library's core/shapes/shape.ts has the rules.

/** A type, as the union of these alternatives. */
export interface Shape {
  types?: string[];
  values?: (string | number | boolean | bigint)[];
  patterns?: string[];
  lists?: Shape[];
  tuples?: { items: Shape[]; min: number; rest?: Shape }[];
  objects?: ObjectShape[];
  optional?: true;
  /** What React takes too, and `validate` refuses. */
  loose?: Shape | true;
}

export interface ObjectShape {
  props: Record<string, Member>;
  index?: Shape;
  foreign?: string[];
}

export interface Member {
  shape: Shape;
  required?: true;
  info?: string;
  deprecated?: string;
}

/** The props that one interface gives a props type. Many components inherit the same. */
export interface Section {
  /** Where the interface stands. */
  file: string | undefined;
  props: Record<string, Member>;
  foreign: string[];
}

export interface PropsType {
  /** Several for a union. */
  variants: { sections: Section[]; index: Shape | undefined }[];
  /** Whether more props may come than those named. */
  isOpen: boolean;
}

export const namesIn = (sections: Section[]): string[] => sections.flatMap(({ props }) => Object.keys(props));
