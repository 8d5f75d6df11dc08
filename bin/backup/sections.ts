import { SECTION_END } from "./format";

const BOUNDARY = Buffer.from(`\n${SECTION_END}`);

export interface Sections {
  /** The bytes of the next section, which must be read to its end. */
  next: () => AsyncGenerator<Buffer>;
  /** Throws if anything is left. */
  end: () => Promise<void>;
}

/** Cuts a stream into sections, and holds no more than one of its chunks. */
export function sectionsOf(chunks: AsyncIterable<Buffer>): Sections {
  const source = chunks[Symbol.asyncIterator]();
  // Its first byte has been handed on already, and is kept to tell where a line begins.
  let held = Buffer.from("\n");

  async function readMore(): Promise<boolean> {
    const chunk = await source.next();
    if (!chunk.done) held = Buffer.concat([held, chunk.value]);
    return !chunk.done;
  }

  function take(length: number, skipped = 0): Buffer {
    const taken = held.subarray(1, 1 + length);
    held = held.subarray(length + skipped);
    return taken;
  }

  return {
    async *next() {
      while (!held.includes(BOUNDARY)) {
        if (held.length > BOUNDARY.length) yield take(held.length - BOUNDARY.length);
        if (!(await readMore())) throw new Error("it ends too early");
      }
      const last = take(held.indexOf(BOUNDARY), SECTION_END.length);
      if (last.length > 0) yield last;
    },
    async end() {
      if (held.length > 1 || (await readMore())) throw new Error("it goes on after its last table");
    },
  };
}
