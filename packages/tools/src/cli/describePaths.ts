import { describeSources } from '../describe/describeSources.js';
import { isForTests } from '../describe/isForTests.js';
import type { Described, SchemaSettings } from '../describe/protocol.js';
import { CommandError } from '../terminal/CommandError.js';
import { findFiles } from './findFiles.js';

/** Describes the named resolvers of the modules that the paths name. */
export async function describePaths(paths: string[], schemas?: SchemaSettings): Promise<Described> {
  const files = (await findFiles(paths)).filter((file) => !isForTests(file));
  const none = `Found no named resolver in ${paths.join(', ')}`;
  if (files.length === 0) throw new CommandError(`${none}: tests and stories are skipped.`);

  const described = await describeSources(files, schemas);
  if (Object.keys(described.manifest.components).length > 0) return described;
  throw new CommandError(`${none}. A resolver gets its name as in new OptionsResolver('Button').`);
}
