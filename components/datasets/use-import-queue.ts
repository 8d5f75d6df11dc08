import { useQueryClient } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { isRefusal } from "@/lib/client/api";
import { invalidateDatasets } from "@/lib/client/dataset-queries";
import { uploadFile } from "@/lib/client/upload";
import { useErrorText } from "@/lib/client/use-error-text";
import { useSizeFault } from "@/lib/client/use-size-fault";
import { importFileContract, previewFileContract } from "@/lib/contract/datasets";
import {
  faultsOf,
  proposedFields,
  type DateOrder,
  type ImportFields,
  type QueuedFile,
} from "./queued-file";

export interface ImportQueue {
  files: QueuedFile[];
  add: (files: File[]) => void;
  read: (queued: QueuedFile, dateOrder?: DateOrder) => void;
  edit: (queued: QueuedFile, fields: Partial<ImportFields>) => void;
  store: (queued: QueuedFile) => void;
  dismiss: (queued: QueuedFile) => void;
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
  const inTurn = ({ key }: QueuedFile, step: () => Promise<void>): void => {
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

  const read: ImportQueue["read"] = (queued, dateOrder) => {
    const error = sizeFault(queued.file);
    update(queued, { stage: error ? "unread" : "reading", progress: 0, dateOrder, error });
    if (error) return;
    inTurn(queued, () =>
      uploadFile(previewFileContract, uploadOf(queued, { dateOrder })).then(
        (preview) => update(queued, { stage: "ready", preview, fields: proposedFields(preview) }),
        (failure: unknown) => {
          const isAmbiguous =
            isRefusal(failure, 422) && failure.info.i18nKey === "error.api.import.ambiguous";
          update(
            queued,
            isAmbiguous ? { stage: "ambiguous" } : { stage: "unread", error: errorText(failure) },
          );
        },
      ),
    );
  };

  const store: ImportQueue["store"] = (queued) => {
    if (faultsOf(queued).length > 0) return update(queued, { isChecked: true });
    update(queued, { stage: "importing", progress: 0, error: undefined });
    const fields = { ...queued.fields, dateOrder: queued.dateOrder };
    inTurn(queued, () =>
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
