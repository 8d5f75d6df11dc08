import * as z from "zod";

export const errorInfoSchema = z.object({
  /** The particular cause. */
  error: z.string(),
  /** The general cause. */
  message: z.string(),
  i18nKey: z.string(),
  status: z.int(),
  date: z.iso.datetime(),
  fields: z.array(z.object({ field: z.string(), message: z.string(), i18nKey: z.string() })),
  requestId: z.string(),
});
export type ErrorInfo = z.infer<typeof errorInfoSchema>;
