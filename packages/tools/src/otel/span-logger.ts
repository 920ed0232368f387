import type * as otel from '@opentelemetry/api';
import type { DebugLogger, LogEntry, Snapshot } from 'debuggable';
import { entryAttributes, exceptionOf, nameOf, outcomeAttributes } from './attributes.js';
import { LIMITS } from './limits.js';
import { Timing } from './timing.js';

export type Api = Pick<typeof otel, 'context' | 'trace'>;

export interface OpenTelemetryLoggerOptions {
  /** By default, the global provider's tracer named `debuggable`. */
  readonly tracer?: otel.Tracer;
}

interface OpenCall {
  readonly span: otel.Span;
  readonly timing: Timing;
}

interface EndedCall {
  readonly ids: otel.SpanContext;
  readonly timing: Timing;
}

const ERROR: otel.SpanStatusCode.ERROR = 2;

function fail(span: otel.Span, thrown: Snapshot | undefined, time: number): void {
  const exception = thrown && exceptionOf(thrown);
  if (exception !== undefined) span.recordException(exception, time);
  span.setStatus({ code: ERROR, message: exception?.message });
}

export class SpanLogger implements DebugLogger {
  readonly #api: Api;
  readonly #tracer: otel.Tracer | undefined;
  /** The spans of running calls, by sequence, oldest first. */
  readonly #open = new Map<number, OpenCall>();
  /** The ids of ended spans, whose timers and continuations may yet log. */
  readonly #ended = new Map<number, EndedCall>();

  constructor(api: Api, { tracer }: OpenTelemetryLoggerOptions = {}) {
    if (tracer !== undefined && typeof tracer?.startSpan !== 'function') {
      throw new TypeError(
        "OpenTelemetryLogger's tracer must be a tracer, such as provider.getTracer('app').",
      );
    }
    this.#api = api;
    this.#tracer = tracer;
  }

  log(entry: LogEntry): void {
    if (entry.kind === 'call') return this.#begin(entry);
    const parent = entry.parent === undefined ? undefined : this.#open.get(entry.parent);
    if (parent === undefined) this.#instant(entry);
    else if (parent.span.isRecording())
      parent.span.addEvent(nameOf(entry), entryAttributes(entry), this.#timingOf(entry).finish(0));
  }

  settle(entry: LogEntry): void {
    const call = this.#open.get(entry.sequence);
    const { outcome } = entry;
    if (call === undefined || outcome === undefined) return;
    const { span, timing } = call;
    const time = timing.finish(outcome.duration);
    if (span.isRecording()) {
      span.setAttributes(outcomeAttributes(entry));
      if (outcome.status === 'threw') fail(span, outcome.value, time);
    }
    this.#end(entry.sequence, call, time);
  }

  #begin(entry: LogEntry): void {
    this.#open.set(entry.sequence, this.#start(entry));
    // An entry that was read from a file has ended already.
    this.settle(entry);
    if (this.#open.size <= LIMITS.openSpans) return;
    // A call that never ends would be held for ever, and never be exported.
    const [sequence, oldest] = this.#open.entries().next().value!;
    oldest.span.setAttribute('debuggable.outcome', 'unknown');
    this.#end(sequence, oldest, oldest.timing.finish(entry.time - oldest.timing.start));
  }

  /** An ended span takes no more events, so a change outside any running call is a span of no length. */
  #instant(entry: LogEntry): void {
    const { span, timing } = this.#start(entry);
    const time = timing.finish(0);
    if (entry.ended === 'errored') fail(span, entry.value, time);
    span.end(time);
  }

  #timingOf(entry: LogEntry): Timing {
    const { parent } = entry;
    const cause = parent === undefined ? undefined : (this.#open.get(parent) ?? this.#ended.get(parent));
    return new Timing(entry, cause?.timing);
  }

  #start(entry: LogEntry): OpenCall {
    const timing = this.#timingOf(entry);
    // The tracer is asked for each time, since the app may register or replace its provider later.
    const tracer = this.#tracer ?? this.#api.trace.getTracer('debuggable');
    const span = tracer.startSpan(nameOf(entry), { startTime: timing.start }, this.#contextOf(entry));
    if (span.isRecording()) span.setAttributes(entryAttributes(entry));
    return { span, timing };
  }

  /** The context of the entry's cause, or else the app's own, so that a request's span adopts the calls under it. */
  #contextOf({ parent }: LogEntry): otel.Context {
    const active = this.#api.context.active();
    if (parent === undefined) return active;
    const cause = this.#open.get(parent)?.span.spanContext() ?? this.#ended.get(parent)?.ids;
    return cause === undefined ? active : this.#api.trace.setSpanContext(active, cause);
  }

  #end(sequence: number, { span, timing }: OpenCall, time: number): void {
    this.#open.delete(sequence);
    this.#ended.set(sequence, { ids: span.spanContext(), timing });
    if (this.#ended.size > LIMITS.endedSpans) this.#ended.delete(this.#ended.keys().next().value!);
    span.end(time);
  }
}
