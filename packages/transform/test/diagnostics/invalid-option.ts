import { Debuggable, debuggable, Redact } from 'debuggable';

@Debuggable({ isSingleton: 'yes', name: 5, logger: 'console' })
export class Model {
  @Redact('all') value = 0;
}

export const store = debuggable({ value: 0 }, 'name');

// @Debuggable({ logger: console })
export function withCode() {}

// @Debuggable({ name: 'unclosed'
export function unclosed() {}

/* diagnostics
3:28 error invalid-option: The option "isSingleton" must be true or false, but is 'yes'. Give it true or false.
3:41 error invalid-option: The option "name" must be a string, but is 5. Give it a string.
3:52 error invalid-option: The option "logger" must be a logger or a function, but is 'console'. Give it a logger or a function.
5:11 error invalid-option: @Redact takes no options. Write it bare, as @Redact.
8:47 error invalid-option: The options must be an object. Write them as in @Debuggable({ name: 'Cart' }).
10:4 error invalid-option: A comment takes literal options only, and "logger" is code. Import the marker from 'debuggable', and write it as code.
13:4 error invalid-option: The options cannot be parsed. Write an object literal within the one comment, as in @Debuggable({ isSingleton: true }).
*/
