import type { Plan, Slot, Slots } from './state.js';

function createSlots({ declaration }: Plan): Slots {
  const byName = new Map<string, Slot>();
  const derived: Slot[] = [];
  declaration.options.forEach((option, name) => {
    const { computed, groups, normalizers } = option;
    const isDerived = computed || groups || normalizers;
    const rank = isDerived ? derived.length : -1;
    const slot: Slot = { name, option, rank, computed, groups, normalizers, checks: undefined };
    byName.set(name, slot);
    if (isDerived) derived.push(slot);
  });
  return { byName, derived };
}

/** Records of one shape for a plan's options, which callbacks and checks look up by name. */
export const slotsOf = (plan: Plan): Slots => (plan.slots ??= createSlots(plan));
