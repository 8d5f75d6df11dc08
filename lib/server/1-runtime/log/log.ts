import { isatty } from "node:tty";
import { destination, pino, stdTimeFunctions, type Logger } from "pino";
import { processWide } from "../process/process-wide";
import { readSettings } from "../process/settings";
import { loggedError, withoutSecrets } from "./logged-error";
import { terminalLine } from "./terminal-line";

const STDOUT = 1;
/** Lines are written in batches, off the main thread. If the reader stalls, the surplus is dropped. */
const BUFFERING = { sync: false, minLength: 4096, periodicFlush: 100, maxLength: 16 * 2 ** 20 };

const cleanedText = (text: unknown): string => withoutSecrets(String(text));

/** Not `settings()`, which would keep them before start-up has set DATABASE_URL. */
function levelSetting(): string | null {
  try {
    return readSettings().logLevel;
  } catch {
    // This runs on import. The command that follows words the faulty setting.
    return null;
  }
}

function createLog(): Logger {
  const isTerminal = isatty(STDOUT);
  return pino(
    {
      // On a terminal, a line for each trade would soon bury the address to open.
      level: levelSetting() ?? (isTerminal ? "warn" : "info"),
      base: null,
      timestamp: stdTimeFunctions.isoTime,
      serializers: { err: loggedError, reason: cleanedText, detail: cleanedText },
      hooks: isTerminal ? { streamWrite: terminalLine } : {},
    },
    destination({ dest: STDOUT, ...BUFFERING }),
  );
}

/** Pass an error as `err`, and always with a message: pino would take the error's own, uncleaned. */
export const log: Logger = processWide("log", createLog);
