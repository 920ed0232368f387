import type { WireSymbol } from './format.js';

function wellKnown(description: string | undefined): symbol | undefined {
  const name = /^Symbol\.(\w+)$/.exec(description ?? '')?.[1];
  const found: unknown = name && Object.getOwnPropertyDescriptor(Symbol, name)?.value;
  return typeof found === 'symbol' ? found : undefined;
}

export function writeSymbol(symbol: symbol): WireSymbol {
  const { description } = symbol;
  if (wellKnown(description) === symbol) return { type: 'symbol', description, scope: 'well-known' };
  return { type: 'symbol', description, scope: Symbol.keyFor(symbol) === undefined ? undefined : 'registry' };
}

/** The same symbol where there is a way to name it, and otherwise a new one that reads the same. */
export function reviveSymbol({ description, scope }: Omit<WireSymbol, 'type'>): symbol {
  if (scope === 'registry') return Symbol.for(description ?? '');
  return (scope === 'well-known' ? wellKnown(description) : undefined) ?? Symbol(description);
}
