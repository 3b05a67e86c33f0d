/** Settings for fast-check. `FC_SEED=7 FC_SCALE=20 npm test` searches elsewhere, and for longer. */
export const seeded = (numRuns) => ({
  seed: Number(process.env.FC_SEED ?? 20_240),
  numRuns: numRuns * Number(process.env.FC_SCALE ?? 1),
});
