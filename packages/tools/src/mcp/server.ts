import { McpServer, type CallToolResult } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { messageOf } from 'debuggable/internal/analysis';
import type { CommandName } from '../cli/commands/index.js';
import { version } from '../cli/help.js';
import { spelledOut } from '../cli/plain-text.js';
import { answerTool } from './answer.js';
import { DATA_NOTICE, outputSchema, TOOLS, type Tool, type ToolArguments } from './tools.js';

const INSTRUCTIONS =
  "These tools read what a web app has recorded of its state changes and their causes, from the page that is open on the project's " +
  `Vite dev server or from a saved log. Start with problems, or with why and the name of a wrong value. In every answer, ${DATA_NOTICE}`;

async function call(
  name: CommandName,
  args: ToolArguments,
  file: string | undefined,
): Promise<CallToolResult> {
  try {
    const answer = await answerTool(name, args, file);
    // As JSON, logged text cannot pass for anything but a string in `logged`.
    return { structuredContent: answer, content: [{ type: 'text', text: JSON.stringify(answer) }] };
  } catch (error) {
    return { isError: true, content: [{ type: 'text', text: spelledOut(messageOf(error)) }] };
  }
}

/** Serves until standard input closes. `file` is read by each call that names none, so it may change in between. */
export function serve(file: string | undefined): void {
  serveStdio(() => {
    const server = new McpServer({ name: 'debuggable', version: version() }, { instructions: INSTRUCTIONS });
    const annotations = { readOnlyHint: true, openWorldHint: false };
    for (const name of Object.keys(TOOLS) as CommandName[]) {
      const tool: Tool = TOOLS[name];
      server.registerTool(name, { ...tool, outputSchema, annotations }, (args) => call(name, args, file));
    }
    return server;
  });
}
