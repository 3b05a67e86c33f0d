import { readFileSync } from 'node:fs';
import { causeOf } from '../terminal/CommandError.js';
import { findDamage } from './findDamage.js';
import { FORMAT_VERSION, isObject, type Manifest } from './format.js';

/** A file that cannot be read as a manifest. The message names the file and the cause. */
export class ManifestError extends Error {
  override name = 'ManifestError';

  constructor(
    message: string,
    /** Whether it shows no sign of ever having been a manifest. */
    readonly isForeign = false,
  ) {
    super(message);
  }
}

/** Windows PowerShell's `>` writes UTF-16. The decoder drops any byte-order mark. */
function decode(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString('hex');
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
}

function parseJson(text: string, shownAs: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const start = text.replace(/\s/g, '').slice(0, 16);
    const isForeign = !text.includes('"formatVersion"') && !'{"formatVersion"'.startsWith(start);
    const cause = start ? `is cut short, or is not valid JSON: ${causeOf(error).replace(/\s+/g, ' ')}` : 'is empty';
    throw new ManifestError(`${shownAs} ${cause}.`, isForeign);
  }
}

/**
 * Reads and checks a manifest. `shownAs` names the file in errors.
 *
 * @throws {ManifestError}
 */
export function readManifest(file: string, shownAs: string): Manifest {
  let text: string;
  try {
    text = decode(readFileSync(file));
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new ManifestError(`Cannot read ${shownAs}: ${isMissing ? 'there is no such file' : causeOf(error)}.`);
  }

  const json = parseJson(text, shownAs);
  if (!isObject(json) || !('formatVersion' in json)) {
    const advice = 'Write one with "options-resolver describe --format json".';
    throw new ManifestError(`${shownAs} is no manifest: it has no "formatVersion". ${advice}`, true);
  }
  const { formatVersion } = json;
  if (typeof formatVersion !== 'number' || !Number.isInteger(formatVersion) || formatVersion < 1) {
    throw new ManifestError(`${shownAs} is a damaged manifest: formatVersion must be a whole number from 1 up.`);
  }
  if (formatVersion > FORMAT_VERSION) {
    throw new ManifestError(
      `${shownAs} has format version ${formatVersion}, which is newer than the version ${FORMAT_VERSION} that this release reads. Upgrade react-options-resolver-tools.`,
    );
  }
  const problem = findDamage(json);
  if (problem) throw new ManifestError(`${shownAs} is a damaged manifest: ${problem}.`);
  return json as unknown as Manifest;
}
