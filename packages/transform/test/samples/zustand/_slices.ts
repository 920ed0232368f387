export const createFishSlice = (set) => ({
  fish: 0,
  addFish: (by) => set((state) => ({ fish: state.fish + by })),
  signIn(user, password) {
    set({ user });
  },
  loadFish: async () => {
    await null;
    set({ fish: 100 });
  },
});
