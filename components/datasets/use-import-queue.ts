import { useQueryClient } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { isRefusal } from "@/lib/client/api/api";
import { uploadFile } from "@/lib/client/api/upload";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { invalidateDatasets } from "@/lib/client/datasets/dataset-queries";
import { useSizeFault } from "@/lib/client/forms/use-size-fault";
import {
  previewFileLayoutContract,
  importFileContract,
  previewFileContract,
} from "@/lib/contract/datasets";
import { findOverlaps } from "./overlaps";
import {
  faultsOf,
  fieldsOf,
  newTickerOf,
  type Choices,
  type ImportFields,
  type QueuedFile,
} from "./queued-file";

export interface ImportQueue {
  files: QueuedFile[];
  add: (files: File[]) => void;
  /** With `choices` added to the earlier ones; without any, afresh. */
  read: (queued: QueuedFile, choices?: Choices) => void;
  edit: (queued: QueuedFile, fields: Partial<ImportFields>) => void;
  /** Asks for the name, currency and kind that go with a ticker that was typed. */
  propose: (queued: QueuedFile) => void;
  /** Leaves a file waiting while another has days of the same ticker. */
  store: (queued: QueuedFile) => void;
  /** Stores a file after the waiting ones that it overlaps, so that its prices stay. */
  storeOver: (queued: QueuedFile) => void;
  dismiss: (queued: QueuedFile) => void;
}

export interface QueuedRowProps {
  queued: QueuedFile;
  queue: ImportQueue;
}

function questionOf(failure: unknown): QueuedFile["question"] {
  if (!isRefusal(failure, 422)) return undefined;
  return (["dateOrder", "decimalMark", "columns"] as const).find((choice) =>
    failure.fields.some(({ field }) => field === choice),
  );
}

/** Previews files and imports them, one request at a time, so that many do not flood the server. */
export function useImportQueue(datasetId: string): ImportQueue {
  const client = useQueryClient();
  const errorText = useErrorText();
  const sizeFault = useSizeFault(importFileContract);
  const [files, setFiles] = useState<QueuedFile[]>([]);
  const lastKey = useRef(0);
  const lastTurn = useRef(Promise.resolve());
  // A step runs long after the render that asked for it.
  const latest = useRef(files);

  const change = (changed: (all: QueuedFile[]) => QueuedFile[]): void =>
    setFiles((latest.current = changed(latest.current)));
  const current = (queued: QueuedFile): QueuedFile =>
    latest.current.find(({ key }) => key === queued.key) ?? queued;
  const update = ({ key }: QueuedFile, changes: Partial<QueuedFile>): void =>
    change((all) => all.map((one) => (one.key === key ? { ...one, ...changes } : one)));
  const enqueue = ({ key }: QueuedFile, step: () => Promise<void>): void => {
    lastTurn.current = lastTurn.current.then(() =>
      latest.current.some((one) => one.key === key) ? step() : undefined,
    );
  };
  const uploadOf = (queued: QueuedFile, fields: Record<string, string | undefined>) => ({
    params: { id: datasetId },
    file: queued.file,
    fields,
    onProgress: (progress: number) => update(queued, { progress }),
  });

  const preview = async (queued: QueuedFile, choices: Choices): Promise<Partial<QueuedFile>> => {
    try {
      const read = await uploadFile(previewFileContract, uploadOf(queued, choices));
      return { stage: "ready", preview: read, layout: read.layout };
    } catch (failure) {
      const question = questionOf(failure);
      // The refusal says enough if the first rows cannot be shown either.
      const layout =
        queued.layout ??
        (isRefusal(failure, 422)
          ? await uploadFile(previewFileLayoutContract, uploadOf(queued, {})).catch(() => undefined)
          : undefined);
      const error = isRefusal(failure, 422) ? failure.error : errorText(failure);
      return { stage: "unread", preview: undefined, question, layout, error };
    }
  };

  const followTicker = async (queued: QueuedFile): Promise<void> => {
    const { choices } = current(queued);
    const ticker = newTickerOf(current(queued));
    if (!ticker) return;
    const upload = { ...uploadOf(queued, { ...choices, ticker }), onProgress: undefined };
    update(queued, { preview: await uploadFile(previewFileContract, upload) });
  };

  // A failure shows when the import asks again.
  const propose: ImportQueue["propose"] = (queued) =>
    enqueue(queued, () => followTicker(queued).catch(() => undefined));

  const read: ImportQueue["read"] = (queued, newChoices) => {
    const error = sizeFault(queued.file);
    const choices = newChoices ? { ...queued.choices, ...newChoices } : {};
    const stage = error ? "unread" : "reading";
    update(queued, { stage, progress: 0, choices, question: undefined, error });
    if (error) return;
    enqueue(queued, async () => {
      const outcome = await preview(queued, choices);
      if (current(queued).choices === choices) update(queued, outcome);
    });
    propose(queued);
  };

  const upload = async (queued: QueuedFile): Promise<Partial<QueuedFile>> => {
    await followTicker(queued);
    const now = current(queued);
    if (faultsOf(now).length > 0) return { stage: "ready", isChecked: true };
    const fields = { ...fieldsOf(now), ...now.choices };
    const result = await uploadFile(importFileContract, uploadOf(queued, fields));
    void invalidateDatasets(client);
    return { stage: "imported", result };
  };

  const errorsOf = (failure: unknown): Pick<QueuedFile, "error" | "currencyError"> => {
    const fields = isRefusal(failure, 400) ? failure.fields : [];
    const currencyError = fields.find(({ field }) => field === "currency")?.message;
    return currencyError ? { currencyError } : { error: errorText(failure) };
  };

  const send = (queued: QueuedFile): void => {
    if (faultsOf(queued).length > 0 && !newTickerOf(queued)) {
      return update(queued, { isChecked: true });
    }
    update(queued, { stage: "importing", progress: 0, error: undefined, currencyError: undefined });
    enqueue(queued, () =>
      upload(queued).then(
        (outcome) => update(queued, outcome),
        (failure: unknown) => update(queued, { stage: "ready", ...errorsOf(failure) }),
      ),
    );
  };

  return {
    files,
    read,
    propose,
    store: (queued) => {
      if (findOverlaps(queued, latest.current).length === 0) send(queued);
      else update(queued, { isChecked: true });
    },
    storeOver: (queued) => {
      const others = findOverlaps(queued, latest.current).map(({ other }) => other);
      for (const one of [...others.filter(({ stage }) => stage === "ready"), queued]) send(one);
    },
    add: (chosen) => {
      const added = chosen.map((file): QueuedFile => {
        return {
          key: ++lastKey.current,
          file,
          stage: "reading",
          progress: 0,
          typed: {},
          choices: {},
        };
      });
      change((all) => [...all, ...added]);
      for (const queued of added) read(queued);
    },
    edit: (queued, fields) =>
      update(queued, { typed: { ...queued.typed, ...fields }, currencyError: undefined }),
    dismiss: ({ key }) => change((all) => all.filter((one) => one.key !== key)),
  };
}
