import type { ReactNode } from 'react';
import { settings } from '../settings/Settings';
import { useValue } from './hooks';

const PER_DOLLAR = { USD: 1, EUR: 0.9, GBP: 0.8 };

export function Price({ dollars }: { dollars: number }): ReactNode {
  const currency = useValue(settings.currency$);
  const text = (dollars * PER_DOLLAR[currency]).toLocaleString('en', { style: 'currency', currency });
  return <span className="price">{text}</span>;
}
