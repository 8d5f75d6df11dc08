import { useMutation, type UseMutationResult } from "@tanstack/react-query";
import { exportFileName, exportUserContract } from "@/lib/contract/users";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { api } from "../api/api";
import { useErrorText } from "../api/use-error-text";
import { toast } from "../browser/toast";

/** Fetched rather than linked to, so that a refusal is shown and a broken file is never saved. */
async function saveExport(id: string): Promise<void> {
  const file = await api(exportUserContract, { params: { id } });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = exportFileName(id);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), MINUTE_MS);
}

export function useDataExport(userId: string): UseMutationResult<void, Error, void> {
  const errorText = useErrorText();
  return useMutation({
    mutationFn: () => saveExport(userId),
    onError: (error) => toast.error(errorText(error)),
  });
}
