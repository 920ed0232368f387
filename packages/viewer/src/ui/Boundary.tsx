import { messageOf } from 'debuggable/internal/analysis';
import { Component, type ReactNode } from 'react';

interface Props {
  /** The subject of "… could not be shown". */
  readonly what: string;
  readonly children: ReactNode;
}

interface State {
  readonly failure: string | undefined;
}

/** Keeps a fault, such as a malformed entry, to the part of the viewer that met it. */
export class Boundary extends Component<Props, State> {
  override state: State = { failure: undefined };

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (failure === undefined) return this.props.children;
    return (
      <div className="empty failure" role="alert">
        <strong>{this.props.what} could not be shown</strong>
        <p>{failure}</p>
        <button type="button" className="button" onClick={() => this.setState({ failure: undefined })}>
          Try again
        </button>
      </div>
    );
  }
}
