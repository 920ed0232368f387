import { formatSnapshot, type LogEntry, type Snapshot } from 'debuggable';
import { formatKey, formatLiteral, isComposite, nodeOf, type Change } from 'debuggable/internal/inspect';

/**
 * A value as plain JSON, for `jq` and the like. A Set is a list, a Map is a list of pairs, and what JSON cannot hold
 * is given as its text. A collection that the log has cut ends with `"… 3 more"`, or has that under the key `"…"`.
 */
export function jsonOf(snapshot: Snapshot | undefined): unknown {
  if (snapshot === undefined) return undefined;
  const node = nodeOf(snapshot);
  if (typeof node === 'object' && node.type === 'handle') return jsonOf(node.value);
  if (!isComposite(node)) {
    const value = typeof node === 'object' && node.type === 'falsy' ? node.value : node;
    const fits = value === null || typeof value === 'boolean' || Number.isFinite(value);
    return fits ? value : formatSnapshot(snapshot);
  }
  const values = node.values.map(jsonOf);
  const rest = node.size > values.length ? [`… ${node.size - values.length} more`] : [];
  if (node.type === 'map') return [...node.keys.map((key, index) => [jsonOf(key), values[index]]), ...rest];
  if (!('keys' in node)) return [...values, ...rest];
  if (node.hidesFields) return formatLiteral(snapshot);
  return Object.fromEntries([
    ...node.keys.map((key, index) => [typeof key === 'string' ? key : formatKey(key), values[index]]),
    ...rest.map((text) => ['…', text]),
  ]);
}

export function changeJson({ path, before, after }: Change): object {
  return { path, before: jsonOf(before), after: jsonOf(after) };
}

/** An entry with the fields of `LogEntry`, but for the annotation's context. */
export function entryJson(entry: LogEntry): object {
  const { value, previous, changes, args, outcome, diagram } = entry;
  return {
    ...entry,
    value: jsonOf(value),
    previous: jsonOf(previous),
    changes: changes?.map(changeJson),
    args: args?.map(jsonOf),
    outcome: outcome && { ...outcome, value: jsonOf(outcome.value) },
    diagram: diagram && {
      ...diagram,
      parts: diagram.parts.map((part) => ({ ...part, value: jsonOf(part.value) })),
    },
    context: undefined,
  };
}
