import { isatty } from "node:tty";
import { destination, pino, stdTimeFunctions, type Logger } from "pino";
import { loggedError, withoutSecrets } from "./logged-error";
import { processWide } from "./process-wide";
import { readSettings } from "./settings";

const STDOUT = 1;
/** Lines are written in batches, off the main thread. If the reader stalls, the surplus is dropped. */
const BUFFERING = { sync: false, minLength: 4096, periodicFlush: 100, maxLength: 16 * 2 ** 20 };

function createLog(): Logger {
  return pino(
    {
      // On a terminal, a line for each trade would soon bury the address to open.
      level: readSettings().logLevel ?? (isatty(STDOUT) ? "warn" : "info"),
      base: null,
      timestamp: stdTimeFunctions.isoTime,
      serializers: { err: loggedError, reason: (text) => withoutSecrets(String(text)) },
    },
    destination({ dest: STDOUT, ...BUFFERING }),
  );
}

/** Pass an error as `err`, and always with a message: pino would take the error's own, uncleaned. */
export const log: Logger = processWide("log", createLog);
