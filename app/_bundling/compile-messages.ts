import compile from "@eloqnt/icu-minify/compile";

export interface Messages {
  [key: string]: string | Messages;
}

/** The compiler makes objects without a prototype, which React refuses to send to the browser. */
function plainCompile(message: string): unknown {
  return structuredClone(compile(message));
}

/** Parses ICU messages into what format-message.ts reads, so that browsers need no parser. */
export function compileMessages(messages: Messages): object {
  return Object.fromEntries(
    Object.entries(messages).map(([key, value]) => [
      key,
      typeof value === "string" ? plainCompile(value) : compileMessages(value),
    ]),
  );
}
