import { transformSync } from '@babel/core';
import { transform } from 'debuggable/transform';
import { annotatedSource } from './support/annotated-source.ts';
import { LONG_CONSTRUCTS } from './support/long-constructs.ts';
import { ensure, race, type Contender } from './support/measure.ts';
import { note, report } from './support/report.ts';

const repeat =
  (work: () => unknown): Contender =>
  (count) => {
    for (let index = 0; index < count; index++) work();
  };

const ours = (source: string, name = 'a.ts'): Contender =>
  repeat(() => transform(source, name)?.map.mappings);
const babel = (source: string): Contender =>
  repeat(
    () =>
      transformSync(source, {
        filename: 'a.ts',
        configFile: false,
        babelrc: false,
        sourceMaps: true,
        compact: false,
        parserOpts: { plugins: ['typescript', 'decorators'] },
      })?.map,
  );

const source = annotatedSource(3000);
const unmarked = source.replace(/.*ebuggable.*/g, '');
ensure(
  transform(source, 'a.ts')?.map.mappings && transform(unmarked, 'a.ts') === null,
  'a source map, and no work without a marker',
);

const times = race({ ours: ours(source), babel: babel(source), unmarked: ours(unmarked) });
report('Transform of 3,000 annotated lines', times.ours, 'Babel parsing and printing them', times.babel, {
  faster: 4,
});
note('The same file with no marker', times.unmarked);

const LINEAR = { within: 1.25 };
// Races of their own, since a long file's garbage would be collected in the others' rounds.
const usual = race({ short: ours(annotatedSource(300)), long: ours(source) });
report('Transform of 3,000 lines', usual.long, 'Ten times 300', usual.short * 10, LINEAR);

for (const [name, sourceOf] of Object.entries(LONG_CONSTRUCTS)) {
  ensure(transform(sourceOf(3), 'a.tsx')?.code.includes('debuggable/internal'), `${name} to be instrumented`);
  const { short, long } = race({ short: ours(sourceOf(100), 'a.tsx'), long: ours(sourceOf(1000), 'a.tsx') });
  report(`Transform of 1,000 lines in ${name}`, long, 'Ten times 100', short * 10, LINEAR);
}
