import { afterAll, beforeAll, expect, test } from "vitest";
import { freePort, LOOPBACK } from "@/bin/process/ports";
import { selfSigned } from "@/test/certificate";
import { startMailServer } from "@/test/mail-server";
import { mailFaultOf, sendMail } from "./mail";

const UNCHECKED = "?tls.rejectUnauthorized=false";

let relay;
beforeAll(async () => (relay = await startMailServer(selfSigned("relay.test"))));
afterAll(() => relay.stop());

const outcomeOf = (smtpUrl, to = "ada@example.org") =>
  sendMail({ smtpUrl, from: "a@example.org" }, { to, subject: "Hi", text: "Hi" }).then(
    () => "sent",
    mailFaultOf,
  );

test("a fault of the mail server is named, and that of one mail is not", async () => {
  expect(await outcomeOf(relay.url)).toBe("CERTIFICATE_UNTRUSTED");
  expect(await outcomeOf(relay.url + UNCHECKED)).toBe("sent");
  expect(await outcomeOf(relay.url.replace("smtp:", "smtps:"))).toBe("NOT_TLS");
  expect(await outcomeOf(relay.url.replace("mailer", "other") + UNCHECKED)).toBe("SENDER_REFUSED");
  expect(await outcomeOf(`smtp://${LOOPBACK}:${await freePort()}`)).toBe("UNREACHABLE");
  expect(await outcomeOf(relay.url + UNCHECKED, "refused@example.org")).toBeUndefined();
});
