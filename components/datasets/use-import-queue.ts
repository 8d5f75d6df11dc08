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
import {
  faultsOf,
  keptFields,
  proposedFields,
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
  store: (queued: QueuedFile) => void;
  dismiss: (queued: QueuedFile) => void;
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
  const dismissed = useRef(new Set<number>());

  const update = ({ key }: QueuedFile, changes: Partial<QueuedFile>): void =>
    setFiles((all) => all.map((one) => (one.key === key ? { ...one, ...changes } : one)));
  const enqueue = ({ key }: QueuedFile, step: () => Promise<void>): void => {
    lastTurn.current = lastTurn.current.then(() =>
      dismissed.current.has(key) ? undefined : step(),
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
      const fields = keptFields(queued, read);
      return { stage: "ready", preview: read, layout: read.layout, fields };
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

  const read: ImportQueue["read"] = (queued, newChoices) => {
    const error = sizeFault(queued.file);
    const choices = newChoices ? { ...queued.choices, ...newChoices } : {};
    const stage = error ? "unread" : "reading";
    update(queued, { stage, progress: 0, choices, question: undefined, error });
    if (!error) enqueue(queued, async () => update(queued, await preview(queued, choices)));
  };

  const store: ImportQueue["store"] = (queued) => {
    if (faultsOf(queued).length > 0) return update(queued, { isChecked: true });
    update(queued, { stage: "importing", progress: 0, error: undefined });
    const fields = { ...queued.fields, ...queued.choices };
    enqueue(queued, () =>
      uploadFile(importFileContract, uploadOf(queued, fields)).then(
        (result) => {
          update(queued, { stage: "imported", result });
          void invalidateDatasets(client);
        },
        (failure: unknown) => update(queued, { stage: "ready", error: errorText(failure) }),
      ),
    );
  };

  return {
    files,
    read,
    store,
    add: (chosen) => {
      const added = chosen.map((file): QueuedFile => {
        return {
          key: ++lastKey.current,
          file,
          stage: "reading",
          progress: 0,
          fields: proposedFields(),
          choices: {},
        };
      });
      setFiles((all) => [...all, ...added]);
      for (const queued of added) read(queued);
    },
    edit: (queued, fields) => update(queued, { fields: { ...queued.fields, ...fields } }),
    dismiss: ({ key }) => {
      dismissed.current.add(key);
      setFiles((all) => all.filter((one) => one.key !== key));
    },
  };
}
