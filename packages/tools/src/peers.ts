import { createRequire } from 'node:module';

/**
 * Loads an optional peer in Node. A static import of a missing one would fail before any code could say
 * what to install.
 */
export function requirePeer<T>(name: string, entry: string): T {
  const require = createRequire(import.meta.url);
  try {
    require.resolve(name);
  } catch (cause) {
    throw new Error(`${entry} needs ${name}, which is not installed. Run: npm install --save-dev ${name}`, {
      cause,
    });
  }
  return require(name) as T;
}
