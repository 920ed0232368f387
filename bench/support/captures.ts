import { DefaultDebugLogger, UiDebugLogger } from 'debuggable';
import { ensure, race } from './measure.ts';

/** @Debuggable({ isSingleton: true }) */
class Editor {
  take(_value: unknown): void {}
}

class Layer {
  name = 'Background';
  shapes: Shape[] = [];
}

class Shape {
  id: number;
  x: number;
  y: number;
  parent: Layer;

  constructor(id: number, parent: Layer) {
    this.id = id;
    this.x = id * 10;
    this.y = id * 5;
    this.parent = parent;
  }
}

const editor = new Editor();
const layer = new Layer();
for (let id = 0; id < 50; id++) layer.shapes.push(new Shape(id, layer));

const samples = [12, 'left', true, null, '#1971c2', 0.5];
const wide = {
  ...Object.fromEntries(Array.from({ length: 90 }, (_, index) => [`setting${index}`, samples[index % 6]])),
};

/** The nanoseconds of a logged call with each sort of argument, and of `structuredClone` of it. */
export function timeCaptures(): Record<'linked' | 'linkedClone' | 'wide' | 'wideClone', number> {
  const logger = (DefaultDebugLogger.current = new UiDebugLogger());
  const times = race({
    linked: (count) => {
      for (let index = 0; index < count; index++) editor.take(layer.shapes[index % 50]);
    },
    linkedClone: (count) => {
      for (let index = 0; index < count; index++) structuredClone(layer.shapes[index % 50]);
    },
    wide: (count) => {
      for (let index = 0; index < count; index++) editor.take(wide);
    },
    wideClone: (count) => {
      for (let index = 0; index < count; index++) structuredClone(wide);
    },
  });
  editor.take(layer.shapes[0]);
  ensure(logger.entries.at(-1)?.message.includes('Shape { id: 30,'), 'the other shapes in the argument');

  return times;
}
