import { Debuggable } from 'debuggable';

@Debuggable({ isSingleton: true, diagram: true })
export class Courier {
  static fee(kilos: number, isFree: boolean): number {
    return isFree ? 0 : 4 + kilos;
  }
}
