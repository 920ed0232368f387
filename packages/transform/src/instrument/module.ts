import type { Node } from 'oxc-parser';
import { isLoggerFile, specifierFrom, type LoggerReference } from '../default-logger.js';
import { filesLoadedBy } from '../logger-imports.js';
import { Layer } from '../syntax/edits.js';
import { isDirective } from '../syntax/nodes.js';
import type { Context } from './context.js';

function importLine(binding: string, source: string, { tree }: Context): string {
  const from = JSON.stringify(source);
  return tree.isCommonJs ? `const ${binding} = require(${from}); ` : `import * as ${binding} from ${from}; `;
}

/** The code that loads the build's logger, and the expression that reads it. */
function linkLogger({ path, name }: LoggerReference, context: Context): { load: string; read: string } {
  const { db, file, options } = context;
  const key = JSON.stringify(options.defaultLogger);
  if (
    !isLoggerFile(context.logger, context.file) &&
    filesLoadedBy(path, options.root ?? process.cwd()).has(file.absolute)
  )
    return { load: '', read: `${db}.providedLogger(${key})` };
  const read = `${db}Logger[${JSON.stringify(name)}]`;
  const load = importLine(`${db}Logger`, specifierFrom(file.absolute, path), context);
  return { load: `${load}${db}.provideLogger(${key}, () => ${read});`, read };
}

/** Where the first statement that is no directive starts. Decorators may stand before its `export`. */
function firstStatement({ tree }: Context): number {
  const statement: Node | undefined = tree.program.body.find((it) => !isDirective(it));
  const declaration = statement && 'declaration' in statement ? statement.declaration : statement;
  const decorator = declaration && 'decorators' in declaration ? declaration.decorators?.[0] : undefined;
  return Math.min(statement?.start ?? tree.code.length, decorator?.start ?? Infinity);
}

/** Adds the imports of the runtime, and the table of sites. */
export function emitModule(context: Context): void {
  if (!context.usesRuntime && !isLoggerFile(context.logger, context.file)) return;
  const { db, tree, options, file } = context;
  const logger = context.logger && linkLogger(context.logger, context);
  let head = importLine(db, 'debuggable/internal', context);
  if (context.usesReact) head += importLine(`${db}React`, 'debuggable/internal/react', context);
  for (const [binding, entry] of context.imports) head += importLine(binding, entry, context);
  if (logger) head += logger.load;
  head += context.header.join('');

  const { redact, disposeMethods } = options;
  const off = (option: boolean | undefined): false | undefined => (option === false ? false : undefined);
  const settings = JSON.stringify({
    file: file.relative,
    auto: context.isAuto || undefined,
    observeFlow: off(options.observeFlow),
    logAction: off(options.logAction),
    redact,
    disposeMethods,
  });
  const module = logger ? `${settings.slice(0, -1)},"logger":() => ${logger.read}}` : settings;
  // A hoisted function, because an import cycle can call into this file before its first line has run.
  const table = `var ${db}Sites;\nfunction ${db}Site(index) { return (${db}Sites ??= ${db}.createSites(${module}, [\n${context.sites.join(',\n')}\n]))[index]; }`;
  if (context.namedSites.size > 0) {
    const indexes = JSON.stringify(Object.fromEntries(context.namedSites));
    context.footer.push(`function ${db}NamedSite(name) { return ${db}Site(${indexes}[name]); }`);
  }
  context.footer.push(`function ${context.presence}() {}`);
  const foot = `\n;${[...context.footer, ...(context.sites.length > 0 ? [table] : [])].join('\n')}\n`;
  const start = firstStatement(context);
  context.edits.wrap(
    { start, end: tree.code.length },
    tree.program.body[0]!.start < start ? `;${head}` : head,
    foot,
    Layer.body,
  );
}
