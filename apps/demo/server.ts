import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Plugin } from 'vite';
import { CATALOG } from './src/shop/catalog.js';

const LATENCY_MS = 150;
const SLOW_LATENCY_MS = 1500;
const REVIEWS_KEPT = 3;
const STOCK: Readonly<Record<string, number>> = { fig: 5, fern: 2, palm: 12 };

let reviews = ['The fern arrived in one piece.'];

async function answer(request: IncomingMessage): Promise<[status: number, body: unknown]> {
  const { pathname, searchParams } = new URL(request.url!, 'http://localhost');
  const plant = searchParams.get('plant');
  await sleep(plant === 'fern' ? SLOW_LATENCY_MS : LATENCY_MS);
  switch (`${request.method} ${pathname}`) {
    case 'GET /reviews':
      return [200, reviews];
    case 'POST /reviews': {
      const { text } = (await json(request)) as { text: string };
      if (/weed/i.test(text)) return [500, { message: 'The spam filter has crashed' }];
      reviews = [...reviews, text].slice(-REVIEWS_KEPT);
      return [201, { text }];
    }
    case 'GET /stock':
      return [200, { left: STOCK[plant ?? ''] ?? 0 }];
    case 'GET /plants':
      return [200, CATALOG.filter(({ price }) => price <= Number(searchParams.get('max')))];
    case 'POST /orders':
      return [201, { placed: true }];
    case 'GET /voucher':
      return [200, { voucher: searchParams.get('code') === 'SPRING' ? { percent: 10 } : null }];
    default:
      return [404, { message: 'No such route' }];
  }
}

function serve(request: IncomingMessage, response: ServerResponse, fail: (error: unknown) => void): void {
  answer(request).then(([status, body]) => {
    response.statusCode = status;
    response.setHeader('content-type', 'application/json').end(JSON.stringify(body));
  }, fail);
}

/** The back end of the screens that make real requests. It runs inside Vite's own server. */
export const shopServer: Plugin = {
  name: 'shop-server',
  configureServer: ({ middlewares }) => void middlewares.use('/api', serve),
  configurePreviewServer: ({ middlewares }) => void middlewares.use('/api', serve),
};
