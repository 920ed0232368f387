import { create } from 'zustand';
import { createSession } from '../shop/api';

interface Account {
  session: { email: string; accessToken: string } | null;
  problem: string;
  signIn(email: string, password: string): Promise<void>;
  signOut(): void;
}

/** @Debuggable */
export const useAccount = create<Account>()((set) => ({
  session: null,
  problem: '',
  async signIn(email, password) {
    try {
      const session = await createSession(email, password);
      set({ session, problem: '' });
    } catch (error) {
      set({ problem: (error as Error).message });
    }
  },
  signOut: () => set({ session: null }),
}));
