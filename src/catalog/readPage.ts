import type { Issue } from '../core/index.js';

const MAX_DEPTH = 100;
const MAX_VALUES = 100_000;
const MAX_CHARACTERS = 5_000_000;

const refusal = (code: Issue['code'], message: string): { issue: Issue } => ({
  issue: { code, severity: 'error', path: [], message },
});

const tooLarge = (limit: number, unit: string): { issue: Issue } =>
  refusal('too_deep', `The page has over ${limit.toLocaleString('en')} ${unit}. Send a smaller one.`);

/** A page as data, unless it is no JSON or is past a limit. The walk stops there, so it also ends on a cycle. */
export function readPage(json: unknown): { page: unknown } | { issue: Issue } {
  if (typeof json === 'string' && json.length > MAX_CHARACTERS) return tooLarge(MAX_CHARACTERS, 'characters');
  let page = json;
  try {
    if (typeof json === 'string') page = JSON.parse(json.trim());
  } catch (error) {
    return refusal('invalid_type', `The page is not valid JSON: ${(error as Error).message}.`);
  }

  let [level, count, characters] = [[page], 1, 0];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MAX_DEPTH) return tooLarge(MAX_DEPTH, 'levels of objects and arrays');
    const next: unknown[] = [];
    for (const value of level) {
      if (typeof value === 'string' && (characters += value.length) > MAX_CHARACTERS) {
        return tooLarge(MAX_CHARACTERS, 'characters');
      }
      if (typeof value !== 'object' || value === null) continue;
      const parts: unknown[] = Array.isArray(value) ? value : Object.values(value);
      if ((count += parts.length) > MAX_VALUES) return tooLarge(MAX_VALUES, 'values');
      for (const part of parts) next.push(part);
    }
    level = next;
  }
  return { page };
}
