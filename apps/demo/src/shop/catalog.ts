export interface Plant {
  readonly name: string;
  readonly price: number;
}

export const CATALOG: readonly Plant[] = [
  { name: 'Boston fern', price: 18 },
  { name: 'Parlour palm', price: 24 },
  { name: 'Snake plant', price: 21 },
  { name: 'Button fern', price: 15 },
  { name: 'Kentia palm', price: 42 },
  { name: 'Rubber fig', price: 32 },
];
