import { sleep } from '../shop/api';

const MILLILITRES_EACH = 250;
const POURING_MS = 500;

export async function waterPlants(
  names: readonly string[],
  onWatered: (name: string) => void,
): Promise<void> {
  /** @Debuggable */
  let tank = 1000;

  for (const name of names) {
    if (tank < MILLILITRES_EACH) return;
    await sleep(POURING_MS);
    tank -= MILLILITRES_EACH;
    onWatered(name);
  }
}
