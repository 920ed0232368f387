import { useSyncExternalStore, type ComponentType } from 'react';
import { AccountScreen } from '../account/AccountScreen';
import { CartScreen } from '../cart/CartScreen';
import { DeliveryScreen } from '../delivery/DeliveryScreen';
import { OrdersScreen } from '../orders/OrdersScreen';
import { RaceScreen } from '../race/RaceScreen';
import { SearchScreen } from '../search/SearchScreen';
import { SettingsScreen } from '../settings/SettingsScreen';
import { WateringScreen } from '../watering/WateringScreen';
import {
  BargainsScreen,
  CheckoutScreen,
  ReviewsScreen,
  StockScreen,
  VoucherScreen,
  WishlistScreen,
} from './unmarked-screens';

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
  'No markers': [
    { hash: '#wishlist', title: 'Wishlist', topic: 'store, effect', Screen: WishlistScreen },
    { hash: '#reviews', title: 'Reviews', topic: 'query, form', Screen: ReviewsScreen },
  ],
  'Find the bug': [
    { hash: '#stock', title: 'Stock', topic: 'wrong number', Screen: StockScreen },
    { hash: '#bargains', title: 'Bargains', topic: 'busy server', Screen: BargainsScreen },
    { hash: '#checkout', title: 'Checkout', topic: 'paid twice', Screen: CheckoutScreen },
    { hash: '#voucher', title: 'Voucher', topic: 'never ends', Screen: VoucherScreen },
  ],
  'Why it changed': [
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
