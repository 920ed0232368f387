import type { LiveComponent } from 'debuggable/internal/inspect';
import { useEffect, useRef, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { Section } from '../details/Section.js';
import { ValueTree } from '../tree/ValueTree.js';
import { Boundary } from '../ui/Boundary.js';
import { IconButton } from '../ui/IconButton.js';
import { usePolled } from '../ui/use-polled.js';
import { LastRender } from './LastRender.js';
import { usePicker, type Picked } from './picker-store.js';

function Ancestors({ picked }: { readonly picked: Picked }): ReactElement {
  const picker = usePicker();
  const list = useRef<HTMLOListElement>(null);
  const { components, selected, tag } = picked;
  useEffect(() => {
    if (components.length > 0) list.current!.scrollLeft = list.current!.scrollWidth;
  }, [components]);
  return (
    <ol ref={list} className="pick-crumbs" aria-label="Components">
      {components.map((component, index) => (
        <li key={index}>
          <button
            type="button"
            aria-current={component === selected}
            onClick={() => picker.setState({ picked: { ...picked, selected: component } })}
          >
            {component.name}
          </button>
        </li>
      ))}
      <li className="t-key">{`<${tag}>`}</li>
    </ol>
  );
}

function Component({ component: { name, read } }: { readonly component: LiveComponent }): ReactElement {
  const [reading] = usePolled(read);
  if (reading === undefined) return <p className="note">{name} is no longer in the page.</p>;
  const { state, props, lastRender } = reading;
  return (
    <div className="pick-columns">
      <LastRender render={lastRender} />
      <div>
        <Section title="State">
          {state.length > 0 ? (
            <ValueTree label={`State of ${name}`} roots={state} />
          ) : (
            <p className="note">It has no tracked state of its own.</p>
          )}
        </Section>
        {props.length > 0 && (
          <Section title="Props">
            <ValueTree label={`Props of ${name}`} roots={props} />
          </Section>
        )}
      </div>
    </div>
  );
}

export function PickedElement(): ReactElement | null {
  const picker = usePicker();
  const { isPicking, picked } = useStore(picker);
  if (isPicking) {
    return (
      <p className="banner pick-hint">
        Pick an element in the page.
        <span className="label">Tab and the arrow keys move, Enter picks, and Escape cancels.</span>
      </p>
    );
  }
  if (picked === undefined) return null;
  const { components, selected } = picked;
  return (
    <section className="picked" aria-label="Picked element">
      <div className="pick-bar">
        <Ancestors picked={picked} />
        <IconButton
          icon="close"
          label="Close picked element"
          onClick={() => picker.setState({ picked: undefined })}
        />
      </div>
      <div className="pick-body" tabIndex={0} role="group" aria-label={selected?.name ?? 'No component'}>
        <Boundary what="The component">
          {selected === undefined ? (
            <p className="note">No React component has rendered this element.</p>
          ) : (
            <Component key={components.indexOf(selected)} component={selected} />
          )}
        </Boundary>
      </div>
    </section>
  );
}
