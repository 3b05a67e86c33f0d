// esbuild lets one plugin load a file, and has no way to pass the result on. So this one asks those after it.
import type { BuildOptions, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild';

type Loader = Parameters<PluginBuild['onLoad']>;

const loadersByBuild = new WeakMap<BuildOptions, Map<Plugin, Loader[]>>();
const watched = new WeakSet<Plugin>();

/** Once for a plugin, which may serve several builds at a time. */
function watch(plugin: Plugin): void {
  if (watched.has(plugin)) return;
  watched.add(plugin);
  const { setup } = plugin;
  plugin.setup = (build) =>
    setup({
      ...build,
      onLoad(...loader) {
        loadersByBuild.get(build.initialOptions)?.get(plugin)?.push(loader);
        build.onLoad(...loader);
      },
    });
}

/** Makes a function that loads a file as the plugins after the named one would. Call it in that one's `setup`. */
export function laterLoadersOf(
  { initialOptions }: PluginBuild,
  name: string,
): (args: OnLoadArgs) => Promise<OnLoadResult | undefined> {
  const { plugins = [] } = initialOptions;
  const later = plugins.slice(plugins.findLastIndex((plugin) => plugin.name === name) + 1);
  const loaders = new Map(later.map((plugin): [Plugin, Loader[]] => [plugin, []]));
  loadersByBuild.set(initialOptions, loaders);
  later.forEach(watch);

  return async (args) => {
    for (const [{ filter, namespace }, load] of [...loaders.values()].flat()) {
      if (args.path.search(filter) < 0 || (namespace && namespace !== args.namespace)) continue;
      const result = await load(args);
      if (result?.contents !== undefined || result?.errors?.length) return result;
    }
  };
}
