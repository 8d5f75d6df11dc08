import type { MessageKey } from "../answers/messages";
import type { MessageValues } from "../answers/translator";

const MAX_EXCERPT_LENGTH = 40;

/** Something to tell about a file, not yet put into any language. */
export interface Finding {
  key: Extract<MessageKey, `import.${string}`>;
  values: MessageValues;
  /** Which of a file's several instruments it is about. */
  ticker?: string;
}

export class FileRefusal extends Error implements Finding {
  override readonly name = "FileRefusal";

  constructor(
    readonly kind: "unreadable" | "ambiguous" | "too.large",
    readonly key: Finding["key"],
    readonly values: MessageValues = {},
    /** The option that would settle it. */
    readonly option?: "dateOrder" | "decimalMark" | "columns",
  ) {
    super(key);
  }
}

export function unreadable(key: Finding["key"], values?: MessageValues): FileRefusal {
  return new FileRefusal("unreadable", key, values);
}

/** As much of a file's own text as a message may quote. */
export function excerpt(text: string): string {
  const characters = [...text.replace(/\p{Cc}/gu, " ")];
  const shown = characters.slice(0, MAX_EXCERPT_LENGTH).join("");
  return characters.length > MAX_EXCERPT_LENGTH ? `${shown}…` : shown;
}

export function unclearColumns(key: Finding["key"], values?: MessageValues): FileRefusal {
  return new FileRefusal("unreadable", key, values, "columns");
}
