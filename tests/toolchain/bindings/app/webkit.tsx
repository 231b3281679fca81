import { render } from "@mullion/ui/testing";
import assert from "node:assert/strict";
import { createRef } from "react";
import { WebKitWebView } from "./bindings/webkit-elements.ts";
import * as WebKit from "./bindings/webkit.ts";

Deno.test("what only WebKit makes cannot be made with new", () => {
  for (const klass of [WebKit.FileChooserRequest, WebKit.WebViewBase]) {
    assert.throws(() => Reflect.construct(klass as never, []), TypeError);
  }
});

Deno.test("a web view shows a page from a string", async () => {
  const ref = createRef<WebKit.WebView>();
  const loaded = Promise.withResolvers<void>();
  await render(
    <WebKitWebView
      ref={ref}
      widthRequest={300}
      heightRequest={200}
      networkSession={WebKit.NetworkSession.newEphemeral()}
      onLoadChanged={(event) => event === WebKit.LoadEvent.FINISHED && loaded.resolve()}
      onWebProcessTerminated={() => loaded.reject(new Error("The page's process has ended."))}
    />,
  );
  const view = ref.current!;
  view.loadHtml('<body style="background: #00f"><h1>Hello</h1>');
  await loaded.promise;
  const heading = await view.evaluateJavascriptAsync("document.body.innerText", -1);
  assert.equal(heading.toString(), "Hello");
  const picture = await view.getSnapshotAsync(WebKit.SnapshotRegion.VISIBLE, 0);
  const pixels = new Uint8Array(4 * picture.getWidth() * picture.getHeight());
  picture.download(pixels, 4 * picture.getWidth());
  assert.deepEqual([...pixels.subarray(-4)], [255, 0, 0, 255]);
});
