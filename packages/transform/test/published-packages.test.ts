import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { DefaultDebugLogger } from 'debuggable';
import { transform } from 'debuggable/transform';
import { build } from 'esbuild';
import { parseSync } from 'oxc-parser';
import { globSync } from 'tinyglobby';
import { afterEach, expect, test } from 'vitest';
import { importCode, ROOT } from './support/compile.ts';

const OPTIONS = { root: ROOT, traceAll: true, include: ['node_modules/**'] };

afterEach(() => (DefaultDebugLogger.current = undefined));

async function loadPackage(entry, traced) {
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, 'node_modules', entry)],
    bundle: true,
    write: false,
    format: 'esm',
    target: 'node20',
    external: ['debuggable/*'],
    logLevel: 'silent',
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    plugins: [
      {
        name: 'trace',
        setup(bundler) {
          bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
            const source = readFileSync(path, 'utf8');
            return { contents: (traced && transform(source, path, OPTIONS)?.code) || source, loader: 'ts' };
          });
        },
      },
    ],
  });
  return importCode(outputFiles[0].text);
}

const WORKLOADS = {
  async 'rxjs/src/index.ts'(rx) {
    const seen = [];
    const note = (label) => ({
      next: (value) => seen.push([label, value]),
      error: (error) => seen.push([label, String(error)]),
      complete: () => seen.push(label),
    });
    const input$ = new rx.BehaviorSubject(1);
    const shared$ = input$.pipe(
      rx.scan((sum, value) => sum + value, 0),
      rx.shareReplay({ refCount: true, bufferSize: 2 }),
    );
    const first = rx.combineLatest([shared$, input$]).subscribe(note('combined'));
    shared$
      .pipe(
        rx.switchMap((count) => rx.range(0, count)),
        rx.bufferCount(3),
        rx.take(4),
      )
      .subscribe(note('switched'));
    [2, 3, 4].forEach((value) => input$.next(value));
    first.unsubscribe();
    seen.push(input$.observed);
    rx.concat(
      rx.of(1),
      rx.throwError(() => new Error('failed')),
    )
      .pipe(rx.retry(2))
      .subscribe(note('retried'));
    const scheduler = new rx.VirtualTimeScheduler();
    rx.interval(10, scheduler)
      .pipe(
        rx.take(9),
        rx.groupBy((value) => value % 2),
        rx.mergeMap((group) => group.pipe(rx.debounceTime(25, scheduler))),
      )
      .subscribe(note('timed'));
    scheduler.flush();
    async function* pages() {
      yield* [1, 2, 3];
    }
    seen.push(
      await rx.lastValueFrom(
        rx.from(pages()).pipe(
          rx.concatMap(async (page) => page * 2),
          rx.toArray(),
        ),
      ),
    );
    return seen;
  },
  'immer/src/immer.ts'(immer) {
    immer.enableMapSet();
    immer.enablePatches();
    const base = {
      todos: [
        { id: 1, done: false },
        { id: 2, done: false },
      ],
      tags: new Set(['a']),
      byId: new Map([[1, { n: 1 }]]),
      same: {},
    };
    const [next, patches, inverse] = immer.produceWithPatches(base, (draft) => {
      draft.todos[1].done = true;
      draft.todos.push({ id: 3, done: false });
      draft.todos.sort((a, b) => b.id - a.id);
      draft.tags.add('b');
      draft.byId.get(1).n++;
    });
    return [
      next,
      patches,
      immer.applyPatches(next, inverse),
      next.same === base.same,
      Object.isFrozen(next.todos),
      immer.produce(base, () => {}) === base,
    ];
  },
  '@tanstack/virtual-core/src/index.ts'({ Virtualizer }) {
    let scroll;
    const element = { scrollHeight: 1e5, clientHeight: 300 };
    const list = new Virtualizer({
      count: 1000,
      estimateSize: (index) => 20 + (index % 3),
      getScrollElement: () => element,
      observeElementRect: (_, report) => report({ width: 100, height: 300 }),
      observeElementOffset: (_, report) => void (scroll = report),
      scrollToFn() {},
    });
    list._willUpdate();
    return [0, 500, 12_345].map((offset) => {
      scroll(offset, false);
      list.resizeItem(30, 80);
      return [list.getVirtualItems().map((item) => ({ ...item })), list.getTotalSize()];
    });
  },
};

test.each(Object.keys(WORKLOADS))('%s gives the same results when all of it is traced', async (entry) => {
  const expected = await WORKLOADS[entry](await loadPackage(entry, false));
  const kinds = { call: 0, state: 0, event: 0 };
  DefaultDebugLogger.current = (logged) => logged.message && kinds[logged.kind]++;
  expect(await WORKLOADS[entry](await loadPackage(entry, true))).toEqual(expected);
  expect(kinds.call).toBeGreaterThan(50);
});

test.each([
  'rxjs/src/**/*.ts',
  'rxjs/dist/bundles/rxjs.umd.min.js',
  'immer/{src,dist}/**/*.{ts,mjs}',
  '@tanstack/*/src/**/*.{ts,tsx}',
  'zustand/esm/**/*.mjs',
  'react/cjs/*.development.js',
  'vite/dist/client/client.mjs',
])('what tracing makes of %s parses', (pattern) => {
  let traced = 0;
  for (const file of globSync(pattern, { cwd: join(ROOT, 'node_modules'), absolute: true })) {
    const source = readFileSync(file, 'utf8');
    const result = transform(source, file, OPTIONS);
    if (result === null) continue;
    traced++;
    const problems = (code) =>
      parseSync(`a${extname(file)}`, code, { showSemanticErrors: true }).errors.map((it) => it.message);
    expect([...problems(result.code), ...result.diagnostics], file).toEqual(problems(source));
  }
  expect(traced).toBeGreaterThan(0);
});
