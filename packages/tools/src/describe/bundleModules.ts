import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { build, transform, type BuildFailure, type Loader, type Message, type Plugin } from 'esbuild';
import { CommandError } from '../terminal/CommandError.js';
import { displayPath } from '../terminal/displayPath.js';
import { printNotice } from '../plugin/notices.js';
import { transformModule } from '../plugin/transform.js';
import { LIBRARY } from '../syntax/imports.js';
import { isTypeScript, ParseError } from '../syntax/parse.js';
import { createTsconfigFinder, type Tsconfig } from '../syntax/tsconfig.js';
import { aliases } from './aliases.js';
import { assets } from './assets.js';
import { exposeValues, pinLocation, standardizeExports } from './prepareSource.js';
import { markSource } from './propTypes/markSource.js';
import { observePropTypes } from './propTypes/observePropTypes.js';
import type { SchemaSettings } from './protocol.js';

const MAX_ERRORS = 10;

const loaderOf = (file: string): Loader => (/\.[cm]?ts$/.test(file) ? 'ts' : extname(file) === '.tsx' ? 'tsx' : 'jsx');

const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

/** The source as the build plugin leaves it in development, with the checks of its props types. */
function readWithTypes(file: string): string {
  const written = readFileSync(file, 'utf8');
  if (isInstalled(file) || !isTypeScript(file)) return written;
  const { code = written, warnings = [] } = transformModule(written, file, { whole: true }) ?? {};
  for (const warning of warnings) process.stderr.write(`Warning: ${printNotice(warning)}\n`);
  return code;
}

function prepareSources(files: readonly string[], tsconfigOf: (file: string) => Tsconfig | undefined): Plugin {
  const indexes = new Map(files.map((file, index) => [file, index]));
  return {
    name: 'sources',
    setup(build) {
      build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async ({ path }) => {
        const index = indexes.get(path);
        try {
          const source = pinLocation(standardizeExports(readWithTypes(path), path), path);
          const code = isInstalled(path) ? source : markSource(source, path);
          const contents = index === undefined ? code : exposeValues(code, path, index);
          const loader = loaderOf(path);
          const { experimentalDecorators, useDefineForClassFields } = tsconfigOf(path)?.options ?? {};
          if (!experimentalDecorators) return { contents, loader };
          // The bundler would miss these in a tsconfig that the nearest one refers to.
          const tsconfigRaw = { compilerOptions: { experimentalDecorators, useDefineForClassFields } };
          return { contents: (await transform(contents, { loader, tsconfigRaw, jsx: 'automatic' })).code };
        } catch (error) {
          const { line = 0, column = 1 } = error instanceof ParseError ? error : {};
          return { errors: [{ text: (error as Error).message, location: { file: path, line, column: column - 1 } }] };
        }
      });
    },
  };
}

/** Each module loads on demand, so that a failure can be laid at its door. */
function entryOf(files: readonly string[], schemas: SchemaSettings | undefined): string {
  const modules = files.map(
    (file) => `{ file: ${JSON.stringify(displayPath(file))}, load: () => import(${JSON.stringify(file)}) }`,
  );
  return [
    `export * as library from '${LIBRARY}/core';`,
    schemas && `import { toJSONSchema } from '${LIBRARY}/json-schema';`,
    schemas && `export const schemas = { ...${JSON.stringify(schemas)}, toJSONSchema };`,
    `export const modules = [${modules.join(',\n')}];`,
  ].join('\n');
}

const packageFoldersOf = (file: string | URL): string[] => createRequire(file).resolve.paths(LIBRARY) ?? [];

function printError({ text, location }: Message): string {
  if (location?.file === '<stdin>' && text.includes(LIBRARY)) {
    return `Cannot load ${LIBRARY}. Install its latest release beside the modules. (${text})`;
  }
  const place = location?.line ? `:${location.line}:${location.column + 1}` : '';
  return `Cannot load ${location ? displayPath(location.file) : 'the modules'}${place}: ${text}`;
}

/** Bundles the modules with all that they import, as an app's build would, into a file that exports a `Bundle`. */
export async function bundleModules(
  files: readonly string[],
  outfile: string,
  schemas?: SchemaSettings,
): Promise<void> {
  const findTsconfig = createTsconfigFinder();
  const tsconfigOf = (file: string): Tsconfig | undefined => (isInstalled(file) ? undefined : findTsconfig(file));
  try {
    await build({
      stdin: { contents: entryOf(files, schemas), resolveDir: dirname(files[0]!) },
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      target: `node${process.versions.node}`,
      mainFields: ['module', 'main'],
      // An old release, checked out beside the project, has no packages of its own.
      nodePaths: [...packageFoldersOf(join(process.cwd(), 'package.json')), ...packageFoldersOf(import.meta.url)],
      jsx: 'automatic',
      // The bundler renames what clashes, and a name would then depend on the other modules.
      keepNames: true,
      define: {
        'process.env.NODE_ENV': '"development"',
        'import.meta.env': '{ "MODE": "development", "DEV": true, "PROD": false, "SSR": true, "BASE_URL": "/" }',
      },
      plugins: [assets, observePropTypes, aliases(tsconfigOf), prepareSources(files, tsconfigOf)],
      logLevel: 'silent',
    });
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    const more = errors.length > MAX_ERRORS ? [`And ${errors.length - MAX_ERRORS} more.`] : [];
    throw new CommandError([...errors.slice(0, MAX_ERRORS).map(printError), ...more].join('\n'));
  }
}
