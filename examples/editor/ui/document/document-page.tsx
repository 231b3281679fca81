import { GtkBox } from "@mullion/ui";
import type { Document } from "../../model/document.ts";
import type { EditorWindow } from "../../model/editor-window.ts";
import { useStore } from "../../model/store.ts";
import { Banner } from "./banner.tsx";
import { CodeView } from "./code-view.tsx";

export interface DocumentProps {
  window: EditorWindow;
  document: Document;
}

export function DocumentPage({ window, document }: DocumentProps) {
  const { current } = useStore(window);
  return (
    <GtkBox orientation="vertical">
      <Banner window={window} document={document} />
      <CodeView document={document} isCurrent={document === current} />
    </GtkBox>
  );
}
