import { LIMITS } from '../limits.js';

/** Runs `action` a few times a second while the page is visible, until the returned function is called. */
export function poll(action: () => void): () => void {
  const timer = setInterval(() => document.hidden || action(), LIMITS.pollInterval);
  return () => clearInterval(timer);
}
