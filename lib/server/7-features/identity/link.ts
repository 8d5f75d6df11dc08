import type { IdentityLink } from "@/lib/contract/identity";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import { settings } from "@/lib/server/1-runtime/process/settings";
import type { Caller } from "@/lib/server/2-callers/caller";
import { FlowFailure } from "./failure";
import type { Person } from "./person";
import { requireProvider } from "./provider";

export async function accountOf({
  issuer,
  subject,
}: Person): Promise<{ id: string; disabled: boolean } | null> {
  return db().user.findFirst({
    where: { identities: { some: { issuer, subject } } },
    select: { id: true, disabled: true },
  });
}

/** False if the person or the account already has a link. */
export async function addLink(
  tx: Db,
  person: Person,
  userId: string,
  createdAt?: Date,
): Promise<boolean> {
  const data = { issuer: person.issuer, subject: person.subject, userId, createdAt };
  return (await tx.identity.createMany({ data, skipDuplicates: true })).count > 0;
}

export async function linkAccount(caller: Caller, person: Person): Promise<void> {
  if (await addLink(db(), person, caller.id)) return;
  const holder = await accountOf(person);
  if (holder?.id !== caller.id) throw new FlowFailure(holder ? "taken" : "alreadyLinked");
}

export async function getLink(caller: Caller): Promise<IdentityLink> {
  const { passwordHash, identities } = await db().user.findUniqueOrThrow({
    where: { id: caller.id },
    select: { passwordHash: true, identities: true },
  });
  return {
    linked: identities.some(({ issuer }) => issuer === settings().identity?.issuer),
    hasPassword: passwordHash !== null,
  };
}

export async function unlinkAccount(caller: Caller): Promise<void> {
  const { issuer } = requireProvider();
  if (!(await getLink(caller)).hasPassword) throw new ApiError(409, "identity.password.needed");
  await db().identity.deleteMany({ where: { issuer, userId: caller.id } });
}
