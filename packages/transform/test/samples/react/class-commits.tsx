/** @file:Debuggable */
import { act, Component, createRef, startTransition, Suspense } from 'react';
import { render } from './_render.ts';

const never = new Promise(() => {});

/** @IgnoreDebuggable */
function Slow({ tool }) {
  if (tool === 'slow') throw never;
  return tool;
}

class Board extends Component {
  state = { tool: 'pen', moves: 0 };
  /** @IgnoreDebuggable */
  shouldComponentUpdate(_, next) {
    return next.tool !== this.state.tool;
  }
  /** @IgnoreDebuggable */
  componentDidUpdate = () => this.props.effect('updated', this.state);
  /** @IgnoreDebuggable */
  componentDidMount() {
    this.props.effect('mounted', this.componentDidMount === Board.prototype.componentDidMount);
  }
  render() {
    return <Suspense><Slow tool={this.state.tool} /></Suspense>;
  }
}

/** @IgnoreDebuggable */
export default async (effect) => {
  const ref = createRef();
  const page = render(<Board ref={ref} effect={effect} />);
  const board = ref.current;
  act(() => board.setState({ tool: 'pen' }));
  act(() => board.setState(() => null));
  act(() => board.setState({ tool: 'brush' }, function () { effect('callback', this === board); }));
  act(() => board.setState({ moves: 1 }));
  await act(async () => startTransition(() => board.setState({ tool: 'slow' })));
  effect(page.text(), Object.keys(board));
  page.unmount();
};

/* log
1 Board state: { tool: "brush", moves: 0 }
2 Board state: { tool: "brush", moves: 1 }
*/
