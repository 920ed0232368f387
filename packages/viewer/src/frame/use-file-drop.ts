import { useState, type DOMAttributes, type DragEvent } from 'react';

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer.types.includes('Files');
}

/** Whether a file is being dragged over an element, and the handlers to give that element. */
export function useFileDrop(onFile: (file: File) => void): [boolean, DOMAttributes<HTMLElement>] {
  const [over, setOver] = useState(false);
  return [
    over,
    {
      onDragOver(event): void {
        if (!carriesFiles(event)) return;
        event.preventDefault();
        setOver(true);
      },
      onDragLeave(event): void {
        if (!event.currentTarget.contains(event.relatedTarget as Node | null)) setOver(false);
      },
      onDrop(event): void {
        if (!carriesFiles(event)) return;
        event.preventDefault();
        setOver(false);
        const file = event.dataTransfer.files[0];
        if (file) onFile(file);
      },
    },
  ];
}
