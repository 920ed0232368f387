import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from './support/compile.ts';

test('a tracked local does not break a server component, whose React has no hooks', async () => {
  const source = `
    function Total({ price }: { price: number }) {
      /** @Debuggable */
      const label = 'Total ' + price;
      return <p>{label}</p>;
    }
    console.log(Total({ price: 42 }).props.children);`;
  const { path } = await compile({ file: join(import.meta.dirname, 'total.tsx'), source }, 'instrumented');
  const output = execFileSync(process.execPath, ['--conditions=react-server', path], { encoding: 'utf8' });
  expect(output).toBe('Total 42\n');
});
