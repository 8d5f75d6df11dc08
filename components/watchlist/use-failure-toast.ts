import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";

/** Options for a change that is made by one press, and so has no form to show a refusal in. */
export function useFailureToast(): { onError: (error: Error) => void } {
  const errorText = useErrorText();
  return { onError: (error) => void toast.error(errorText(error)) };
}
