import { transform } from 'debuggable/transform';
import { annotatedSource } from './support/annotated-source.ts';
const lines = +process.env.L;
const s = annotatedSource(lines);
const ts = [];
for (
  const end = performance.now() + (+process.env.S || 8) * 1000;
  performance.now() < end || ts.length < 4;
) {
  const t = performance.now();
  transform(s, 'a.ts').map.mappings;
  ts.push(performance.now() - t);
}
const h = ts.slice(ts.length / 2).sort((a, b) => a - b);
console.log(
  lines,
  'ms per 3000: median',
  ((h[h.length >> 1] * 3000) / lines).toFixed(1),
  'mean',
  (((h.reduce((a, b) => a + b) / h.length) * 3000) / lines).toFixed(1),
);
