import { context, trace } from '@opentelemetry/api';
import { SpanLogger, type OpenTelemetryLoggerOptions } from './span-logger.js';

export type { OpenTelemetryLoggerOptions };

/** Turns calls into spans, and state changes and events into the events of those spans. */
export class OpenTelemetryLogger extends SpanLogger {
  constructor(options?: OpenTelemetryLoggerOptions) {
    super({ context, trace }, options);
  }
}
