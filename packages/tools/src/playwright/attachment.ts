/** The name of a test's log, as an attachment and as a file in the test's folder. */
export const ATTACHMENT = 'debuggable-log.jsonl';
