import { randomBytes } from 'node:crypto';
import { DefaultDebugLogger, UiDebugLogger } from 'debuggable';
import { ensure, race } from './support/measure.ts';
import { note, report } from './support/report.ts';

const logger = (DefaultDebugLogger.current = new UiDebugLogger());

/** @Debuggable({ isSingleton: true }) */
class Shop {
  take(_value: unknown): void {}
  signIn(_token: string): void {}
}

const shop = new Shop();
const orders = Array.from({ length: 10 }, (_, index) => ({
  id: `7d1f0c52-3b8e-4a61-9c0${index}-5e2a84f6b913`,
  status: 'shipped',
  customer: 'Daisy Miller',
  email: `daisy.miller${index}@example.com`,
  link: `https://shop.example.com/orders/${index}?tab=items&from=%2Fcart`,
  placed: '2024-03-01T12:00:00.000Z',
  note: 'Please leave the ferns in the shade, behind the gate on the left.',
}));
const body = JSON.stringify([orders, orders, orders]);

function measure(): Record<'orders' | 'body' | 'clone', number> {
  return race({
    orders: (count) => {
      for (let index = 0; index < count; index++) shop.take(orders);
    },
    body: (count) => {
      for (let index = 0; index < count; index++) shop.take(body);
    },
    clone: (count) => {
      for (let index = 0; index < count; index++) structuredClone(orders);
    },
  });
}

// A secret cannot be forgotten on request, so the two cases cannot take turns.
const none = measure();
const secrets = Array.from({ length: 1000 }, () => randomBytes(24).toString('base64url'));
for (const secret of secrets) shop.signIn(secret);
const many = measure();
shop.take(`sent ${secrets[0]}`);
ensure(logger.entries.at(-1)?.message === 'take(sent [redacted])', 'all of the secrets to be known');

report(
  'A call with ten orders of 70 strings, and 1,000 secrets known',
  many.orders,
  'With none',
  none.orders,
  { within: 4 },
);
report(`A call with ${body.length} characters of JSON, the same`, many.body, 'With none', none.body, {
  within: 4,
});
note('structuredClone of the orders', none.clone);
