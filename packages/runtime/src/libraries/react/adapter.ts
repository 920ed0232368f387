import type { Adapter } from '../../adapters/adapter.js';
import { functionName, isObject, peek, peekOwn } from '../../base/peek.js';
import { watchArrivals } from './arrivals.js';
import { manageComponent } from './class-component.js';
import { pageParts } from './page-parts.js';

/** `<Name />` for a React element, whose own keys lead into the whole fiber tree. */
function describeElement(value: object): string | undefined {
  if (!Object.hasOwn(value, '$$typeof')) return undefined;
  const tag = peekOwn(value, '$$typeof');
  if (typeof tag !== 'symbol' || !/^react\.(transitional\.)?element$/.test(tag.description ?? '')) {
    return undefined;
  }
  const type = peekOwn(value, 'type');
  if (typeof type === 'string') return `<${type} />`;
  if (!isObject(type)) return '<Fragment />';
  const inner = peekOwn(type, 'type') ?? peekOwn(type, 'render') ?? type;
  return `<${functionName(inner) || 'Component'} />`;
}

function describeEvent(value: object): string | undefined {
  const isEvent = Object.hasOwn(value, '_reactName') && Object.hasOwn(value, 'nativeEvent');
  return isEvent ? `SyntheticEvent(${String(peek(value, 'type'))})` : undefined;
}

/** What can be known of React's values without importing it. Components are tracked by hooks.ts. */
export const react: Adapter = {
  describe: (value, isPlain) => (isPlain ? describeElement(value) : describeEvent(value)),
  manage: manageComponent,
  page: { watch: watchArrivals, parts: pageParts },
};
