import { createElement, memo, useState } from 'react';
import { render } from './_render.ts';
import { useTheme } from './_theme.ts';

function Step({ n }) {
  /** @Debuggable */
  const label = `step ${n}`;
  return <i>{label}</i>;
}

function Step2({ show }) {
  useState(0);
  return <b>{show && Step({ n: 1 })}<Step n={2} /></b>;
}

export function Icon({ icons }) {
  const Icon = icons.star;
  /** @Debuggable */
  const size = 16;
  return <Icon width={size} />;
}

const useCount = () => useState(7)[0];

const withTheme = (Inner) => (props) => {
  /** @Debuggable */
  const theme = useTheme();
  return createElement(Inner, { ...props, title: theme });
};

const anonymous = [
  withTheme('p'),
  memo(() => {
    /** @Debuggable */
    const loud = useTheme().toUpperCase();
    return loud;
  }),
  () => {
    /** @Debuggable */
    const count = useCount();
    return count;
  },
];

export default (effect) => {
  const page = render(<Step2 show />);
  page.show(<Step2 show={false} />);
  effect(page.text());
  page.show(<Icon icons={{ star: 'svg' }} />);
  page.show(anonymous.map((type, key) => createElement(type, { key })));
  effect(page.text());
  page.unmount();
};

/* log
1 Step label: step 2
2 Icon size: 16
3 called-directly theme: dark
4 called-directly#2 loud: DARK
5 called-directly#3 count: 7
*/
