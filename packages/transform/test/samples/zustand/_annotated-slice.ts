/** @Debuggable */
export const createBirdSlice = (set) => ({
  birds: 0,
  loadBirds: async () => {
    await null;
    set({ birds: 7 });
    return 'loaded';
  },
});
