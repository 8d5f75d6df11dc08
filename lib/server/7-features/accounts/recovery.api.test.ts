import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { startMailServer } from "@/test/mail-server";
import { newUsername, PASSWORD, signUp, visitor } from "@/test/player";
import { runCommand } from "@/test/run-command";
import { sql } from "@/test/sql";
import { startInstall } from "@/test/start-install";

const PUBLIC_URL = "http://stocks.example.org";
const NEW_PASSWORD = "another long password";
const PATIENCE = { timeout: 15_000 };
let smtp, install, dataDir;

beforeAll(async () => {
  smtp = await startMailServer();
  dataDir = await mkdtemp(path.join(tmpdir(), "paperstreet test-"));
  const env = { PUBLIC_URL, SMTP_URL: smtp.url, MAIL_FROM: "Paper Street <stocks@example.org>" };
  install = await startInstall({ env, dataDir });
}, 600_000);

afterAll(async () => {
  await install?.stop();
  await smtp.stop();
  await rm(dataDir, { recursive: true, force: true });
});

const anyone = () => visitor(install.url);
const query = (text, values?) => sql(text, values, install.databaseUrl);
const ask = (email, headers?) => anyone().post("/password-resets", { email }, headers);
const signIn = (id, password) => anyone().post("/users/login", { id, password });
const tokenIn = (mail) => /#(\S+)/.exec(mail.text)[1];

async function newUser(details = {}) {
  const email = details.email ?? `${newUsername()}@example.org`;
  return { ...(await signUp({ email, ...details }, install.url)), email };
}

async function mailTo(email) {
  await vi.waitFor(() => expect(smtp.mailsTo(email)).toHaveLength(1), PATIENCE);
  return smtp.mailsTo(email)[0];
}

describe("by mail", () => {
  test("a link in the user's language sets a password once, and signs every device out", async () => {
    const user = await newUser({ language: "DE" });
    expect((await anyone().get("/sign-in-options")).body.resetByMail).toBe(true);
    expect((await ask(user.email.toUpperCase())).status).toBe(202);
    const mail = await mailTo(user.email);
    expect(mail.head).toContain("From: Paper Street <stocks@example.org>");
    expect(mail.head).toContain("Content-Type: text/plain");
    expect(mail.text).toContain(`Paper-Street-Konto ${user.id}`);
    expect(mail.text).toContain(`Öffne diesen Link`);
    expect(mail.text).toContain(`\n${PUBLIC_URL}/reset-password#`);
    expect((await user.get("/users/me")).status).toBe(200);

    const token = tokenIn(mail);
    expect(JSON.stringify(await query(`SELECT * FROM "PasswordReset"`))).not.toContain(token);
    const browser = anyone();
    const complete = (password) =>
      browser.post("/password-resets/completions", { token, password });
    expect((await complete("short")).status).toBe(400);
    expect((await complete(NEW_PASSWORD)).status).toBe(200);
    expect((await browser.get("/users/me")).body.id).toBe(user.id);
    expect((await user.get("/users/me")).status).toBe(401);
    expect((await signIn(user.id, PASSWORD)).status).toBe(401);
    expect((await signIn(user.id, NEW_PASSWORD)).status).toBe(200);
    expect((await complete(PASSWORD)).status).toBe(403);
    expect(install.output()).not.toContain(token);
  });

  test("known, unknown and disabled addresses get one answer, which waits for no mail", async () => {
    const [known, disabled] = await Promise.all([newUser(), newUser()]);
    await query(`UPDATE "User" SET disabled = true WHERE id = $1`, [disabled.id]);
    const release = smtp.stall();
    for (const email of ["nobody@example.org", disabled.email, known.email]) {
      const { status, body } = await ask(email);
      expect([status, body]).toEqual([202, {}]);
    }
    expect(smtp.mailsTo(known.email)).toEqual([]);
    release();
    await mailTo(known.email);
    expect([...smtp.mailsTo("nobody@example.org"), ...smtp.mailsTo(disabled.email)]).toEqual([]);
  });

  test("an account of the identity provider's is told so, and gets no link", async () => {
    const user = await newUser();
    await query(`UPDATE "User" SET "passwordHash" = NULL WHERE id = $1`, [user.id]);
    await ask(user.email);
    const { text } = await mailTo(user.email);
    expect(text).toContain("has no password");
    expect(text).not.toContain("http");
  });

  test("a mail that is refused is logged without its token", async () => {
    const { email } = await newUser({ email: "refused@example.org" });
    expect((await ask(email)).status).toBe(202);
    const token = tokenIn(await mailTo(email));
    await vi.waitFor(() => expect(install.output()).toContain("Spam: http"), PATIENCE);
    expect(install.output()).not.toContain(token);
  });

  test("the fourth request for an address is refused, whether or not it is known", async () => {
    for (const email of [(await newUser()).email, "unknown@example.org"]) {
      const statuses = [];
      for (let i = 0; i < 4; i++) statuses.push((await ask(email)).status);
      expect(statuses).toEqual([202, 202, 202, 429]);
    }
  });

  test("one network address may ask 200 times", async () => {
    await query(`DELETE FROM "RateWindow"`);
    for (let i = 0; i < 200; i++) expect((await ask(`pupil${i}@example.org`)).status).toBe(202);
    expect((await ask("one-more@example.org")).status).toBe(429);
  });
});

