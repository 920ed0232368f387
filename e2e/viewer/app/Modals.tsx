import * as Dialog from '@radix-ui/react-dialog';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';

interface Props {
  readonly name: string;
  readonly children?: ReactNode;
}

/** Centred by a transform, and clipping, as many apps' dialogs are. */
const BOX = {
  position: 'fixed',
  inset: '20% auto auto 50%',
  margin: 0,
  padding: 24,
  transform: 'translateX(-50%)',
  overflow: 'hidden',
  background: 'white',
} as const;

/** Counts its blurs, since the app must still hear the focus leave for the viewer. */
function Field({ name }: Props): ReactElement {
  const [blurs, setBlurs] = useState(0);
  return <input aria-label={`${name} field`} data-blurs={blurs} onBlur={() => setBlurs(blurs + 1)} />;
}

function RadixModal({ name, children }: Props): ReactElement {
  return (
    <Dialog.Root>
      <Dialog.Trigger>Open {name}</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay style={{ position: 'fixed', inset: 0, background: '#0006' }} />
        <Dialog.Content style={BOX} aria-describedby={undefined}>
          <Dialog.Title>{name}</Dialog.Title>
          <Field name={name} />
          {children}
          <Dialog.Close>Close {name}</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function NativeModal({ name, children }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <button onClick={() => dialog.current!.showModal()}>Open {name}</button>
      <dialog ref={dialog} aria-label={name} style={BOX} closedby="any">
        <h2>{name}</h2>
        <Field name={name} />
        {children}
        <button onClick={() => dialog.current!.close()}>Close {name}</button>
      </dialog>
    </>
  );
}

export function Modals(): ReactElement {
  return (
    <div>
      <RadixModal name="Radix">
        <RadixModal name="inner Radix" />
      </RadixModal>
      <NativeModal name="native">
        <NativeModal name="inner native" />
      </NativeModal>
    </div>
  );
}
