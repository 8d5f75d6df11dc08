import { expect, type Page } from "@playwright/test";
import sharp from "sharp";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { newUsername, PASSWORD, signUp } from "./fixtures/users";

async function signInByForm(page: Page, id: string, password: string): Promise<void> {
  await page.getByLabel("Username").fill(id);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

async function pngOf(background: string) {
  const picture = sharp({ create: { width: 300, height: 200, channels: 3, background } });
  return {
    name: `${background}.png`,
    mimeType: "image/png",
    buffer: await picture.png().toBuffer(),
  };
}

/** Red, green or blue: the strongest colour of the picture that the server now holds. */
async function savedColour(page: Page): Promise<string | undefined> {
  const address = await page.getByRole("img", { name: "Your picture" }).getAttribute("src");
  const response = await page.request.get(address ?? "");
  if (!response.ok()) return undefined;
  const means = (await sharp(await response.body()).stats()).channels.map(({ mean }) => mean);
  return ["red", "green", "blue"][means.indexOf(Math.max(...means.slice(0, 3)))];
}

test.describe("in French", () => {
  test.use({ locale: "fr-FR" });

  test("a refused sign-up keeps what was typed, and succeeds once corrected", async ({ page }) => {
    const taken = await signUp(page);
    await page.context().clearCookies();
    await openPage(page, "/sign-up?next=/portfolio");
    const username = page.getByLabel("Nom d’utilisateur");
    const email = page.getByLabel("E-mail");
    const password = page.getByLabel("Mot de passe", { exact: true });
    const send = page.getByRole("button", { name: "Créer mon compte" });
    await username.fill(taken);
    await email.fill("pas-une-adresse");
    await password.fill(PASSWORD);
    await page.getByLabel("Nom (facultatif)").fill("Élève 12");
    await page.getByLabel("Devise").selectOption("CHF");
    await send.click();
    await expect(email).toHaveAccessibleDescription("Saisis une adresse e-mail valide");
    await expect(email).toBeFocused();

    // Only the server can know that the name is taken.
    const id = newUsername();
    await email.fill(`${id}@example.org`);
    await send.click();
    await expect(username).toHaveAccessibleDescription(/déjà pris/);
    await expect(username).toHaveValue(taken);
    await expect(email).toHaveValue(`${id}@example.org`);
    await expect(password).toHaveValue(PASSWORD);

    await username.fill(id);
    await send.click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Portefeuille");
    await expect(page.getByRole("main")).toContainText(/100\s000,00\sCHF/);
    const account: unknown = await (await page.request.get("/api/users/me")).json();
    expect(account).toMatchObject({ id, fullName: "Élève 12", language: "FR", currency: "CHF" });
  });
});

test("a player signs out, and in again to the page that they asked for", async ({ page }) => {
  const id = await signUp(page);
  await openPage(page, "/account");
  await page.getByRole("button", { name: "User menu" }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(page.getByRole("banner").getByRole("link", { name: "Sign in" })).toBeVisible();

  await openPage(page, "/account");
  await page.getByRole("main").getByRole("link", { name: "Sign in" }).click();
  await signInByForm(page, id, "not-the-password");
  await expect(page.getByRole("main").getByRole("alert")).toContainText("password is wrong");
  await expect(page.getByLabel("Username")).toHaveValue(id);
  await page.getByRole("button", { name: "Show the password" }).click();
  await expect(page.getByLabel("Password", { exact: true })).toHaveAttribute("type", "text");

  await signInByForm(page, id, PASSWORD);
  await expect(page.getByText(`Signed in as ${id}`)).toBeVisible();
});

test("a wrong set-up link says so, and offers no form", async ({ page }) => {
  await page.goto("/setup?token=wrong");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("wrong or has been used");
  await expect(page.getByLabel("Username")).toBeHidden();
});

test("a picture is uploaded, replaced, kept when an SVG is refused, and removed", async ({
  page,
}) => {
  await signUp(page);
  await openPage(page, "/account");
  const card = page.getByRole("region", { name: "Picture" });
  const chooser = card.getByLabel(/^Choose (a|another) picture/);
  const save = card.getByRole("button", { name: "Save picture" });

  await chooser.setInputFiles(await pngOf("red"));
  await expect(card.getByRole("img", { name: "Preview of the new picture" })).toBeVisible();
  await save.click();
  await expect.poll(() => savedColour(page)).toBe("red");

  await chooser.setInputFiles(await pngOf("blue"));
  await save.click();
  await expect.poll(() => savedColour(page)).toBe("blue");

  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
  await chooser.setInputFiles({ name: "me.png", mimeType: "image/png", buffer: Buffer.from(svg) });
  await save.click();
  await expect(card.getByRole("alert")).toContainText("SVG files are not accepted");
  expect(await savedColour(page)).toBe("blue");

  await card.getByRole("button", { name: "Remove picture" }).click();
  await expect(card.getByRole("img", { name: "Your picture" })).toBeHidden();
  expect(await (await page.request.get("/api/users/me")).json()).toMatchObject({
    profileImg: null,
  });
});

test("a new language applies at once, and lasts", async ({ page }) => {
  await signUp(page);
  await openPage(page, "/account");
  await page.getByLabel("Name (optional)").fill("Not saved yet");
  await page.getByRole("combobox", { name: "Language" }).selectOption("Deutsch");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Konto");
  await expect(page.getByLabel("Name (optional)")).toHaveValue("Not saved yet");
  await page.reload();
  await expect(page.getByRole("combobox", { name: "Sprache" })).toHaveValue("DE");
});

test("a new password needs the current one", async ({ page }) => {
  const id = await signUp(page);
  await openPage(page, "/account");
  const current = page.getByLabel("Current password");
  const change = page.getByRole("button", { name: "Change password" });
  await current.fill("not-the-password");
  await page.getByLabel("New password").fill("another-long-password");
  await change.click();
  await expect(current).toHaveAccessibleDescription("This is not your current password");

  await current.fill(PASSWORD);
  await change.click();
  await expect(page.getByText("Password changed")).toBeVisible();
  const data = { id, password: "another-long-password" };
  await expect(await page.request.post("/api/users/login", { data })).toBeOK();
});

test("a deleted account is signed out, and cannot sign in", async ({ page }) => {
  const id = await signUp(page);
  await openPage(page, "/account");
  await page.getByRole("button", { name: "Delete my account" }).click();
  const dialog = page.getByRole("dialog", { name: `Delete the account ${id}?` });
  await dialog.getByRole("button", { name: "Delete for good" }).click();
  await expect(page).toHaveURL("/");

  await page.getByRole("banner").getByRole("link", { name: "Sign in" }).click();
  await signInByForm(page, id, PASSWORD);
  await expect(page.getByRole("main").getByRole("alert")).toContainText("password is wrong");
});
