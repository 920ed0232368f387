import type { Attributes } from '@opentelemetry/api';
import { formatSnapshot, type LogEntry, type Snapshot } from 'debuggable';
import { isComposite, nodeOf } from 'debuggable/internal/inspect';

/** The name of a span or event. It holds no value, since back ends group by name. */
export function nameOf({ owner, name }: LogEntry): string {
  return `${owner.name}.${name}`;
}

/** Exporters send a key whose value is undefined as an empty one. */
function present(attributes: Attributes): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));
}

function text(snapshot: Snapshot | undefined): string | undefined {
  return snapshot && formatSnapshot(snapshot);
}

export function entryAttributes(entry: LogEntry): Attributes {
  return present({
    'debuggable.kind': entry.kind,
    'debuggable.message': entry.message,
    'debuggable.owner.name': entry.owner.name,
    'debuggable.owner.id': entry.owner.id,
    'debuggable.sequence': entry.sequence,
    'debuggable.parent': entry.parent,
    'debuggable.value': text(entry.value),
    'debuggable.previous': text(entry.previous),
    'debuggable.ended': entry.ended,
    'debuggable.while_rewound': entry.whileRewound,
    'code.function.name': entry.kind === 'call' ? nameOf(entry) : undefined,
    'code.file.path': entry.location?.file,
    'code.line.number': entry.location?.line,
    'code.column.number': entry.location?.column,
    'code.stacktrace': entry.stack,
  });
}

export function outcomeAttributes({ outcome }: LogEntry): Attributes {
  return present({
    'debuggable.outcome': outcome?.status,
    'debuggable.result': outcome?.status === 'returned' ? text(outcome.value) : undefined,
  });
}

/** What was thrown, from its snapshot, so that what is redacted there is redacted here. */
export function exceptionOf(thrown: Snapshot): { name?: string; message: string; stack?: string } {
  const node = nodeOf(thrown);
  // The SDK reports `name` as `exception.type`, which is the class. A subclass often inherits the name `Error`.
  const className = isComposite(node) ? node.className : undefined;
  if (typeof node !== 'object' || node.type !== 'error')
    return { name: className, message: formatSnapshot(thrown) };
  const member = (key: string): string | undefined => text(node.values[node.keys.indexOf(key)]);
  return { name: className ?? member('name'), message: member('message') ?? '', stack: member('stack') };
}
