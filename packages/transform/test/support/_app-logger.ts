import { InMemoryLogger } from 'debuggable';

export const appLogger = new InMemoryLogger();
