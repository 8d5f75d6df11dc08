import { expect, type Page } from "@playwright/test";
import { encode } from "uqr";
import { enrolPupils } from "@/test/pupils";
import { hostGame } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signInAs, signInAsAdmin } from "./fixtures/users";

const WIFI = { url: "http://wifi.test:3000", card: "Wi-Fi", kind: "LAN" };
const VPN = { url: "http://vpn.test:3000", card: "tun0", kind: "VPN" };

const qrOf = (page: Page) => page.getByRole("img", { name: "QR code to join" });

async function expectQrOf(page: Page, text: string) {
  const dark = encode(text, { ecc: "M", border: 4 }).data.flatMap((row, y) =>
    row.flatMap((isDark, x) => (isDark ? `${x} ${y}` : [])),
  );
  const drawn = async () => (await qrOf(page).locator("path").getAttribute("d")).match(/\d+ \d+/g);
  await expect.poll(drawn).toEqual(dark);
}

async function hostClass(page: Page) {
  const { client, game } = await hostGame([]);
  const [pupil] = await enrolPupils(client, game.id, ["Ana Silva"]);
  await signInAs(page, client);
  return { client, game, pupil, path: `/games/${game.id}` };
}

/** Answers the address on a new slip. */
async function openSlip(page: Page, path: string) {
  await openPage(page, `${path}/pupils`);
  await page.getByRole("button", { name: "New password for" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "New password" }).click();
  return page.getByRole("list", { name: "Sign-in slips" }).getByRole("definition").first();
}

test("a server on loopback says so, and its slips carry no address until one is typed", async ({
  page,
}) => {
  const { path } = await hostClass(page);
  for (const shown of [path, `${path}/projector`]) {
    await openPage(page, shown);
    await expect(page.getByText("npm run classroom")).toBeVisible();
    await expect(qrOf(page)).toBeHidden();
  }
  const onSlip = await openSlip(page, path);
  await expect(page.getByText("the slips have a blank line")).toBeVisible();
  await expect(onSlip).toHaveText("");
  await page.locator("summary").click();
  const field = page.getByLabel("Or type another address");
  await field.fill("localhost:3000");
  await field.press("Enter");
  await expect(field).toHaveAccessibleDescription(/leads every device to itself/);
  await expect(onSlip).toHaveText("");
  await field.fill("room-12.test:8080");
  await field.press("Enter");
  await expect(onSlip).toHaveText("http://room-12.test:8080");
});

test("opened on loopback, every page hands out the network's address and follows its changes", async ({
  page,
  browser,
}) => {
  const { client, game, pupil, path } = await hostClass(page);
  const joinPath = `/join/${game.joinCode}`;
  // A test cannot change the machine's network cards.
  let network = [WIFI, VPN];
  await page.route("**/api/addresses", (route) =>
    route.fulfill({ json: { publicUrl: null, listensOn: "NETWORK", network, links: [] } }),
  );
  await openPage(page, `${path}?game=${game.id}`);
  const link = page.getByLabel("Link to join");
  await expect(link).toHaveValue(WIFI.url + joinPath);
  await expectQrOf(page, WIFI.url + joinPath);
  await expect(page.getByText("Nobody is connected yet")).toBeVisible();
  await page.getByText("Nobody can connect?").click();
  await expect(page.getByLabel("Message for your")).toHaveValue(/port 3000 on wifi\.test/);

  const device = await browser.newPage();
  await signInAs(device, pupil);
  await openPage(device, `/portfolio?game=${game.id}`);
  await expect(page.getByText("1 of 1 connected now")).toBeVisible();
  await device.close();

  const moved = { ...WIFI, url: "http://moved.test:3000" };
  network = [moved, VPN];
  const warning = page.getByText(`has changed from ${WIFI.url} to ${moved.url}`);
  await expect(warning).toBeVisible();
  await expect(link).toHaveValue(moved.url + joinPath);
  await page.getByRole("button", { name: "Got it" }).click();
  await expect(warning).toBeHidden();

  await page.getByText("Address for other devices").click();
  await page.getByLabel("Address to use").selectOption("vpn.test:3000 · tun0 (VPN)");
  await openPage(page, `${path}/projector`);
  await expect(page.getByText("vpn.test:3000/games")).toBeVisible();
  await expectQrOf(page, VPN.url + joinPath);
  await expect(await openSlip(page, path)).toHaveText(VPN.url);

  page.on("dialog", (leaving) => void leaving.accept());
  await signInAsAdmin(page);
  await openPage(page, `/admin?tab=users&q=${client.id}`);
  await page.getByRole("button", { name: `Manage ${client.id}` }).click();
  await page.getByRole("menuitem", { name: "Password reset link" }).click();
  await page.getByRole("button", { name: "Create the link" }).click();
  await expect(page.getByLabel("One-time link")).toHaveValue(
    /^http:\/\/vpn\.test:3000\/reset-password#./,
  );
});
