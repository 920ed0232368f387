import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

export type Variables = Readonly<Record<string, string>>;

export interface Running {
  /** Both streams so far, without colours. */
  output(): string;
  readonly exitCode: Promise<number | null>;
  stop(): Promise<void>;
}

/** A user's shell: without what Vitest and `npm run` set, and with the app's own tools first. */
function environment(cwd: string, variables: Variables): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:NODE_ENV|TEST|VITEST.*|MODE|DEV|PROD|SSR|npm_config_local_prefix)$/.test(name),
  );
  const tools = [join(cwd, 'node_modules/.bin'), join(cwd, '../node_modules/.bin')];
  const PATH = [...tools, process.env.PATH].join(delimiter);
  return {
    ...Object.fromEntries(inherited),
    PATH,
    NEXT_TELEMETRY_DISABLED: '1',
    NO_COLOR: '1',
    ...variables,
  };
}

export function start(command: string, args: string[], cwd: string, variables: Variables = {}): Running {
  // A process group of its own, so that stopping it stops its workers too.
  const child = spawn(command, args, { cwd, env: environment(cwd, variables), detached: true });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  const exitCode = once(child, 'close').then(([code]) => code as number | null);
  return {
    output: () => stripVTControlCharacters(output),
    exitCode,
    async stop() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, 'SIGKILL');
      await exitCode;
    },
  };
}

export interface Finished {
  readonly exitCode: number | null;
  readonly output: string;
}

export async function run(...command: Parameters<typeof start>): Promise<Finished> {
  const running = start(...command);
  return { exitCode: await running.exitCode, output: running.output() };
}

/** Returns the output of a command, and throws it if the command fails. */
export async function succeed(...command: Parameters<typeof start>): Promise<string> {
  const { exitCode, output } = await run(...command);
  if (exitCode !== 0) throw new Error(`${command[0]} ${command[1].join(' ')} failed:\n${output}`);
  return output;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
