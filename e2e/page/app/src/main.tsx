import { addListener, formatSnapshot, InMemoryLogger, serializeLog } from 'debuggable';
import { createRoot } from 'react-dom/client';
import { scenarios } from './scenarios.ts';
import { Shop } from './shop.tsx';

const log = new InMemoryLogger();
addListener(log);

/** The log as a tree. An entry goes under its parent, and names its causes. */
function story() {
  const entries = log.entries.filter(({ role }) => role !== 'render');
  const depths = new Map();
  return entries.map(({ sequence, parent, causes = [], message, role, outcome }) => {
    depths.set(sequence, (depths.get(parent) ?? -1) + 1);
    const result = role === 'request' ? ` = ${outcome ? formatSnapshot(outcome.value) : 'open'}` : '';
    const named = entries.filter((it) => causes.includes(it.sequence)).map((it) => ` ← ${it.message}`);
    return `${'  '.repeat(depths.get(sequence))}${message}${result}${named.join('')}`;
  });
}

Object.assign(window, { scenarios, story, log, saved: () => serializeLog(log.entries) });
createRoot(document.querySelector('#root')).render(<Shop />);
