/** Names that look alike, such as "3b" and "3 B", have one key. */
export function nameKeyOf(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\p{Default_Ignorable_Code_Point}]/gu, "");
}
