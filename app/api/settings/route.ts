import {
  getInstallSettingsContract,
  replaceInstallSettingsContract,
} from "@/lib/contract/install-settings";
import {
  readInstallSettings,
  replaceInstallSettings,
} from "@/lib/server/accounts/install-settings";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getInstallSettingsContract, readInstallSettings),
  route(
    replaceInstallSettingsContract,
    ({ caller, body }) => replaceInstallSettings(caller, body),
    readInstallSettings,
  ),
);
