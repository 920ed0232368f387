import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DefaultDebugLogger, InMemoryLogger, serializeLog, type LogEntry } from 'debuggable';
import { ensure } from './support/measure.ts';
import { report } from './support/report.ts';

const BYTES = 100e6;
/** Visits in one page load. The file holds as many page loads as fill it. */
const VISITS = 200;

const ROOT = dirname(createRequire(import.meta.url).resolve('debuggable/package.json'));
const BIN = join(ROOT, 'dist/tools/cli/main.js');

/** @Debuggable({ isSingleton: true }) */
class Shop {
  loading = false;
  results: { id: number; name: string; price: number }[] = [];
  cart = { id: '', updatedAt: 0, items: {} as Record<string, number> };

  async search(query: string, answer: Promise<number>): Promise<void> {
    this.loading = true;
    const first = await answer;
    this.results = Array.from({ length: 5 }, (_, at) => ({
      id: first + at,
      name: `${query} ${at}`,
      price: 18 + at,
    }));
    this.loading = false;
  }

  add(plant: string, count: number): void {
    this.cart = {
      id: crypto.randomUUID(),
      updatedAt: Date.now(),
      items: { ...this.cart.items, [plant]: count },
    };
  }
}

/** Puts what `auto` records of a page around each call: a click before it, a request in a search, and a render after. */
function withPage(entries: readonly LogEntry[]): LogEntry[] {
  const outcome = { status: 'returned', duration: 0 } as const;
  return entries.flatMap((entry): LogEntry[] => {
    const { time, name, args, message, parent } = entry;
    const sequence = entry.sequence * 3;
    const own = { ...entry, message, changes: entry.changes, sequence };
    const page = { time, owner: { name: 'page', id: 0 } };
    if (entry.kind !== 'call') {
      const render = {
        ...page,
        kind: 'event',
        role: 'render',
        name: 'render',
        message: 'render: Shop',
      } as const;
      return [
        { ...own, parent: parent && parent * 3 },
        { ...render, sequence: sequence + 1, causes: [sequence] },
      ];
    }
    const call = { ...page, kind: 'call', args, outcome } as const;
    const click = {
      ...call,
      sequence: sequence - 1,
      role: 'input',
      name: 'click',
      message: `click(button "${name}")`,
    } as const;
    const get = {
      ...call,
      sequence: sequence + 1,
      role: 'request',
      name: 'GET',
      message: `GET(/api/${sequence})`,
    } as const;
    return [
      click,
      { ...own, parent: click.sequence },
      ...(name === 'search' ? [{ ...get, parent: sequence }] : []),
    ];
  });
}

/** In every tenth visit the searches are answered in the wrong order. `last` is the count of the last plant added. */
async function pageLoad(last = 1): Promise<string> {
  const log = (DefaultDebugLogger.current = new InMemoryLogger());
  const shop = new Shop();
  for (let visit = 1; visit <= VISITS; visit++) {
    const slow = Promise.resolve(visit * 20).then((it) => it);
    const quick = Promise.resolve(visit * 20 + 10);
    const [first, second] = visit % 10 === 0 ? [slow, quick] : [quick, slow];
    await Promise.all([shop.search(`fern ${visit}`, first), shop.search(`palm ${visit}`, second)]);
    shop.add(`plant ${visit % 5}`, visit === VISITS ? last : visit);
  }
  return serializeLog(withPage(log.entries));
}

/** Has a process report its peak of memory, in bytes, as it exits. */
const PEAK = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS * 1024))`;
const PARSE = `import { readFileSync } from 'node:fs'; import { parseLog } from 'debuggable';
  console.log(process.argv.slice(1).map((file) => parseLog(readFileSync(file))).length, 'read');`;

interface Cost {
  time: number;
  memory: number;
}

function costOf(args: readonly string[], expected: RegExp): Cost {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, ['--import', PEAK, ...args], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  const time = (performance.now() - start) * 1e6;
  ensure(expected.test(stdout), `${expected}, but got: ${stdout.slice(0, 500)}${stderr}`);
  return { time, memory: Number(stderr) };
}

const folder = mkdtempSync(join(tmpdir(), 'debuggable-bench-'));
try {
  // Two runs that part only at their last entries.
  const [a, b] = [join(folder, 'a.jsonl'), join(folder, 'b.jsonl')];
  do for (const file of [a, b]) appendFileSync(file, await pageLoad());
  while (statSync(a).size < BYTES);
  appendFileSync(a, await pageLoad(1));
  appendFileSync(b, await pageLoad(2));

  // Each takes seconds, so one reading of each has to do.
  const parse = ['--input-type=module', '--eval', PARSE];
  const [one, both] = [costOf([...parse, a], /1 read/), costOf([...parse, a, b], /2 read/)];
  const commands: [name: string, args: string[], expected: RegExp][] = [
    ['log', ['log', '--file', a], /last 100 of/],
    ['log with a text filter', ['log', '"palm 77"', '--file', a], /palm 77/],
    ['why with no match', ['why', 'tulip', '--file', a], /Nothing matches/],
    ['state', ['state', '--file', a], /cart: /],
    ['problems', ['problems', '--file', a], /stale-write/],
    ['diff', ['diff', a, b], /First difference: .*"add"/],
  ];
  for (const [name, args, expected] of commands) {
    const { time, memory } = costOf([BIN, ...args], expected);
    const [peer, peerName] = name === 'diff' ? [both, 'parseLog on both'] : [one, 'parseLog'];
    report(`debuggable ${name}, on 100 MB`, time, peerName, peer.time, { within: 2 });
    report('Its peak of memory', memory, peerName, peer.memory, { within: 2 }, 'bytes');
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
