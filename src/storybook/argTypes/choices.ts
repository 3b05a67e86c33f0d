// Storybook makes a story's controls before any decorator runs, so what a provider allows is added once it has.

interface Choices {
  /** The very array that the story's `argTypes` hold, from which a docs page draws its control. */
  offered: unknown[];
  declared: readonly unknown[];
}

const byStory = new Map<string, Map<string, Choices>>();

/** Notes the lists of values that a story's controls have from its resolver, by option. */
export function noteChoices(storyId: string, lists: readonly (readonly [name: string, offered: unknown[]])[]): void {
  byStory.set(storyId, new Map(lists.map(([name, offered]) => [name, { offered, declared: [...offered] }])));
}

/** Has a story's controls offer these values too. It gives the lists that this changed. */
export function offer(storyId: string, addedTo: (name: string) => readonly unknown[]): [string, unknown[]][] {
  return [...(byStory.get(storyId) ?? [])].flatMap(([name, { offered, declared }]): [string, unknown[]][] => {
    const values = [...new Set([...declared, ...addedTo(name)])];
    if (values.length === offered.length && values.every((value, index) => value === offered[index])) return [];
    offered.splice(0, Infinity, ...values);
    return [[name, values]];
  });
}
