import { uploadPictureContract } from "@/lib/contract/users";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { setPicture } from "@/lib/server/7-features/accounts/pictures";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(uploadPictureContract, async ({ caller, file }) =>
    created(await setPicture(caller, file.bytes)),
  ),
);
