import { createTransport } from "nodemailer";
import { SECOND_MS } from "@/lib/domain/time/time";
import { networkFaultOf } from "../outbound/network-fault";
import type { MailSettings } from "../process/settings";

const TIMEOUT_MS = 30 * SECOND_MS;

export interface Mail {
  to: string;
  subject: string;
  text: string;
}

/** Undefined where the fault is of one mail, such as a mailbox that does not exist. */
export function mailFaultOf(error: unknown): string | undefined {
  const { code, command } = error as { code?: string; command?: string };
  if (code === "EAUTH" || code === "ENOAUTH" || command === "MAIL FROM") return "SENDER_REFUSED";
  if (code === "EENVELOPE" || code === "EMESSAGE") return undefined;
  const fault = networkFaultOf(error);
  // The general remedy for these two is a proxy, which mail does not use.
  return !fault || fault === "CONNECTION_REFUSED" || fault === "NO_ROUTE" ? "UNREACHABLE" : fault;
}

/** Resolves once the mail server has accepted it. */
export async function sendMail({ smtpUrl, from }: MailSettings, mail: Mail): Promise<void> {
  const transport = createTransport({
    url: smtpUrl,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  try {
    // The header keeps out-of-office replies away.
    await transport.sendMail({ from, ...mail, headers: { "Auto-Submitted": "auto-generated" } });
  } finally {
    transport.close();
  }
}
