import { styleText } from 'node:util';

type Style = Parameters<typeof styleText>[0];

/** Colours text that is bound for `stream`, if that is a terminal and `NO_COLOR` is not set. */
export function paint(stream: NodeJS.WriteStream, style: Style, text: string): string {
  const hasColours = stream.isTTY && !process.env.NO_COLOR && stream.hasColors();
  return hasColours ? styleText(style, text, { validateStream: false }) : text;
}
