import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { checkBackupFile } from "@/bin/backup/backup-file";
import { ADMIN, ADMIN_ENV } from "@/test/admin-account";
import { startInstall } from "@/test/start-install";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";

let install;
test.afterEach(() => install?.stop());

test("an admin sees the last backup's age and why one failed, and downloads one", async ({
  page,
}) => {
  install = await startInstall({ env: ADMIN_ENV });
  await page.request.post(`${install.url}/api/users/login`, { data: ADMIN });
  await page.clock.install({ time: Date.now() + 3 * 3_600_000 });
  await openPage(page, `${install.url}/admin?tab=backups`);
  await expect(page.getByRole("region", { name: "Daily backups" })).toContainText("3 hours ago");

  const folder = path.join(install.dataDir, "backups");
  const backUp = page.getByRole("button", { name: "Back up now" });
  await expect(backUp).toBeVisible();
  rmSync(folder, { recursive: true });
  writeFileSync(folder, "");
  await backUp.click();
  const failure = page.getByRole("alert").filter({ hasText: "The last backup failed" });
  await expect(failure).toContainText("file already exists");
  await expect(page.getByText("None yet")).toBeVisible();
  await page.getByRole("radio", { name: "Users" }).click();
  await expect(failure).toBeVisible();

  rmSync(folder);
  await page.getByRole("radio", { name: "Backups" }).click();
  await backUp.click();
  await expect(failure).toBeHidden();
  const saved = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download the backup of" }).click();
  expect((await saved).suggestedFilename()).toMatch(/^paper-street-manual-.*\.backup$/);
  await checkBackupFile(await (await saved).path());
  await page.getByRole("radio", { name: "Audit log" }).click();
  await expect(page.getByText(`${ADMIN.id} downloaded a backup`)).toBeVisible();
});
