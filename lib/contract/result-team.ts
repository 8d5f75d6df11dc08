import * as z from "zod";

export const namedUserSchema = z.object({ userId: z.string(), fullName: z.string().nullable() });
export type NamedUser = z.infer<typeof namedUserSchema>;

/** Null in a game without teams. With one, the row's `userId` is its captain and `fullName` its name. */
export const resultTeamSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    /** In the order in which they joined the game. */
    members: z.array(namedUserSchema),
  })
  .nullable();
export type ResultTeam = z.infer<typeof resultTeamSchema>;
