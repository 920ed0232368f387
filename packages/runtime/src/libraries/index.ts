import type { Adapter } from '../adapters/adapter.js';
import { angular } from './angular/adapter.js';
import { big } from './big/adapter.js';
import { bignumber } from './bignumber/adapter.js';
import { dayjs } from './dayjs/adapter.js';
import { decimal } from './decimal/adapter.js';
import { immer } from './immer/adapter.js';
import { immutable } from './immutable/adapter.js';
import { luxon } from './luxon/adapter.js';
import { mobx } from './mobx/adapter.js';
import { moment } from './moment/adapter.js';
import { pinia } from './pinia/adapter.js';
import { preact } from './preact/adapter.js';
import { react } from './react/adapter.js';
import { redux } from './redux/adapter.js';
import { rxjs } from './rxjs/adapter.js';
import { temporal } from './temporal/adapter.js';
import { vue } from './vue/adapter.js';
import { zustand } from './zustand/adapter.js';

/** One adapter for each folder here. Where two recognise the same value, the earlier one is used. */
export const ADAPTERS: readonly Adapter[] = [
  rxjs,
  zustand,
  redux,
  preact,
  angular,
  vue,
  mobx,
  pinia,
  immer,
  react,
  big,
  bignumber,
  dayjs,
  decimal,
  immutable,
  luxon,
  moment,
  temporal,
];
