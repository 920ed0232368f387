import type { ReactElement } from 'react';
import { sourceFrame } from '../text/stack-frame.js';
import { placeOnDisk } from './editor.js';
import { Section } from './Section.js';
import { SourceLink } from './SourceLink.js';

interface Props {
  readonly stack: string;
  readonly canOpen: boolean;
}

function Line({ line }: { readonly line: string }): ReactElement {
  const frame = sourceFrame(line);
  if (frame === undefined) return <div className="label">{line}</div>;
  return (
    <div>
      {frame.before}
      <SourceLink place={placeOnDisk(frame.place)} />
      {frame.after}
    </div>
  );
}

/** The project's frames link to the editor, and the others are dimmed. */
export function Stack({ stack, canOpen }: Props): ReactElement {
  return (
    <Section title="Stack">
      <pre tabIndex={0}>
        {canOpen ? stack.split('\n').map((line, index) => <Line key={index} line={line} />) : stack}
      </pre>
    </Section>
  );
}
