import type { MessageKey } from "../../http/messages";
import type { MessageValues } from "../../http/translator";
import { MAX_ROW_WARNINGS } from "../limits";

const MAX_EXCERPT_LENGTH = 40;

/** Something to tell about a file, not yet put into any language. */
export interface Finding {
  key: Extract<MessageKey, `import.${string}`>;
  values: MessageValues;
}

export class FileRefusal extends Error implements Finding {
  override readonly name = "FileRefusal";

  constructor(
    readonly kind: "unreadable" | "ambiguous" | "too.large",
    readonly key: Finding["key"],
    readonly values: MessageValues = {},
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

/** Keeps the first warnings, and counts the rest. */
export class Warnings {
  private readonly kept: Finding[] = [];
  private dropped = 0;

  add(key: Finding["key"], values: MessageValues): void {
    if (this.kept.length < MAX_ROW_WARNINGS) this.kept.push({ key, values });
    else this.dropped += 1;
  }

  list(): Finding[] {
    if (this.dropped === 0) return this.kept;
    return [...this.kept, { key: "import.warning.more", values: { count: this.dropped } }];
  }
}
