import { deletePictureContract, getPictureContract } from "@/lib/contract/users";
import { deletePicture, getPicture } from "@/lib/server/accounts/pictures";
import { methods } from "@/lib/server/http/methods";
import { Bytes } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    getPictureContract,
    async ({ caller, params }) =>
      new Bytes("image/webp", (await getPicture(caller, params.id)).webp),
  ),
  route(deletePictureContract, ({ caller, params }) => deletePicture(caller, params.id)),
);
