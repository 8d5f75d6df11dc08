import { createHash, randomBytes } from "node:crypto";
import { createReadStream } from "node:fs";
import { open, rm, stat, type FileHandle } from "node:fs/promises";
import path from "node:path";
import { pipeline as connect } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { CommandError } from "../process/command-error";
import { renameWhenFree } from "../process/rename";
import { onShutdown } from "../process/shutdown";
import { CHECKSUM, FORMAT_VERSION, SIGNATURE } from "./format";

const FIRST_LINE = Buffer.from(`${SIGNATURE}${FORMAT_VERSION}\n`);
/** The higher levels take twice the time to save a tenth. */
const GZIP_LEVEL = 3;
const CHUNK_BYTES = 256 * 1024;

async function fill(handle: FileHandle, content: AsyncIterable<Buffer | string>): Promise<void> {
  const hash = createHash(CHECKSUM.algorithm);
  const append = (bytes: Buffer): Promise<void> => {
    hash.update(bytes);
    return handle.appendFile(bytes);
  };
  await append(FIRST_LINE);
  const gzip = createGzip({ level: GZIP_LEVEL, chunkSize: CHUNK_BYTES });
  await pipeline(content, gzip, async (chunks: AsyncIterable<Buffer>) => {
    for await (const chunk of chunks) await append(chunk);
  });
  await handle.appendFile(hash.digest());
  await handle.sync();
}

/** Makes a new name outlast a power cut. Windows and some network drives cannot. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === "win32") return;
  const handle = await open(folder).catch(() => null);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** The name that a draft was to get. Empty for what is no draft. */
export function fileOfDraft(name: string): string {
  return /^(.+)\.[\da-f]+\.partial$/.exec(name)?.[1] ?? "";
}

/** The file gets its name only once it is whole and on the disk. */
export async function writeBackupFile(
  file: string,
  content: AsyncIterable<Buffer | string>,
): Promise<void> {
  const draft = `${file}.${randomBytes(4).toString("hex")}.partial`;
  const handle = await open(draft, "wx", 0o600);
  const discard = (): Promise<void> => rm(draft, { force: true });
  onShutdown(discard);
  try {
    await fill(handle, content).finally(() => handle.close());
    await renameWhenFree(draft, file);
    await syncFolder(path.dirname(file));
  } finally {
    await discard();
  }
}

async function readPart(file: string, position: number, length: number): Promise<Buffer> {
  const handle = await open(file);
  const { buffer, bytesRead } = await handle
    .read(Buffer.alloc(length), 0, length, position)
    .finally(() => handle.close());
  return buffer.subarray(0, bytesRead);
}

/** Holds the file open only within a read, so a receiver that stalls or leaves keeps nothing locked. */
export async function* readWholeFile(file: string, bytes: number): AsyncGenerator<Buffer> {
  for (let position = 0; position < bytes;) {
    const chunk = await readPart(file, position, CHUNK_BYTES);
    if (chunk.length === 0) throw new Error(`${file} is cut short`);
    position += chunk.length;
    yield chunk;
  }
}

async function checkFirstLine(file: string): Promise<void> {
  const start = (await stat(file)).isFile() ? (await readPart(file, 0, 40)).toString("latin1") : "";
  if (!start.startsWith(SIGNATURE)) throw new CommandError(`${file} is no Paper Street backup.`);
  const version = parseInt(start.slice(SIGNATURE.length));
  if (version > FORMAT_VERSION) {
    throw new CommandError(
      `${file} is of a newer Paper Street than this one (it has format ${version}); upgrade first.`,
    );
  }
}

/** Throws unless the file is a whole backup, in a format that this version reads. */
export async function checkBackupFile(file: string): Promise<void> {
  await checkFirstLine(file);
  const checksumAt = (await stat(file)).size - CHECKSUM.bytes;
  if (checksumAt > FIRST_LINE.length) {
    const hash = createHash(CHECKSUM.algorithm);
    const chunks = createReadStream(file, { end: checksumAt - 1, highWaterMark: CHUNK_BYTES });
    for await (const chunk of chunks) hash.update(chunk as Buffer);
    if (hash.digest().equals(await readPart(file, checksumAt, CHECKSUM.bytes))) return;
  }
  throw new CommandError(`${file} is damaged or cut short; use another copy or an older backup.`);
}

/** The content of a checked file. `onProgress` is told the share that has been read, from 0 to 1. */
export async function* readBackupFile(
  file: string,
  onProgress?: (share: number) => void,
): AsyncGenerator<Buffer> {
  const { size } = await stat(file);
  const packed = createReadStream(file, {
    start: FIRST_LINE.length,
    end: size - CHECKSUM.bytes - 1,
  });
  // A failure of either stream comes out of the loop.
  const chunks = connect(packed, createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined);
  for await (const chunk of chunks) {
    onProgress?.(packed.bytesRead / size);
    yield chunk as Buffer;
  }
}
