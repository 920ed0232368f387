import { Debuggable } from 'debuggable';
import { BehaviorSubject } from 'rxjs';
import { getOrder } from '../shop/api';

@Debuggable({ isSingleton: true, captureStack: true })
class OrderTracker {
  readonly status$ = new BehaviorSubject('Choose an order');

  async track(id: number): Promise<void> {
    this.status$.next('Checking…');
    try {
      this.status$.next(await this.fetchStage(id));
    } catch {
      this.status$.next('Something went wrong');
    }
  }

  async fetchStage(id: number): Promise<string> {
    const response = await getOrder(id);
    if (!response.ok) {
      throw new Error(`GET /orders/${id}: ${response.status}`);
    }
    return (await response.json()).stage;
  }
}

export const orderTracker = new OrderTracker();
