import * as z from "zod";

// docs/backups.md describes the format. Every later release must go on reading each version of it.

export const SIGNATURE = "PAPERSTREET BACKUP ";
export const FORMAT_VERSION = 1;
export const CHECKSUM = { algorithm: "sha256", bytes: 32 };
/** A line that COPY never writes, since it doubles a backslash in a value. */
export const SECTION_END = "\\.\n";

const nameSchema = z.string().regex(/^\P{Cc}{1,255}$/u);

export const manifestSchema = z.object({
  createdAt: z.iso.datetime(),
  migrations: z.array(nameSchema).min(1),
  tables: z.array(z.object({ name: nameSchema, columns: z.array(nameSchema) })),
  sequences: z.array(
    z.object({
      name: nameSchema,
      lastValue: z
        .string()
        .regex(/^-?\d{1,19}$/)
        .nullable(),
    }),
  ),
});
export type Manifest = z.infer<typeof manifestSchema>;
