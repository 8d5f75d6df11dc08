import { expect, test } from "vitest";
import { ApiRefusal, ApiUnreachable } from "@/lib/api-client/errors";
import { obstacleTo, sendDraft } from "./answer-drafts";

function slotWith(text) {
  let draft: object | undefined = { text, choice: null, revision: 0 };
  const slot = { read: () => draft, write: (changed) => void (draft = changed) };
  return { ...slot, type: (typed) => slot.write({ ...draft, text: typed }) };
}

/** Saves as the API does: a repeat is no conflict, and an old revision is one. */
function server() {
  const work = { text: "", choice: null, revision: 0, final: null };
  const put = ({ text, revision }) => {
    if (text === work.text) return Promise.resolve({ ...work });
    if (revision !== work.revision) return Promise.reject(new ApiRefusal({ status: 409 }));
    return Promise.resolve({ ...Object.assign(work, { text, revision: revision + 1 }) });
  };
  return { work, put };
}

test("what is typed during a save is kept, and saved by the next", async () => {
  const [slot, { work, put }] = [slotWith("Risk"), server()];
  const saving = sendDraft(slot, put);
  slot.type("Risk and return");
  await saving;
  expect(slot.read()).toMatchObject({ text: "Risk and return", revision: 1 });
  await sendDraft(slot, put);
  expect([work.text, slot.read()]).toEqual(["Risk and return", undefined]);
});

test("a lost reply is not taken for a change on another device", async () => {
  const [slot, { work, put }] = [slotWith("Risk"), server()];
  const loseReply = (body) => put(body).then(() => Promise.reject(new ApiUnreachable(null)));
  await expect(sendDraft(slot, loseReply)).rejects.toThrow(ApiUnreachable);
  slot.type("Risk and return");
  expect(obstacleTo(slot.read(), work)).toBeNull();
  await sendDraft(slot, put);
  await sendDraft(slot, put);
  expect([work.text, slot.read()]).toEqual(["Risk and return", undefined]);
});

test("a draft that another device overtook is kept, and waits for its pupil", async () => {
  const [slot, { work, put }] = [slotWith("Mine"), server()];
  await put({ text: "From the phone", revision: 0 });
  await expect(sendDraft(slot, put)).rejects.toThrow(ApiRefusal);
  expect(slot.read()).toMatchObject({ text: "Mine" });
  expect(obstacleTo(slot.read(), work)).toBe("changed");
  expect(obstacleTo(slot.read(), { ...work, final: "MARKED" })).toBe("final");
});
