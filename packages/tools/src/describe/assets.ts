import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { OnLoadArgs, OnLoadResult, Plugin } from 'esbuild';

const STYLES = 'css|scss|sass|less|styl|stylus|pcss|postcss|sss';
const OTHERS =
  'svg|a?png|jpe?g|gif|webp|avif|ico|bmp|tiff?|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|flac|aac|mov|pdf|txt|mdx?|html|wasm';
const STYLE = new RegExp(`\\.(${STYLES})$`, 'i');
const ASSET = new RegExp(`\\.(${STYLES}|${OTHERS})$`, 'i');
const RELATIVE_ASSET = new RegExp(`^\\.?\\.?/.*${ASSET.source}`, 'i');
const WITH_QUERY = new RegExp(`\\.(${STYLES}|${OTHERS})\\?|\\?(raw|url|inline|worker)$`, 'i');
const NAMESPACE = 'asset';

/** A module whose exports hold these fields, and give `otherwise` for any other name, through their prototype. */
const moduleOf = (fields: object, otherwise: string): string => `
  const isReserved = (name) => typeof name !== 'string' || /^(then|toJSON|__esModule|\\$\\$typeof)$/.test(name);
  const any = new Proxy({}, { get: (object, name) => (isReserved(name) || name in object ? object[name] : ${otherwise}) });
  module.exports = Object.setPrototypeOf(${JSON.stringify(fields)}, any);`;

/** Each class stands for its own name. Those that the file has can be listed too. */
function styleModule(file: string): string {
  const sheet = existsSync(file) ? readFileSync(file, 'utf8').replace(/\/\*[^]*?\*\//g, '') : '';
  const selectors = sheet.split(/(?<=[{};])/).filter((piece) => piece.endsWith('{'));
  const classes = Array.from(selectors.join('').matchAll(/\.(-?[a-z_][\w-]*)/gi), ([, name]) => [name, name]);
  return moduleOf(Object.fromEntries(classes), 'name');
}

function standIn({ path }: OnLoadArgs): OnLoadResult {
  const [name, query] = basename(path).split('?');
  if (query === undefined && STYLE.test(path)) return { contents: styleModule(path) };
  const main = query === 'react' ? 'ReactComponent' : JSON.stringify(name);
  return { contents: `export function ReactComponent() { return null; } export default ${main};` };
}

/** Stands in for styles, images and fonts, with values that are the same in any folder. */
export const assets: Plugin = {
  name: 'assets',
  setup(build) {
    // These need not exist, as a build may generate them.
    for (const filter of [RELATIVE_ASSET, WITH_QUERY]) {
      build.onResolve({ filter }, ({ path, resolveDir }) => ({ path: join(resolveDir, path), namespace: NAMESPACE }));
    }
    build.onLoad({ filter: /./, namespace: NAMESPACE }, standIn);
    build.onLoad({ filter: ASSET, namespace: 'file' }, standIn);
  },
};
