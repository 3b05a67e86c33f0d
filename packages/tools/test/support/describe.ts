import { describeResolver } from 'react-options-resolver/core';
import { expect } from 'vitest';
import { FORMAT_VERSION } from '../../src/manifest/format.js';
import { toComponent } from '../../src/manifest/toComponent.js';
import { createFolder, runCommand } from './command.js';

/** The first line of a module that declares resolvers. */
export const IMPORTS = "import { computed, OptionsResolver } from 'react-options-resolver/core';\n";

/** Runs `describe` in a new folder that holds these files. */
export const describeFiles = (files, args = ['.'], env?) =>
  runCommand(['describe', ...args], { cwd: createFolder(files), env });

/** The components of the manifest that `describe` gives for these files. */
export async function componentsIn(files, args = ['.']) {
  const { code, stdout, stderr } = await describeFiles(files, [...args, '--format', 'json']);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout).components;
}

/** The text of a manifest, for tests that need many and have their resolvers at hand. */
export function manifestOf(...resolvers) {
  const components = resolvers.map(describeResolver).map((one) => [one.name, toComponent(one)]);
  return JSON.stringify({ formatVersion: FORMAT_VERSION, components: Object.fromEntries(components) }, undefined, 2);
}
