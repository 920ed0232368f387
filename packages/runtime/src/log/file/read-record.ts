import { change, type Change } from '../../capture/diff.js';
import { copyEntry, ROLES, type Diagram, type Location, type LogEntry, type Outcome } from '../entry.js';
import {
  damaged,
  fields,
  flag,
  list,
  milliseconds,
  oneOf,
  optional,
  text,
  whole,
  type Fields,
} from './check.js';
import { reviveContext } from './context.js';
import { readPrimitive, readValue } from './read-value.js';

function readStep(wire: unknown, at: string): string | number {
  const step = readPrimitive(wire, at);
  return typeof step === 'string' || typeof step === 'number'
    ? step
    : damaged(`${at} must hold strings and numbers`);
}

function readChanges(wire: unknown, at: string): Change[] {
  return list(wire, at).map((item, index) => {
    const name = `${at}[${index}]`;
    const { path, before, after } = fields(item, name);
    if (before === undefined && after === undefined) damaged(`${name} has neither before nor after`);
    return change(
      list(path, `${name}.path`).map((step) => readStep(step, `${name}.path`)),
      optional(before, `${name}.before`, readValue),
      optional(after, `${name}.after`, readValue),
    );
  });
}

function readLocation(wire: unknown, at: string): Location {
  const { file, line, column } = fields(wire, at);
  return {
    file: text(file, `${at}.file`),
    line: whole(line, `${at}.line`, 1),
    column: whole(column, `${at}.column`, 1),
  };
}

function readDiagram(wire: unknown, at: string): Diagram {
  const diagram = fields(wire, at);
  const source = text(diagram.source, `${at}.source`);
  const parts = list(diagram.parts, `${at}.parts`).map((item, index) => {
    const name = `${at}.parts[${index}]`;
    const part = fields(item, name);
    return {
      offset: whole(part.offset, `${name}.offset`, 0, source.length),
      text: text(part.text, `${name}.text`),
      value: readValue(part.value, `${name}.value`),
    };
  });
  return { source, parts };
}

export function readEntry(record: Fields): LogEntry {
  const sequence = whole(record.sequence, 'sequence', 1);
  const owner = fields(record.owner, 'owner');
  return copyEntry({
    sequence,
    time: milliseconds(record.time, 'time'),
    kind: oneOf(record.kind, 'kind', ['state', 'event', 'call']),
    owner: { name: text(owner.name, 'owner.name'), id: whole(owner.id, 'owner.id', 0) },
    name: text(record.name, 'name'),
    message: text(record.message, 'message'),
    // A cause comes before its effect, so a chain of parents always ends.
    parent: optional(record.parent, 'parent', (parent, at) => whole(parent, at, 1, sequence - 1)),
    causes: optional(record.causes, 'causes', (causes, at) =>
      list(causes, at).map((cause) => whole(cause, at, 1, sequence - 1)),
    ),
    // A later release may add roles, and an entry is whole without one.
    role: ROLES.find((role) => role === record.role),
    foundLate: optional(record.foundLate, 'foundLate', flag),
    argsLate: optional(record.argsLate, 'argsLate', flag),
    startOrder: optional(record.startOrder, 'startOrder', (order, at) => whole(order, at, 1)),
    afterWait: optional(record.afterWait, 'afterWait', flag),
    value: optional(record.value, 'value', readValue),
    previous: optional(record.previous, 'previous', readValue),
    changes: optional(record.changes, 'changes', readChanges),
    changesCut: optional(record.changesCut, 'changesCut', flag),
    args: optional(record.args, 'args', (args, at) => list(args, at).map((arg) => readValue(arg, at))),
    ended: optional(record.ended, 'ended', (ended, at) => oneOf(ended, at, ['errored', 'completed'])),
    location: optional(record.location, 'location', readLocation),
    stack: optional(record.stack, 'stack', text),
    diagram: optional(record.diagram, 'diagram', readDiagram),
    context: optional(record.context, 'context', (context, at) => reviveContext(readValue(context, at))),
    afterDispose: optional(record.afterDispose, 'afterDispose', flag),
    whileRewound: optional(record.whileRewound, 'whileRewound', flag),
  });
}

export function readOutcome(record: Fields): Outcome {
  const status = oneOf(record.status, 'status', ['returned', 'threw', 'deferred']);
  const duration = milliseconds(record.duration, 'duration');
  if (duration < 0) damaged('duration must not be negative');
  return record.value === undefined
    ? { status, duration }
    : { status, duration, value: readValue(record.value, 'value') };
}
