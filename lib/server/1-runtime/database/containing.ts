/** Prisma passes LIKE's wildcards through, and "_" is common in names. */
export function containing(text: string): { contains: string } {
  return { contains: text.replace(/[\\%_]/g, "\\$&") };
}
