/** @file:Debuggable */
import { Component } from 'react';
import { render } from './_render.ts';

class Counter extends Component {
  state = { count: 0 };
  add = () => this.setState({ count: this.state.count + 1 });
  render() {
    return <button onClick={this.add}>{this.state.count}</button>;
  }
}

/** @IgnoreDebuggable */
export default (effect) => {
  const page = render(<Counter />);
  page.click();
  page.show(<Counter />);
  effect(page.text());
  page.unmount();
};

/* log
1 Counter add()
2<1 Counter state: { count: 1 }
*/
