export { DebuggableLogViewer } from './stub.js';
