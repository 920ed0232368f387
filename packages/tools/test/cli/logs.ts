import type { LogEntry } from 'debuggable';

/** A value in the log file format. */
function wire(value: unknown): unknown {
  if (value === undefined) return { type: 'undefined' };
  if (value instanceof Date) return { type: 'date', time: value.getTime() };
  if (Array.isArray(value)) return value.map(wire);
  if (typeof value !== 'object' || value === null) return value;
  return { type: 'object', entries: Object.entries(value).map(([key, it]) => [key, wire(it)]) };
}

function text(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

type Links = Partial<Pick<LogEntry, 'parent' | 'causes' | 'afterWait' | 'location' | 'startOrder'>> & {
  owner?: string;
  instance?: number;
};

/** Writes a log as `auto` does, with full control over its order and times. Each method returns the entry's sequence. */
export class Script {
  now: number;
  readonly #lines: object[] = [{ format: 'debuggable-log', version: 1, run: 'a' }];
  readonly #values = new Map<string, unknown>();
  readonly #starts = new Map<number, number>();
  /** Sequences and owner ids start from here. */
  readonly #base: number;
  #sequence: number;

  constructor(start = 1_800_000_000_000, base = 0) {
    this.now = start;
    this.#sequence = this.#base = base;
  }

  get text(): string {
    return this.#lines.map((line) => `${JSON.stringify(line)}\n`).join('');
  }

  wait(milliseconds: number): this {
    this.now += milliseconds;
    return this;
  }

  /** Ends the file as the Playwright fixture does. */
  end(): void {
    this.#lines.push({ format: 'debuggable-log', version: 1, run: 'end', endTime: this.now });
  }

  /** Starts the run of a new page load. */
  reload(): this {
    this.#lines.push({ format: 'debuggable-log', version: 1, run: 'a' });
    this.#values.clear();
    return this;
  }

  click(name: string): number {
    return this.#settled(this.#call('click', [`button "${name}"`], { owner: 'page' }, 'input'));
  }

  call(name: string, args: unknown[], links: Links, result?: unknown): number {
    return this.#settled(this.#call(name, args, links), result);
  }

  effect(names: string[], causes: number[]): number {
    return this.#settled(this.#call('useEffect', names, { causes }, 'effect'));
  }

  get(address: string, links: Links): number {
    return this.#call('GET', [address], { ...links, owner: 'page' }, 'request');
  }

  /** Answers a request, and returns the links of a write that follows from the answer. */
  reply(request: number, parent: number, body: unknown, status = 200): Links {
    this.#settled(request, { status });
    this.event('body', body, { owner: 'page', parent: request });
    return { parent, causes: [request], afterWait: true };
  }

  event(name: string, value: unknown, links: Links, role?: string): number {
    return this.#entry(
      { kind: 'event', role, name, message: `${name}: ${text(value)}`, value: wire(value) },
      links,
    );
  }

  set(name: string, value: unknown, links: Links = {}): number {
    const key = `${links.owner} ${links.instance} ${name}`;
    const previous = wire(this.#values.get(key));
    this.#values.set(key, value);
    return this.#entry(
      { kind: 'state', name, message: `${name}: ${text(value)}`, value: wire(value), previous },
      links,
    );
  }

  /** A change of React's state, with its commit. */
  commit(name: string, value: unknown, links: Links): number {
    const change = this.set(name, value, links);
    const render = { kind: 'event', role: 'render', name: 'render', message: 'render: Shop' };
    const reasons = wire({ Shop: { renders: 1, why: [`state ${name}`] } });
    this.#entry({ ...render, value: reasons }, { owner: 'React', causes: [change] });
    return change;
  }

  #call(name: string, args: unknown[], links: Links, role?: string): number {
    const message = `${name}(${args.map(text).join(', ')})`;
    const startOrder = this.#sequence + 1;
    const sequence = this.#entry(
      { kind: 'call', role, name, message, args: args.map(wire), startOrder },
      links,
    );
    this.#starts.set(sequence, this.now);
    return sequence;
  }

  #settled(sequence: number, result?: unknown): number {
    const duration = this.now - this.#starts.get(sequence)!;
    this.#lines.push({
      type: 'outcome',
      run: 'a',
      sequence,
      status: 'returned',
      duration,
      value: wire(result),
    });
    return sequence;
  }

  #entry(fields: object, { owner: name = 'Shop', instance = 0, ...links }: Links): number {
    const owner = { name, id: this.#base + name.length * 100 + instance };
    this.#lines.push({
      type: 'entry',
      run: 'a',
      sequence: ++this.#sequence,
      time: this.now,
      owner,
      ...fields,
      ...links,
    });
    return this.#sequence;
  }
}

/** Two searches, answered in the order of `answers`. */
export function race(answers: readonly string[], log = new Script()): Script {
  const place = (line: number): Links => ({ location: { file: 'src/Shop.tsx', line, column: 3 } });
  const searches = new Map(
    ['fern', 'palm'].map((plant) => {
      const call = log.call('search', [plant], { parent: log.wait(100).click(plant), ...place(9) });
      log.commit('plant', plant, { parent: call, ...place(4) });
      return [plant, [log.get(`/api/stock?plant=${plant}`, { parent: call }), call] as const];
    }),
  );
  for (const plant of answers) {
    const left = plant === 'fern' ? 2 : 12;
    log.commit('left', left, { ...log.wait(50).reply(...searches.get(plant)!, { left }), ...place(5) });
  }
  return log;
}
