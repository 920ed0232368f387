import axios from 'axios';

const failure = (error) => `${error.name}: ${error.message}`;

function xhr(method, url, act = () => {}) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    const events = [];
    for (const type of ['load', 'error', 'abort', 'timeout'])
      request.addEventListener(type, () => events.push(type));
    request.addEventListener('loadend', () => resolve([events, request.status, request.responseText.length]));
    request.open(method, url);
    request.send();
    act(request);
  });
}

/** Code that is not instrumented, as a library's is. Each returns what it saw. */
export const scenarios = {
  async fetch() {
    const response = await fetch('/api/items?page=2');
    return [response.bodyUsed, await response.json(), await response.text().catch(failure), fetch.name];
  },
  async failure() {
    const response = await fetch(new URL('/api/broken', location.href));
    await new Promise((resolve) => setTimeout(resolve, 50));
    return [response.status, response.bodyUsed, response.body.locked, await response.text()];
  },
  redirect: () => fetch('/api/moved').then(({ redirected, status }) => [redirected, status]),
  dropped: () => fetch('/api/dropped').catch(failure),
  abort() {
    const controller = new AbortController();
    const result = fetch('/api/silent', { signal: controller.signal }).catch(failure);
    controller.abort();
    return result;
  },
  async endless() {
    const reader = (await fetch('/api/endless')).body.getReader();
    const { done } = await reader.read();
    await reader.cancel();
    return done;
  },
  huge: async () => (await (await fetch('/api/huge')).text()).length,
  request: async () => (await fetch(new Request('/api/echo', { method: 'PUT', body: 'moss' }))).status,
  unhandled: () =>
    new Promise((resolve) => {
      addEventListener('unhandledrejection', ({ reason }) => resolve(failure(reason)));
      void fetch('/api/dropped');
    }),
  xhr: () => xhr('get', '/api/moved'),
  xhrDropped: () => xhr('GET', '/api/dropped'),
  xhrAbort: () => xhr('GET', '/api/silent', (request) => request.abort()),
  xhrTimeout: () => xhr('GET', '/api/silent', (request) => (request.timeout = 20)),
  xhrSync() {
    const request = new XMLHttpRequest();
    request.open('GET', '/api/items', false);
    request.send();
    return request.responseText;
  },
  axios: () => axios.get('/api/broken').catch(({ response }) => [response.status, response.data]),
  devServer: async () => (await fetch('/@vite/client')).status,
};
