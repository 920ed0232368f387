export const createDoorSlice = (set) => ({
  open: false,
  unlock: (door, /** @Redact */ answer) => set({ open: Boolean(door && answer) }),
});
