import sharp, { type Metadata } from "sharp";
import { MAX_PICTURE_PIXELS } from "@/lib/contract/users";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";

const SIDE_PIXELS = 256;

/** The first bytes of each accepted type, read as Latin-1. No other decoder ever sees an upload. */
const SIGNATURES = [
  /^\xff\xd8\xff/,
  /^\x89PNG\r\n/,
  /^GIF8[79]a/,
  /^RIFF.{4}WEBP/s,
  /^.{4}ftyp(.{4}){0,12}avi[fs]/s,
];

function requireAcceptedType(bytes: Buffer): void {
  if (bytes.length === 0) throw new ApiError(422, "picture.empty");
  const head = bytes.toString("latin1", 0, 1024);
  if (SIGNATURES.some((signature) => signature.test(head))) return;
  throw new ApiError(415, /<svg[\s>]/i.test(head) ? "picture.svg" : "picture.type.unsupported");
}

function damaged(): never {
  throw new ApiError(422, "picture.damaged");
}

/** An upright, square WebP. It is drawn anew, so no metadata or hidden content survives. */
export async function toPortrait(bytes: Buffer): Promise<Buffer> {
  requireAcceptedType(bytes);
  // Reading the header decodes no pixels, so it needs no limit.
  const { width, height }: Metadata = await sharp(bytes, { limitInputPixels: false })
    .metadata()
    .catch(damaged);
  if (width * height > MAX_PICTURE_PIXELS) {
    throw new ApiError(422, "picture.too.many.pixels", {
      values: { width, height, megapixels: MAX_PICTURE_PIXELS / 1e6 },
    });
  }
  // Phones write JPEGs with harmless faults, which the default of failing on warnings refuses.
  return sharp(bytes, { limitInputPixels: MAX_PICTURE_PIXELS, failOn: "error" })
    .autoOrient()
    .resize(SIDE_PIXELS, SIDE_PIXELS, { fit: "cover" })
    .webp({ quality: 85 })
    .toBuffer()
    .catch(damaged);
}
