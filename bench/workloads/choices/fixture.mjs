/** Choices in groups of ten, of which every other one is chosen. */
export function listOf(count) {
  const choices = Array.from({ length: count }, (_, index) => ({
    value: index,
    label: `Item ${index}`,
    group: `Shelf ${Math.floor(index / 10)}`,
  }));
  return { choices, chosen: choices.map(({ value }) => value).filter((value) => value % 2 === 0) };
}
