import type { Conversion } from '../plan/conversion.js';
import { isUndefined } from '../plan/keys.js';
import { isLiteral } from '../plan/validators.js';
import { sourceOf, textOf } from '../project/source.js';
import { quoted, type Style } from './style.js';

const TAG = /(?:^|\s)@deprecated\b[ :-]*([^]*?)(?=\n@|\n\n|$)/;

/** A prop's doc comment, as calls can say it. */
export interface Doc {
  info: string;
  /** The arguments of `setDeprecated`, after the prop's name. */
  deprecation?: string[];
}

/** Takes a `@deprecated` tag out of the text of a doc comment. */
export function readDoc(text: string, prop: string, { body, keptDefaults }: Conversion, style: Style): Doc {
  const [tag, reason = ''] = TAG.exec(text) ?? [];
  // React passes a default that stays as if it had been given, so that value must raise nothing.
  const kept = keptDefaults.get(prop);
  const preset = kept && !isUndefined(kept) ? kept : undefined;
  if (!tag || (preset && !(isLiteral(preset.node) || preset.isNullLiteral()))) return { info: text };

  const { name, version } = sourceOf(body).package;
  const since = /\b(?:since|as of|in) (?:version )?v?(\d+\.\d+(?:\.\d+)?)/i.exec(reason)?.[1] ?? version;
  const message = preset
    ? `(_, value) => (value === ${textOf(preset)} ? ${quoted('', style)} : ${quoted(reason || 'Do not use it.', style)})`
    : reason && quoted(reason, style);
  return {
    info: text.replace(tag, '').trim(),
    deprecation: [quoted(name, style), quoted(since, style), ...(message ? [message] : [])],
  };
}
