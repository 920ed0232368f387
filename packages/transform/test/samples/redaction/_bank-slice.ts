export const createBankSlice = (set) => ({
  /** @Redact */
  sortCode: 'SECRET-slice',
  move: (next) => set({ sortCode: next }),
});
