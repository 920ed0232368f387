import { useSyncExternalStore, type ComponentType } from 'react';
import { AccountScreen } from '../account/AccountScreen';
import { CartScreen } from '../cart/CartScreen';
import { DeliveryScreen } from '../delivery/DeliveryScreen';
import { OrdersScreen } from '../orders/OrdersScreen';
import { RaceScreen } from '../race/RaceScreen';
import { SearchScreen } from '../search/SearchScreen';
import { SettingsScreen } from '../settings/SettingsScreen';
import { WateringScreen } from '../watering/WateringScreen';
import { WishlistScreen } from '../wishlist/WishlistScreen';

export interface Page {
  readonly hash: string;
  readonly title: string;
  readonly topic: string;
  readonly Screen: ComponentType;
}

export const SECTIONS: Readonly<Record<string, readonly Page[]>> = {
  'What changed': [
    { hash: '#search', title: 'Search', topic: 'view model', Screen: SearchScreen },
    { hash: '#cart', title: 'Cart', topic: 'store', Screen: CartScreen },
    { hash: '#settings', title: 'Settings', topic: 'singleton', Screen: SettingsScreen },
    { hash: '#watering', title: 'Watering', topic: 'locals', Screen: WateringScreen },
  ],
  'Why it changed': [
    { hash: '#wishlist', title: 'Wishlist', topic: 'no markers', Screen: WishlistScreen },
    { hash: '#race', title: 'Quick find', topic: 'race', Screen: RaceScreen },
    { hash: '#orders', title: 'Orders', topic: 'failure', Screen: OrdersScreen },
    { hash: '#account', title: 'Account', topic: 'secrets', Screen: AccountScreen },
    { hash: '#delivery', title: 'Delivery', topic: 'diagram', Screen: DeliveryScreen },
  ],
};

const PAGES = Object.values(SECTIONS).flat();

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

export function usePage(): Page {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  return PAGES.find((page) => page.hash === hash) ?? PAGES[0]!;
}
