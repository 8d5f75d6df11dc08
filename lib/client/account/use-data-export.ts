import { useMutation, type UseMutationResult } from "@tanstack/react-query";
import { exportFileName, exportUserContract } from "@/lib/contract/users";
import { api } from "../api/api";
import { useErrorText } from "../api/use-error-text";
import { saveFile } from "../browser/save-file";
import { toast } from "../browser/toast";

/** Fetched rather than linked to, so that a refusal is shown and a broken file is never saved. */
async function saveExport(id: string): Promise<void> {
  saveFile(await api(exportUserContract, { params: { id } }), exportFileName(id));
}

export function useDataExport(userId: string): UseMutationResult<void, Error, void> {
  const errorText = useErrorText();
  return useMutation({
    mutationFn: () => saveExport(userId),
    onError: (error) => toast.error(errorText(error)),
  });
}
