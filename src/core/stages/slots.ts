import type { Plan, Slot, Slots } from './state.js';

function createSlots({ declaration }: Plan): Slots {
  const byName = new Map<string, Slot>();
  const derived: Slot[] = [];
  declaration.options.forEach((option, name) => {
    const worksOnPresent = !!(option.groups || option.normalizers);
    const worksOnAbsent = !!(option.groups || option.computed);
    const rank = worksOnPresent || worksOnAbsent ? derived.length : -1;
    const slot: Slot = { name, option, rank, worksOnPresent, worksOnAbsent, keptGroup: undefined, checks: undefined };
    byName.set(name, slot);
    if (rank >= 0) derived.push(slot);
  });
  return { byName, derived };
}

/** Records of one shape for a plan's options, which callbacks and checks look up by name. */
export const slotsOf = (plan: Plan): Slots => (plan.slots ??= createSlots(plan));
