/** What React calls. It only changes the tree of nodes; GTK hears of that when the commit ends. */

import { share } from "../../ffi/object/instance.ts";
import { objectOf } from "../children/arranging.ts";
import { virtualElement } from "../elements/virtual.ts";
import { discard, flush, insertChild, removeChild, setHidden, updateNode } from "../tree/commit.ts";
import { NO_PROPS, Node, type Props } from "../tree/node.ts";
import { markChildren } from "../tree/pending.ts";
import { fault } from "./faults.ts";
import { React } from "./load.ts";
import { DEFAULT_PRIORITY, NO_PRIORITY, priority } from "./priority.ts";
import { refsWillChange } from "./refs.ts";

const nothing = () => {};
const no = () => false;
const none = () => null;

function publicInstance(node: Node): object | null {
  if (node.role !== "object" || node.isDisposed) return null;
  try {
    return share(objectOf(node));
  } catch (error) {
    fault(node, error);
    return null;
  }
}

export const hostConfig: object = {
  rendererPackageName: "@mullion/ui",
  isPrimaryRenderer: true,
  supportsMutation: true,
  supportsMicrotasks: true,

  createInstance(type: string, props: Props, top: Node, _context: unknown, fiber: object) {
    const virtual = virtualElement(type);
    return new Node(type, virtual?.role ?? "object", props, top.tree, fiber, virtual);
  },
  createTextInstance: (text: string, top: Node, _context: unknown, fiber: object) =>
    Object.assign(new Node("#text", "text", NO_PROPS, top.tree, fiber), { text }),
  appendInitialChild: (parent: Node, child: Node) => parent.insert(child),
  finalizeInitialChildren: no,
  shouldSetTextContent: no,
  getRootHostContext: () => NO_PROPS,
  getChildHostContext: (context: unknown) => context,
  getPublicInstance: publicInstance,

  prepareForCommit: none,
  appendChild: insertChild,
  appendChildToContainer: insertChild,
  insertBefore: insertChild,
  insertInContainerBefore: insertChild,
  removeChild: (_parent: Node, child: Node) => removeChild(child),
  // With the root's last window gone there is nowhere to show an exit.
  removeChildFromContainer: (_top: Node, child: Node) => discard(child),
  commitUpdate: (node: Node, _type: string, _previous: Props, props: Props) =>
    updateNode(node, props),
  commitTextUpdate(node: Node, _previous: string, text: string) {
    node.text = text;
    markChildren(node.parent);
  },
  hideInstance: (node: Node) => setHidden(node, true),
  hideTextInstance: (node: Node) => setHidden(node, true),
  unhideInstance: (node: Node) => setHidden(node, false),
  unhideTextInstance: (node: Node) => setHidden(node, false),
  resetAfterCommit() {
    flush();
    refsWillChange();
  },
  clearContainer: nothing,
  detachDeletedInstance: nothing,

  scheduleMicrotask: queueMicrotask,
  scheduleTimeout: setTimeout,
  cancelTimeout: clearTimeout,
  noTimeout: -1,
  setCurrentUpdatePriority: (lane: number) => priority.current = lane,
  getCurrentUpdatePriority: () => priority.current,
  resolveUpdatePriority: () =>
    priority.current === NO_PRIORITY ? DEFAULT_PRIORITY : priority.current,

  // What React asks of every renderer, and only a browser has a use for.
  trackSchedulerEvent: nothing,
  resolveEventType: none,
  resolveEventTimeStamp: () => -1.1,
  shouldAttemptEagerTransition: no,
  maySuspendCommit: no,
  maySuspendCommitOnUpdate: no,
  maySuspendCommitInSyncRender: no,
  preloadInstance: () => true,
  startSuspendingCommit: none,
  suspendInstance: nothing,
  suspendOnActiveViewTransition: nothing,
  waitForCommitToBeReady: none,
  requestPostPaintCallback: nothing,
  resetFormInstance: nothing,
  createFragmentInstance: none,
  getInstanceFromNode: none,
  NotPendingTransition: null,
  HostTransitionContext: React.createContext(null),
  bindToConsole: (method: "log", args: unknown[]) => console[method].bind(console, ...args),
};
