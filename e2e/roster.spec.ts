import { expect, type Page } from "@playwright/test";
import { enrolPupils, makeTeacher } from "@/test/pupils";
import { hostGame } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { post, signInAs } from "./fixtures/users";

async function visitEveryScreen(page: Page): Promise<void> {
  for (const path of ["/", "/markets", "/stocks/AAPL", "/portfolio", "/games", "/account"]) {
    await openPage(page, path);
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
    await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);
  }
}

test("a pasted roster gives slips, and a pupil can use every screen", async ({ page }) => {
  test.slow();
  const faults: string[] = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  const { client: teacher, game } = await hostGame([]);
  await signInAs(page, teacher);
  await openPage(page, `/games/${game.id}/pupils`);
  await expect(page.getByText("ask an admin")).toBeVisible();

  await makeTeacher(teacher);
  await page.reload();
  await page.getByRole("textbox", { name: "Names" }).fill("Roy, Zoé\nHall, Ben\nHall, Ben");
  await page.getByRole("button", { name: "Preview" }).click();
  await page.getByRole("button", { name: "Add 2 pupils" }).click();
  const slips = page.getByRole("list", { name: "Sign-in slips" }).getByRole("listitem");
  await expect(slips.getByRole("heading")).toHaveText(["Zoé Roy", "Ben Hall"]);
  const [, id, password] = await slips.first().getByRole("definition").allTextContents();
  await page.getByRole("button", { name: "Done" }).click();
  await page.getByRole("button", { name: "Close without printing" }).click();
  await expect(page.getByRole("table", { name: "Accounts" })).toContainText(id);
  await page.getByRole("radio", { name: "All of mine" }).click();
  await expect(page).toHaveURL(/scope=all/);
  await page.reload();
  await expect(page.getByRole("radio", { name: "All of mine" })).toBeChecked();

  await post(page, "/users/login", { id, password });
  await visitEveryScreen(page);
  await expect(page.getByRole("region", { name: "Current game" })).toContainText("Lesson");

  await teacher.delete(`/games/${game.id}`);
  await visitEveryScreen(page);
  await openPage(page, "/");
  await expect(page.getByText("without playing in it")).toBeVisible();
  expect(faults).toEqual([]);
});

test("a teacher corrects a list's header, its columns and a name", async ({ page }) => {
  const { client: teacher, game } = await hostGame([]);
  await signInAs(page, await makeTeacher(teacher));
  await openPage(page, `/games/${game.id}/pupils`);
  const list = "Nr;Achternaam;Voornaam;Klas\n101;Eik;Anna;Havo\n102;Olm;Brm;Vwo";
  const file = { name: "klas.csv", mimeType: "text/csv", buffer: Buffer.from(list) };
  await page.getByLabel("Choose a file").setInputFiles(file);
  await expect(page.getByRole("group", { name: "The list as it was read" }).last()).toContainText(
    "Achternaam",
  );

  await expect(page.getByText("The list has no header")).toBeVisible();
  await page.getByLabel("Header row").selectOption("1");
  for (const [at, label] of ["Not used", "Last name", "First name", "Section"].entries())
    await page.getByLabel(`Column ${at + 1}`).selectOption({ label });
  const rows = page.getByRole("list", { name: "Check the list" }).getByRole("listitem");
  await expect(rows).toHaveText([/^Anna Eik.*Havo/, /^Brm Olm.*Vwo/]);

  await page.getByRole("button", { name: "Change the name Anna Eik" }).press("Enter");
  await page.keyboard.type("never mind");
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Change the name Brm Olm" }).press("Enter");
  await page.getByRole("textbox", { name: "Name" }).fill("Bram Olm");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("button", { name: "Change the name Bram Olm" })).toBeFocused();
  await expect(rows.last()).toContainText("bram-olm");

  await page.getByRole("button", { name: "Add 2 pupils" }).click();
  const slips = page.getByRole("list", { name: "Sign-in slips" });
  await expect(slips.getByRole("heading")).toHaveText(["Anna Eik", "Bram Olm"]);
  expect((await teacher.get(`/pupils?game=${game.id}`)).body.content).toMatchObject([
    { fullName: "Anna Eik", section: "Havo" },
    { fullName: "Bram Olm", section: "Vwo" },
  ]);
});

test("the preview asks about a line of two names, and says whose an account is", async ({
  page,
}) => {
  const { client: teacher, game } = await hostGame([]);
  const [, rio] = await enrolPupils(teacher, game.id, ["Ida Fern", "Rio Paz"]);
  const second = { name: "Second", feed: "SIMULATED", currency: "EUR", startingCash: "500" };
  const { id } = (await teacher.post("/games", second)).body;
  await signInAs(page, teacher);
  await openPage(page, `/games/${id}/pupils`);
  await page.getByRole("textbox", { name: "Names" }).fill("Ida Fern, Paz Rio");
  await page.getByRole("button", { name: "Preview" }).click();
  await expect(page.getByRole("button", { name: "Add 0 pupils" })).toBeDisabled();
  await page.getByRole("radio", { name: "Several pupils" }).click();

  const rows = page.getByRole("list", { name: "Check the list" }).getByRole("listitem");
  await expect(rows).toContainText([
    "Account of Ida Fern, who plays in Lesson.",
    "May be Rio Paz, who plays in Lesson.",
  ]);
  await page.getByRole("button", { name: "This is somebody else" }).click();
  await page.getByRole("button", { name: `Use the account ${rio.id}` }).click();
  await page.getByRole("button", { name: "Add 2 pupils" }).click();
  const slips = page.getByRole("list", { name: "Sign-in slips" });
  await expect(slips.getByRole("heading")).toHaveText(["Ida Fern"]);
  expect((await rio.get(`/games/${id}`)).status).toBe(200);
});
