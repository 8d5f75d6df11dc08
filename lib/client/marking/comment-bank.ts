/** Letters, because the field for points has no other use for them, and no browser claims them. */
export const COMMENT_KEYS = ["a", "b", "c", "d", "e", "f", "g", "h", "i"];

/** A comment keeps its place, and so its key, for as long as it is in the bank. */
export type CommentBank = readonly { text: string; lastUse: number }[];

export function linesOf(comment: string): string[] {
  return [...new Set(comment.split("\n").map((line) => line.trim()))].filter(Boolean);
}

/** The lines that were given most often. */
export function bankOf(comments: readonly string[]): CommentBank {
  const counts = new Map<string, number>();
  for (const line of comments.flatMap(linesOf)) counts.set(line, (counts.get(line) ?? 0) + 1);
  return [...counts]
    .sort(([, one], [, other]) => other - one)
    .slice(0, COMMENT_KEYS.length)
    .map(([text], place) => ({ text, lastUse: -place }));
}

/** In a full bank, a new line takes the place of the least recently used. */
export function withComment(bank: CommentBank, comment: string): CommentBank {
  const next = [...bank];
  const isKnown = (line: string): number => Number(bank.some(({ text }) => text === line));
  for (const text of linesOf(comment).sort((one, other) => isKnown(other) - isKnown(one))) {
    const uses = next.map(({ lastUse }) => lastUse);
    const known = next.findIndex((entry) => entry.text === text);
    const free = next.length < COMMENT_KEYS.length ? next.length : uses.indexOf(Math.min(...uses));
    next[known < 0 ? free : known] = { text, lastUse: Math.max(0, ...uses) + 1 };
  }
  return next;
}

export function withLineToggled(comment: string, line: string): string {
  const lines = comment.trim() === "" ? [] : comment.trimEnd().split("\n");
  const others = lines.filter((one) => one.trim() !== line);
  return (others.length < lines.length ? others : [...lines, line]).join("\n");
}
