import { computed } from '../../core/index.js';
import { MAX_ENTRIES } from './read/limits.js';
import { fault, type Reading } from './read/reading.js';
import { base } from './type/base.js';
import type { Behavior } from './type/behavior.js';
import { createType } from './type/createType.js';
import type { Options } from './type/plan.js';
import type { FileOptions } from './types/options.js';

const EXTENSION_OR_MEDIA_TYPE = /^(\..+|[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+)$/;

function tokensOf(accept: string = ''): string[] {
  return accept.split(',').flatMap((token) => token.trim().toLowerCase() || []);
}

function isAccepted({ name = '', type }: File, tokens: readonly string[]): boolean {
  const mediaType = type.split(';', 1)[0]!.trim().toLowerCase();
  return tokens.some((token) => {
    if (token.startsWith('.')) return name.toLowerCase().endsWith(token);
    return token === '*/*' || (token.endsWith('/*') ? mediaType.startsWith(token.slice(0, -1)) : mediaType === token);
  });
}

// Not `instanceof`: a server's parser or another frame has a `File` of its own.
function isFile(entry: unknown): entry is File {
  return typeof (entry as Partial<File> | null | undefined)?.size === 'number';
}

/** An empty input sends a file with no name. On its way to a server action, `FormData` makes one up for it. */
function isEmptyInput({ name, size, type }: File): boolean {
  const isUntyped = type === '' || type === 'application/octet-stream';
  return size === 0 && (!name || (isUntyped && (name === 'blob' || name === 'undefined')));
}

function readFiles(entries: readonly unknown[], options: Options): Reading {
  const { accept, maxSize = Infinity } = options as FileOptions;
  if (entries.length > MAX_ENTRIES) return fault('invalid', 'Too many files were sent.');
  const files = entries.filter((entry) => (isFile(entry) ? !isEmptyInput(entry) : entry !== ''));
  if (files.length === 0) return undefined;
  if (!files.every(isFile)) return fault('invalid', 'Text was sent in place of a file.');
  if (files.length > 1 && !options.multiple) return fault('invalid', 'Several files were sent in place of one.');
  const tokens = tokensOf(accept);
  if (tokens.length > 0 && !files.every((file) => isAccepted(file, tokens))) {
    return fault('invalid_file_type', 'Choose a file of an accepted type: %accept%.');
  }
  if (files.some(({ size }) => size > maxSize)) return fault('too_big', 'Choose a file of at most %maxSize% bytes.');
  return { value: options.multiple ? files : files[0] };
}

const behavior: Behavior<'file'> = {
  kind: 'file',
  attributes: ({ accept, multiple }) => ({ type: 'file', accept, multiple: multiple ? true : undefined }),
  plan: (options, props) => ({ shape: 'file', props, options, read: (entries) => readFiles(entries, options) }),
};

/**
 * An uploaded file, or several. Its contents are never read, and its name and type are the sender's word.
 *
 * @example
 * defineFields({ photo: fileType({ accept: 'image/*', maxSize: 2_000_000 }) });
 */
export const fileType = /* @__PURE__ */ createType('FileField', base, behavior, (resolver) =>
  resolver
    .setDefined(['accept', 'maxSize'])
    .setAllowedTypes('accept', 'string')
    .setAllowedValues('accept', (accept) => tokensOf(accept).every((token) => EXTENSION_OR_MEDIA_TYPE.test(token)))
    .setInfo('accept', 'Extensions and media types, parted by commas, such as ".pdf, image/*".')
    .setAllowedTypes('maxSize', 'int')
    .setAllowedValues('maxSize', (bytes) => bytes >= 0)
    .setInfo('maxSize', 'The most bytes of each file, 0 or more.')
    .setDefault('multiple', false)
    .setAllowedTypes('multiple', 'bool')
    .setInfo('multiple', 'Lets several files be chosen, which gives an array.')
    .setDefault(
      'emptyValue',
      computed((options, previous) => (options.multiple ? [] : previous())),
    ),
);
