import {
  getInstallSettingsContract,
  replaceInstallSettingsContract,
} from "@/lib/contract/install-settings";
import {
  readInstallSettings,
  replaceInstallSettings,
} from "@/lib/server/7-features/accounts/install-settings";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getInstallSettingsContract, readInstallSettings),
  route(
    replaceInstallSettingsContract,
    ({ caller, body }) => replaceInstallSettings(caller, body),
    readInstallSettings,
  ),
);
