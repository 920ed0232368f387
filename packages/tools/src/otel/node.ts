// `debuggable/otel` as Node loads it. Bundlers take index.ts, whose import they can follow.
import { requirePeer } from '../peers.js';
import { SpanLogger, type Api, type OpenTelemetryLoggerOptions } from './span-logger.js';

const api = requirePeer<Api>('@opentelemetry/api', 'debuggable/otel');

export class OpenTelemetryLogger extends SpanLogger {
  constructor(options?: OpenTelemetryLoggerOptions) {
    super(api, options);
  }
}
