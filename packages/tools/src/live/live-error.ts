/** Its message is for the user: no server, no page, refused, and what to do about it. */
export class LiveError extends Error {
  override readonly name = 'LiveError';
}
