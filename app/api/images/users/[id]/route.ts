import { deletePictureContract, getPictureContract } from "@/lib/contract/users";
import { Bytes } from "@/lib/server/1-runtime/answers/reply";
import { deletePicture, getPicture } from "@/lib/server/7-features/accounts/pictures";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    getPictureContract,
    async ({ caller, params }) =>
      new Bytes("image/webp", (await getPicture(caller, params.id)).webp),
  ),
  route(deletePictureContract, ({ caller, params }) => deletePicture(caller, params.id)),
);
