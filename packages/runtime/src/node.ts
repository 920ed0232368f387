export { FileLogger } from './loggers/file.js';
export type { FileLoggerOptions } from './loggers/file.js';
