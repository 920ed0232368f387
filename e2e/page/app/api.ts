let openStreams = 0;

const routes = {
  items: (_, send) => send(200, { items: ['fern'] }),
  broken: (_, send) => send(500, { message: 'out of soil' }),
  streams: (_, send) => send(200, openStreams),
  echo(request, send) {
    let body = '';
    request.on('data', (chunk) => (body += chunk));
    request.on('end', () => send(201, { body, said: `you sent ${request.headers.authorization}` }));
  },
  moved: (_, __, response) => response.writeHead(302, { location: '/api/items' }).end(),
  dropped: (request) => request.socket.destroy(),
  silent() {},
  huge: (_, __, response) => response.end('leaf '.repeat(10_000_000)),
  endless(_, __, response) {
    openStreams++;
    const timer = setInterval(() => response.write('drip\n'), 10);
    response.writeHead(500, { 'content-type': 'text/plain' });
    response.on('close', () => (openStreams--, clearInterval(timer)));
  },
};

export function api(request, response) {
  const send = (status, data) => {
    response.statusCode = status;
    response.setHeader('content-type', 'application/json').end(JSON.stringify(data));
  };
  routes[/\w+/.exec(request.url)[0]](request, send, response);
}
