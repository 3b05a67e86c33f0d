import { paint } from '../terminal/paint.js';
import { escapeText, toProse } from '../manifest/markdown.js';
import { oneLine } from '../manifest/print.js';
import { VERDICTS, type Change, type Verdict } from './change.js';

const COLOURS = { breaking: 'red', review: 'yellow', compatible: 'green' } as const;
const HEADINGS = { breaking: 'Breaking changes', review: 'Changes to review', compatible: 'Compatible changes' };
const NONE = 'No changes.\n';

const ofVerdict = (changes: Change[], verdict: Verdict): Change[] => changes.filter((one) => one.verdict === verdict);

/** A line for each change, and the counts. */
export function toText(changes: Change[], stream: NodeJS.WriteStream): string {
  if (changes.length === 0) return NONE;
  const lines = changes.map(({ verdict, component, message }) => {
    return `${paint(stream, COLOURS[verdict], verdict.padEnd(12))}${oneLine(`${component}: ${message}`)}\n`;
  });
  const counts = VERDICTS.filter((verdict) => ofVerdict(changes, verdict).length > 0).map(
    (verdict) => `${ofVerdict(changes, verdict).length} ${verdict === 'review' ? 'to review' : verdict}`,
  );
  return `${lines.join('')}\n${counts.join(', ')}.\n`;
}

/** A list under a heading for each verdict. */
export function toReleaseNotes(changes: Change[]): string {
  const sections = VERDICTS.flatMap((verdict) => {
    const items = ofVerdict(changes, verdict).map(
      ({ component, message }) => `- **${escapeText(component)}:** ${toProse(message, false)}\n`,
    );
    return items.length > 0 ? [`## ${HEADINGS[verdict]}\n\n${items.join('')}`] : [];
  });
  return sections.join('\n') || NONE;
}
