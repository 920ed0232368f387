import { debuggable } from 'debuggable';
import { Subject } from 'rxjs';

const outside = () => 'outside';

/** @Debuggable */
export const settings = {
  theme: 'light',
  tags: [] as string[],
  changed$: new Subject<string>(),
  /** @IgnoreDebuggable */
  ticks: 0,
  outside,
  get isDark() {
    return this.theme === 'dark';
  },
  toggle() {
    this.theme = this.isDark ? 'light' : 'dark';
    this.tags.push(this.theme);
    this.ticks++;
    this.changed$.next('toggled');
  },
  reset: () => void (settings.theme = 'light'),
} as any;

const focused = debuggable({
  /** @FocusDebuggable */
  kept: 0,
  dropped: 0,
  bump() {
    this.kept++, this.dropped++;
  },
});

const makeCounter = () => debuggable({ count: 0, add(by) { return (this.count += by); } }, { name: 'counter' });
const items = debuggable<string[]>([]);

export default (effect) => {
  settings.toggle();
  settings.reset();
  settings.tags.length = 0;
  settings.added = 1;
  settings.added = 2;
  focused.bump();
  items.push('a');
  effect(makeCounter().add(2), makeCounter().add(3), settings.outside === outside, settings.toggle.name);
  effect(Object.keys(settings), JSON.stringify(focused));
};

/* log
1 settings toggle()
2<1 settings theme: dark
3<1 settings tags: ["dark"]
4<1 settings changed$: toggled
5 settings reset()
6<5 settings theme: light
7 settings tags: []
8 settings added: 1
9 settings added: 2
10 focused kept: 1
11 items items: ["a"]
12 counter add(2) ⇒ 2
13<12 counter count: 2
14 counter#2 add(3) ⇒ 3
15<14 counter#2 count: 3
*/
