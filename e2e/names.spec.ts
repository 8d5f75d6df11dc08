import { expect } from "@playwright/test";
import sharp from "sharp";
import { succeeded } from "@/test/player";
import { enrolPupils, makeTeacher } from "@/test/pupils";
import { hostGame } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { post, signInAs } from "./fixtures/users";

test("a teacher takes back a name and a picture, and the open projector follows", async ({
  page,
  context,
}) => {
  test.slow();
  const { client: teacher, game } = await hostGame([]);
  const [zoe, ben] = await enrolPupils(teacher, game.id, ["Zoé Roy", "Ben Hall"]);
  const create = { width: 8, height: 8, channels: 3, background: "red" } as const;
  const bytes = await sharp({ create }).png().toBuffer();
  succeeded(await zoe.upload("/images/users", { name: "me.png", bytes }));
  succeeded(await zoe.patch("/users/me", { fullName: "Ben Hall", headline: "The real one" }));
  await signInAs(page, teacher);
  const projector = await context.newPage();
  await openPage(projector, `/games/${game.id}/projector?game=${game.id}`);
  const board = projector.getByRole("list", { name: "Leaderboard" });
  for (const { id } of [zoe, ben]) await expect(board).toContainText(`Ben Hall ${id}`);

  await openPage(page, `/games/${game.id}/pupils`);
  await expect(page.getByText("On the class list: Zoé Roy")).toBeVisible();
  await page.getByRole("button", { name: `Name and picture of ${zoe.id}` }).click();
  await page.getByRole("button", { name: "Use this name" }).click();
  for (const name of ["Remove the picture", "Lock the name"])
    await page.getByRole("checkbox", { name }).check();
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByRole("img", { name: "Name locked" })).toHaveCount(1);
  await expect(board).toContainText("Zoé Roy");
  await expect(board).not.toContainText(ben.id);
  expect((await zoe.get("/users/me")).body).toMatchObject({
    profileImg: null,
    headline: "The real one",
  });
  await projector.close();

  await page.getByRole("button", { name: "Lock all names", exact: true }).click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: "Lock all names", exact: true })
    .click();
  await expect(page.getByRole("img", { name: "Name locked" })).toHaveCount(2);

  await post(page, "/users/login", { id: ben.id, password: ben.password });
  await openPage(page, "/account");
  await expect(page.getByRole("textbox", { name: "Headline" })).not.toBeEditable();
  await expect(page.getByText("turned off new pictures")).toBeVisible();
});

test("a co-host prints the class's slips, and a host is told why not for the co-host's pupils", async ({
  page,
}) => {
  const { client: teacher, game, join } = await hostGame([]);
  await enrolPupils(teacher, game.id, ["Zoé Roy"]);
  const colleague = await makeTeacher((await join()).client);
  succeeded(await teacher.patch(`/games/${game.id}/members/${colleague.id}`, { role: "CO_HOST" }));
  await enrolPupils(colleague, game.id, ["Ben Hall"]);
  await signInAs(page, teacher);
  await openPage(page, `/games/${game.id}/pupils`);
  await expect(page.getByText(`pupils whose accounts ${colleague.id} made`)).toBeVisible();
  await expect(page.getByText("Co-hosts who are teachers can give")).toBeVisible();

  await signInAs(page, colleague);
  await openPage(page, `/games/${game.id}/pupils`);
  await page.getByRole("button", { name: "New slips for all" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "New slips for all" }).click();
  const slips = page.getByRole("list", { name: "Sign-in slips" });
  await expect(slips.getByRole("heading")).toHaveText(["Ben Hall", "Zoé Roy"]);
});
