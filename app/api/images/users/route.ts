import { uploadPictureContract } from "@/lib/contract/users";
import { setPicture } from "@/lib/server/accounts/pictures";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(uploadPictureContract, async ({ caller, file }) =>
    created(await setPicture(caller, file.bytes)),
  ),
);
