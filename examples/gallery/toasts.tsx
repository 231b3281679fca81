import { AdwToast, AdwToastOverlay } from "@mullion/ui";
import { createContext, type ReactNode, use, useCallback, useState } from "react";

type ShowToast = (title: string, undo?: () => void) => void;

const ToastContext = createContext<ShowToast>(() => {});

export const useToast = () => use(ToastContext);

/** Shows the latest toast that anything inside it has asked for. */
export function Toasts({ children }: { children: ReactNode }) {
  const [toast, setToast] = useState<{ id: string; title: string; undo?: () => void }>();
  const show = useCallback<ShowToast>(
    (title, undo) => setToast({ id: crypto.randomUUID(), title, undo }),
    [],
  );
  return (
    <AdwToastOverlay>
      <ToastContext value={show}>{children}</ToastContext>
      {toast && (
        <AdwToast
          key={toast.id}
          title={toast.title}
          buttonLabel={toast.undo && "_Undo"}
          onButtonClicked={toast.undo}
          onDismissed={() => setToast((latest) => latest === toast ? undefined : latest)}
        />
      )}
    </AdwToastOverlay>
  );
}
