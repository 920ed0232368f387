import { Courier } from './Courier';

export interface Parcel {
  pots: number;
  isMember: boolean;
}

const potKg = 1.5;

// This file has no marker. The call is drawn all the same.
export function quote({ pots, isMember }: Parcel): number {
  return Courier.fee(pots * potKg, pots > 2 && isMember);
}
