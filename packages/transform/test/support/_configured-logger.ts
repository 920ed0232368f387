import { InMemoryLogger } from 'debuggable';
import { settings } from './_settings.ts';

export const appLogger = Object.assign(new InMemoryLogger(), { firstLevel: settings.level });
