import type { Service, ServiceFailure } from "@/lib/contract/service-failures";
import type { Translator } from "../answers/translator";
import { db } from "../database/database";
import { logFailure } from "../monitoring/log-failure";
import { clock } from "../process/clock";
import { settings } from "../process/settings";

/** The cause and its remedy. A service's own wording comes before the general one. */
export function explainFault(service: Service | "PROVIDER", fault: string, t: Translator): string {
  const own = t.find(`${service.toLowerCase()}.cause.${fault}`);
  return own ?? t.find(`network.cause.${fault}`) ?? fault;
}

/** Keeps a service's last fault for the admins; null says that it has worked. It never rejects. */
export async function noteOutcome(service: Service, fault: string | null): Promise<void> {
  const { serviceFailure } = db();
  const where = { service };
  try {
    if (fault === null) await serviceFailure.deleteMany({ where });
    else {
      const update = { fault, failedAt: new Date(clock.nowMs()) };
      await serviceFailure.upsert({ where, update, create: { service, ...update } });
    }
  } catch (error) {
    logFailure(error, "a service's state was not stored");
  }
}

/** Of the services that are set up, those whose last use failed. */
export async function readServiceFailures(t: Translator): Promise<ServiceFailure[]> {
  const { identity, mail } = settings();
  const inUse = [...(identity ? ["IDENTITY" as const] : []), ...(mail ? ["MAIL" as const] : [])];
  const rows = await db().serviceFailure.findMany();
  return inUse.flatMap((service) =>
    rows
      .filter((row) => row.service === service)
      .map(({ fault, failedAt }) => ({
        service,
        date: failedAt.toISOString(),
        reasonCode: fault,
        reason: explainFault(service, fault, t),
      })),
  );
}
