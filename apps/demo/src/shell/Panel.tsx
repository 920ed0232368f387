import type { ReactNode } from 'react';
import { Source } from './Source';

interface PanelProps {
  readonly title: string;
  readonly lead: string;
  readonly steps: readonly ReactNode[];
  /** The text of each file, by name. */
  readonly files: Readonly<Record<string, string>>;
  readonly children: ReactNode;
}

/** A working piece of the shop, with what to try on it and the code behind it. */
export function Panel({ title, lead, steps, files, children }: PanelProps): ReactNode {
  return (
    <main>
      <div className="stage">
        <div>
          <h1>{title}</h1>
          <p className="lead">{lead}</p>
        </div>
        <div className="card">{children}</div>
        <ol className="steps" aria-label="Try this">
          {steps.map((step, index) => (
            <li key={index}>
              <span>{step}</span>
            </li>
          ))}
        </ol>
      </div>
      <Source files={files} />
    </main>
  );
}
