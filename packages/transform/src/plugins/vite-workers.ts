import type { Plugin, PluginOption, UserConfig } from 'vite';

function hasPlugin(option: PluginOption, name: string): boolean {
  return Array.isArray(option)
    ? option.some((it) => hasPlugin(it, name))
    : typeof option === 'object' && option !== null && 'name' in option && option.name === name;
}

/**
 * `vite build` bundles each worker apart, with only the plugins in `worker.plugins`. This adds the plugin
 * there, unless the app has. It changes the config in place, since a returned list would just be appended.
 */
export function addToWorkers(config: UserConfig, plugin: Plugin): void {
  // Vite still accepts a list in place of the function.
  const own: (() => PluginOption[]) | PluginOption[] = config.worker?.plugins ?? [];
  const plugins = (): PluginOption[] => {
    const list = typeof own === 'function' ? own() : own;
    return hasPlugin(list, plugin.name) ? list : [plugin, ...list];
  };
  config.worker = { ...config.worker, plugins };
}
