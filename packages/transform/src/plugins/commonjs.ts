/**
 * What `require()` gives for a plugin, when exported under the name `module.exports`: the function itself.
 * It is its own `default` too, for a config that was compiled from an `import`.
 */
export function forRequire<Plugin extends object>(plugin: Plugin): Plugin & { default: Plugin } {
  return Object.assign(plugin, { default: plugin });
}
