const TERMINAL_PAUSE_MS = 100;
const LOG_PAUSE_MS = 5000;
const CLEAR_LINE = "\r\u001b[K";

export interface Progress {
  /** Says where the work stands. It may be called as often as is handy. */
  show: (text: string) => void;
  /** Frees the terminal's line for other output. */
  clear: () => void;
}

type Output = Pick<NodeJS.WriteStream, "write"> & { isTTY?: boolean; columns?: number };

/** One rewritten line on a terminal; elsewhere a plain line every few seconds, and none for short work. */
export function startProgress(output: Output = process.stdout): Progress {
  const pauseMs = output.isTTY ? TERMINAL_PAUSE_MS : LOG_PAUSE_MS;
  let shownMs = output.isTTY ? -Infinity : Date.now();
  return {
    show(text) {
      if (Date.now() - shownMs < pauseMs) return;
      shownMs = Date.now();
      // A line that wraps could not be rewritten. A terminal may give its width as 0.
      const width = output.columns ? output.columns - 1 : undefined;
      output.write(output.isTTY ? CLEAR_LINE + text.slice(0, width) : `${text}\n`);
    },
    clear() {
      if (!output.isTTY) return;
      output.write(CLEAR_LINE);
      shownMs = -Infinity;
    },
  };
}

/** Such as "1 file" and "12,000 files". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(bytes < 1e6 ? 2 : 1)} MB`;
}