test("where links are mailed, a new address needs the current password", async () => {
  const user = await newUser();
  const email = `${newUsername()}@example.org`;
  expect((await user.patch("/users/me", { email: user.email.toUpperCase() })).status).toBe(200);
  expect((await user.patch("/users/me", { email })).body.fields[0].field).toBe("currentPassword");
  expect((await user.patch("/users/me", { email, currentPassword: PASSWORD })).status).toBe(200);
});

describe("on the command line", { timeout: 120_000 }, () => {
  const passwordIn = ({ stdout }) => /^Password: (\S+)$/m.exec(stdout)?.[1];

  test("admin create works beside the running server, and closes the set-up link", async () => {
    const created = await runCommand(["admin", "create", "Keeper"], { DATA_DIR: dataDir });
    expect(created).toMatchObject({ exitCode: 0, stderr: "" });
    expect((await signIn("keeper", passwordIn(created))).body.role).toBe("ADMIN");
    expect(await query(`SELECT "setupToken" FROM "Install"`)).toEqual([{ setupToken: null }]);
    const again = await runCommand(["admin", "create", "KEEPER"], { DATA_DIR: dataDir });
    expect(again).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('"Keeper" exists'),
    });
  });

  test("admin reset-password works through DATABASE_URL, and is audited", async () => {
    const user = await newUser();
    const settings = { DATABASE_URL: install.databaseUrl };
    const reset = await runCommand(["admin", "reset-password", user.id.toUpperCase()], settings);
    expect((await user.get("/users/me")).status).toBe(401);
    expect((await signIn(user.id, passwordIn(reset))).status).toBe(200);
    expect(
      await query(`SELECT action FROM "AuditRecord" WHERE "subjectId" = $1`, [user.id]),
    ).toEqual([{ action: "PASSWORD_RESET_BY_COMMAND" }]);
  });

  test("a wrong DATA_DIR is refused, and not made", async () => {
    const DATA_DIR = path.join(dataDir, "mistyped");
    const { exitCode, stderr } = await runCommand(["admin", "create", "keeper"], { DATA_DIR });
    expect([exitCode, existsSync(DATA_DIR)]).toEqual([1, false]);
    expect(stderr).toContain("no install");
  });

  test("with the server stopped, it starts the database and stops it again", async () => {
    const user = await newUser();
    await install.stop();
    const reset = await runCommand(["admin", "reset-password", user.id], { DATA_DIR: dataDir });
    expect(reset).toMatchObject({ exitCode: 0, stderr: "" });
    expect(existsSync(path.join(dataDir, "postgres/postmaster.pid"))).toBe(false);
    install = await startInstall({ dataDir });
    expect((await signIn(user.id, passwordIn(reset))).status).toBe(200);
  });
});
