import { lazy, Suspense, type ReactNode } from 'react';
import { Panel } from '../shell/Panel';
import source from './Wishlist.tsx?raw';

// Inputs are recorded from when a file under `auto` first runs. Until then, the other screens show what markers do alone.
const Wishlist = lazy(() => import('./Wishlist'));

export function WishlistScreen(): ReactNode {
  return (
    <Panel
      title="Wishlist"
      lead="No marker anywhere. The auto option records what changed, and the click that did it."
      files={{ 'Wishlist.tsx': source, 'vite.config.ts': 'plugins: [debuggable({ auto: true }), react()]' }}
      steps={[
        <>
          Press <b>♡</b> on a plant.
        </>,
        <>
          Read the log from the <code>click</code> down: the action, its change, the effect, and the new
          total.
        </>,
        <>
          The helper <code>quote</code> changed nothing, so it left no entry.
        </>,
      ]}
    >
      <Suspense>
        <Wishlist />
      </Suspense>
    </Panel>
  );
}
