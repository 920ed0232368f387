import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { Panel } from './Panel';

// Inputs are recorded from when a file under `auto` first runs. Until then, the other screens show what markers do alone.
const modules = import.meta.glob<{ default: ComponentType }>('../unmarked/*.tsx');
const sources = import.meta.glob<string>('../unmarked/*.tsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const SET_UP = 'plugins: [debuggable({ auto: true }), react()]';

/** The screen for the file of `unmarked/` that is named `title`. */
function screenOf(title: string, lead: string, steps: readonly ReactNode[]): ComponentType {
  const path = `../unmarked/${title}.tsx`;
  const Content = lazy(modules[path]!);
  const files = { [`${title}.tsx`]: sources[path]!, 'vite.config.ts': SET_UP };
  return () => (
    <Panel title={title} lead={lead} files={files} steps={steps}>
      <Suspense>
        <Content />
      </Suspense>
    </Panel>
  );
}

export const WishlistScreen: ComponentType = screenOf(
  'Wishlist',
  'No marker anywhere. The auto option records what changed, and the click that did it.',
  [
    'Press ♡ on a plant.',
    'Unfold the click in the log: the action, its change, the render, the effect and the new total.',
    'The helper “quote” changed nothing, so it left no entry.',
  ],
);

export const ReviewsScreen: ComponentType = screenOf(
  'Reviews',
  'A query, a form and their requests, found with no set-up.',
  [
    'Post a review. Its row leads through the form and the mutation to the refetch.',
    'Post one with the word “weed”. The request fails with 500, and its body says why.',
    'Open the State tab to see the query, the form and the route.',
  ],
);

export const StockScreen: ComponentType = screenOf(
  'Stock',
  'There are twelve palms. Some customers are told that there are two.',
  [
    'Choose fern, and then palm straight away. Wait a second.',
    'A problem appears in the viewer’s header. Open it.',
    'Which click set the number that you see?',
  ],
);

export const BargainsScreen: ComponentType = screenOf(
  'Bargains',
  'The page looks fine, and the server is on fire.',
  [
    'Tick Show bargains, and wait two seconds.',
    'A problem appears in the viewer’s header. Open it, and untick the box.',
    'Which dependency keeps changing?',
  ],
);

export const CheckoutScreen: ComponentType = screenOf('Checkout', 'Customers are charged twice.', [
  'Press Order a fig once.',
  'A problem appears in the viewer’s header. Open it.',
  'Who sent each of the two requests?',
]);

export const VoucherScreen: ComponentType = screenOf('Voucher', 'One voucher is checked for ever.', [
  'Redeem SPRING, and then WINTER.',
  'A problem appears in the viewer’s header. Open it.',
  'What was in the reply’s body?',
]);
