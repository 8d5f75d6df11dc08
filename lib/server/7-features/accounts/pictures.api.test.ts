import sharp from "sharp";
import { beforeAll, describe, expect, test } from "vitest";
import { admin, signUp, visitor } from "@/test/player";

const canvas = (width, height, background = "red") =>
  sharp({ create: { width, height, channels: 3, background } });
const upload = (client, bytes, name = "me.jpg") => client.upload("/images/users", { name, bytes });
const pictureOf = async (client) => (await client.get("/users/me")).body.profileImg;

test.each(["jpeg", "png", "webp", "gif", "avif"])(
  "a %s is accepted whatever its name, and resized",
  async (format) => {
    const player = await signUp();
    const made = await upload(
      player,
      await canvas(600, 400).toFormat(format).toBuffer(),
      "notes.txt",
    );
    expect([made.status, made.headers.get("location")]).toEqual([201, await pictureOf(player)]);
    const { bytes, headers } = await player.get(made.headers.get("location"));
    expect(headers.get("content-type")).toBe("image/webp");
    expect(await sharp(bytes).metadata()).toMatchObject({
      format: "webp",
      width: 256,
      height: 256,
    });
  },
);

test("a photo is turned upright and loses its metadata", async () => {
  const player = await signUp();
  // Stored with blue on the left; orientation 6 turns the left side to the top.
  const blue = await canvas(200, 400, "blue").png().toBuffer();
  const photo = await canvas(400, 400)
    .composite([{ input: blue, left: 0, top: 0 }])
    .withExif({ IFD0: { Copyright: "home address" } })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
  expect(photo.includes("home address")).toBe(true);
  await upload(player, photo);
  const { bytes } = await player.get(await pictureOf(player));
  expect((await sharp(bytes).metadata()).exif).toBeUndefined();
  const [red, , blueTopRight] = await sharp(bytes)
    .extract({ left: 240, top: 10, width: 1, height: 1 })
    .raw()
    .toBuffer();
  expect(blueTopRight - red).toBeGreaterThan(200);
});

describe("a refusal names its cause and leaves the old picture", () => {
  let player, before;
  beforeAll(async () => {
    player = await signUp();
    await upload(player, await canvas(10, 10).png().toBuffer());
    before = await pictureOf(player);
  });
  const noise = { type: "gaussian", mean: 128, sigma: 50 };
  const noisy = () =>
    sharp({ create: { width: 300, height: 300, channels: 3, background: "red", noise } });

  test.each([
    [
      "picture.svg",
      () => '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    ],
    ["picture.type.unsupported", () => "<html>not a picture</html>"],
    ["picture.type.unsupported", () => canvas(9, 9).tiff().toBuffer()],
    ["picture.empty", () => ""],
    ["picture.damaged", async () => (await noisy().png().toBuffer()).subarray(0, 9_000)],
    ["picture.damaged", async () => (await noisy().jpeg().toBuffer()).subarray(0, 9_000)],
    ["picture.too.many.pixels", () => canvas(10_000, 5_001).png().toBuffer()],
    ["generic.file.too.large", () => Buffer.alloc(10 * 2 ** 20 + 1)],
    ["generic.file.too.large", () => Buffer.alloc(12 * 2 ** 20)],
  ])("%s", async (key, bytes) => {
    expect((await upload(player, await bytes())).body.i18nKey).toBe(`error.api.${key}`);
    expect(await pictureOf(player)).toBe(before);
  });
});

test("a new picture erases the old; members see it, and its owner or an admin removes it", async () => {
  const [owner, other] = [await signUp(), await signUp()];
  const png = await canvas(10, 10).png().toBuffer();
  const old = (await upload(owner, png)).headers.get("location");
  const path = (await upload(owner, png)).headers.get("location");
  const statuses = [
    await owner.get(old),
    await other.get(path),
    await visitor().get(path),
    await other.delete(path),
  ];
  expect(statuses.map(({ status }) => status)).toEqual([404, 200, 401, 403]);
  expect((await (await admin()).delete(path)).status).toBe(204);
  expect(await pictureOf(owner)).toBeNull();
});
