export interface Progress {
  /** Counts one more piece of work as done. */
  advance(): void;
  /** Takes the line away. Call it before printing anything else. */
  end(): void;
}

const QUIET_START_MS = 300;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\u001B[K';

/** Shows "Reading 12/500" on stderr, if that is a terminal and the work takes long enough to notice. */
export function startProgress(label: string, total: number): Progress {
  const { stderr } = process;
  let done = 0;
  let isShown = false;
  // Drawn as the work advances, since work that never waits would starve a timer.
  let nextDraw = performance.now() + QUIET_START_MS;

  return {
    advance() {
      done += 1;
      if (!stderr.isTTY || performance.now() < nextDraw) return;
      stderr.write(`${CLEAR_LINE}${label} ${done}/${total}`);
      isShown = true;
      nextDraw = performance.now() + REDRAW_MS;
    },
    end() {
      if (isShown) stderr.write(CLEAR_LINE);
      isShown = false;
    },
  };
}
