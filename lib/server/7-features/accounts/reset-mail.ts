import { hash } from "node:crypto";
import type { Language } from "@/lib/contract/language";
import { HOUR_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { translatorFor } from "@/lib/server/1-runtime/answers/translator";
import { inTransaction } from "@/lib/server/1-runtime/database/database";
import { enforceRateLimit, type RateLimit } from "@/lib/server/1-runtime/limits/rate-limit";
import { log } from "@/lib/server/1-runtime/log/log";
import { mailFaultOf, sendMail, type Mail } from "@/lib/server/1-runtime/mail/mail";
import { explainFault, noteOutcome } from "@/lib/server/1-runtime/outbound/service-failures";
import { settings, type MailSettings } from "@/lib/server/1-runtime/process/settings";
import { clientAddressOf } from "@/lib/server/1-runtime/requests/sender";
import { issueResetLink } from "./password-resets";

/** Roomy, as a whole school may share one network address. */
const FROM_ONE_SENDER: RateLimit = {
  name: "reset asked by",
  max: 200,
  windowMs: HOUR_MS,
  refusal: "reset.too.many.from.here",
};
/** Whoever uses these up for somebody else has sent them working links, so locks nobody out. */
const FOR_ONE_ADDRESS: RateLimit = {
  name: "reset asked for",
  max: 3,
  windowMs: HOUR_MS,
  refusal: "reset.too.many.for.address",
};

interface Recipient {
  id: string;
  email: string;
  language: Language;
  hasPassword: boolean;
}

function composeMail(lowerEmail: string): Promise<Mail | null> {
  return inTransaction(async (tx) => {
    const [user] = await tx.$queryRaw<Recipient[]>`
      SELECT id, email, language::text, "passwordHash" IS NOT NULL AS "hasPassword" FROM "User"
      WHERE "lowerEmail" = ${lowerEmail} AND NOT disabled FOR SHARE`;
    if (!user) return null;
    const { id } = user;
    const t = translatorFor(user.language);
    // A password would be a way in that the school's identity provider cannot close.
    const middle = user.hasPassword
      ? [t("mail.reset.open"), (await issueResetLink(tx, id)).url, t("mail.reset.life")]
      : [t("mail.reset.provider")];
    const paragraphs = [t("mail.reset.asked", { id }), ...middle, t("mail.reset.ignore")];
    return { to: user.email, subject: t("mail.reset.subject"), text: paragraphs.join("\n\n") };
  });
}

function logUnsent(error: unknown, fault?: string): void {
  // A spam filter's refusal may quote the link.
  const reason = String(error).replace(/[\w-]{43}/g, "[token]");
  const advice = fault && explainFault("MAIL", fault, translatorFor("EN"));
  log.error({ reason, advice }, "a reset mail was not sent");
}

async function deliver(server: MailSettings, mail: Mail): Promise<void> {
  try {
    await sendMail(server, mail);
    await noteOutcome("MAIL", null);
  } catch (error) {
    const fault = mailFaultOf(error);
    if (fault) await noteOutcome("MAIL", fault);
    logUnsent(error, fault);
  }
}

/** Answers before it looks the address up, so neither the answer nor its time tells who has one. */
export async function requestResetMail(email: string, headers: Headers): Promise<void> {
  const { mail: server } = settings();
  if (!server) throw new ApiError(409, "reset.mail.off");
  const lowerEmail = email.toLowerCase();
  await enforceRateLimit(FROM_ONE_SENDER, clientAddressOf(headers));
  await enforceRateLimit(FOR_ONE_ADDRESS, hash("sha256", lowerEmail));
  setImmediate(() => {
    composeMail(lowerEmail)
      .then((mail) => mail && deliver(server, mail))
      .catch(logUnsent);
  });
}
