import { pino, type Logger } from "pino";
import { processWide } from "./process-wide";

export const log: Logger = processWide("log", () => pino({ base: null }));
