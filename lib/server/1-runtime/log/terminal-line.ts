import { levels } from "pino";
import type { LoggedError } from "./logged-error";

const FRAMES_SHOWN = 3;

interface Entry {
  level: number;
  time: string;
  msg?: string;
  err?: LoggedError;
}

function errorLines({ type, message, stack = [], cause }: LoggedError): string[] {
  const frames = stack.slice(0, FRAMES_SHOWN).map((frame) => `    at ${frame}`);
  return [`  ${type}: ${message}`, ...frames, ...(cause ? errorLines(cause) : [])];
}

/** A line of the JSON log as a person reads it: local time, level, message, then the other fields. */
export function terminalLine(json: string): string {
  const { level, time, msg = "", err, ...fields } = JSON.parse(json) as Entry;
  const head = [
    new Date(time).toTimeString().slice(0, 8),
    levels.labels[level]?.toUpperCase(),
    msg,
    ...Object.entries(fields).map(([name, value]) => `${name}=${JSON.stringify(value)}`),
  ].join(" ");
  const lines = [head, ...(err ? errorLines(err) : [])];
  // An error may quote a stranger's text, which must not steer the terminal.
  return lines.map((line) => `${line.replace(/\p{Cc}+/gu, " ")}\n`).join("");
}
