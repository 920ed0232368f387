// The shop's back end, simulated in the page so that the demo works offline.
import { Subject } from 'rxjs';
import { CATALOG, type Plant } from './catalog';

const LATENCY_MS = 250;
const SLOW_LATENCY_MS = 1500;

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

export async function findPlants(query: string, latency = LATENCY_MS): Promise<Plant[]> {
  await sleep(latency);
  return CATALOG.filter(({ name }) => name.toLowerCase().includes(query.trim().toLowerCase()));
}

/** Slow for ferns, so that a later search can overtake. */
export async function findNames(query: string): Promise<string[]> {
  const plants = await findPlants(query, query === 'fern' ? SLOW_LATENCY_MS : LATENCY_MS);
  return plants.map(({ name }) => name);
}

export async function getOrder(id: number): Promise<Response> {
  await sleep(LATENCY_MS);
  return id === 1041 ? Response.json({ stage: 'Out for delivery' }) : new Response(null, { status: 503 });
}

export async function createSession(
  email: string,
  password: string,
): Promise<{ email: string; accessToken: string }> {
  await sleep(LATENCY_MS);
  if (password.length < 8) throw new Error('Wrong email or password');
  return { email, accessToken: `session-${Math.random().toString(36).slice(2)}` };
}

/** The names of plants as they come back into stock. It outlives every screen. */
export const restocks$ = new Subject<string>();

let deliveries = 0;

export function restock(): void {
  restocks$.next(CATALOG[deliveries++ % CATALOG.length]!.name);
}
