export { FileLogger } from './loggers/file.js';
