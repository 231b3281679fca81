/** What React calls. It only makes versions; the nodes and GTK hear of them when a commit ends. */

import { virtualElement } from "../elements/virtual.ts";
import { flush } from "../tree/commit.ts";
import { MAX_DEPTH } from "../tree/depth.ts";
import { NO_PROPS, Node, type Props } from "../tree/node.ts";
import { NO_VERSIONS, updateChildren, Version } from "../tree/versions.ts";
import { FragmentWidgets, publicInstance } from "./instances.ts";
import { React } from "./load.ts";
import { DEFAULT_PRIORITY, NO_PRIORITY, priority } from "./priority.ts";
import { refsWillChange } from "./refs.ts";

const nothing = () => {};
const no = () => false;
const none = () => null;

/** The depth of the element that React is about to render the children of. */
let enteredDepth = 0;

const topVersions = new WeakMap<Node, readonly Version[]>();

export const hostConfig: object = {
  rendererPackageName: "@mullion/ui",
  rendererVersion: React.version,
  extraDevToolsConfig: null,
  isPrimaryRenderer: true,
  supportsPersistence: true,
  supportsMicrotasks: true,

  // The context is the depth. React leaves out the children of an element that has its own text.
  getRootHostContext: () => 0,
  getChildHostContext: (depth: number) => enteredDepth = depth + 1,
  shouldSetTextContent: () => enteredDepth >= MAX_DEPTH,

  createInstance(type: string, props: Props, top: Node, depth: number, fiber: object) {
    const virtual = virtualElement(type);
    const node = new Node(type, virtual?.role ?? "object", props, top.tree, fiber, virtual);
    node.isTooDeep = depth + 1 >= MAX_DEPTH && props.children != null;
    return new Version(node, props);
  },
  // It is also how React changes a text, whose label must stay the same widget.
  createTextInstance(
    text: string,
    top: Node,
    _depth: number,
    fiber: { stateNode: Version | null },
  ) {
    const node = fiber.stateNode?.node ?? new Node("#text", "text", NO_PROPS, top.tree, fiber);
    return new Version(node, NO_PROPS, NO_VERSIONS, false, text);
  },
  cloneInstance: (old: Version, _type: string, _old: Props, props: Props, keepsChildren: boolean) =>
    new Version(old.node, props, keepsChildren ? old.children : NO_VERSIONS),
  cloneHiddenInstance: (version: Version) => version.hidden(),
  cloneHiddenTextInstance: (version: Version) => version.hidden(),
  appendInitialChild: (parent: Version, child: Version) => parent.append(child),
  finalizeInitialChildren: no,
  getPublicInstance: ({ node }: Version) => publicInstance(node),

  createContainerChildSet: () => [],
  appendChildToContainerChildSet: (children: Version[], child: Version) => children.push(child),
  finalizeContainerChildren: nothing,
  prepareForCommit: none,
  replaceContainerChildren(top: Node, children: Version[]) {
    const before = topVersions.get(top) ?? NO_VERSIONS;
    topVersions.set(top, children);
    updateChildren(top, before, children);
  },
  resetAfterCommit() {
    flush();
    refsWillChange();
  },
  detachDeletedInstance: nothing,

  createFragmentInstance: (fiber: never) => new FragmentWidgets(fiber),
  updateFragmentInstanceFiber: FragmentWidgets.follow,
  commitNewChildToFragmentInstance: nothing,
  deleteChildFromFragmentInstance: nothing,

  // A view transition is committed at once, with no animation.
  startViewTransition(
    _suspended: unknown,
    _top: Node,
    _types: unknown,
    mutate: () => void,
    layOut: () => void,
    _afterMutation: () => void,
    finish: () => void,
  ) {
    for (const step of [mutate, layOut, finish]) step();
    return null;
  },
  createViewTransitionInstance: (name: string) => ({ name }),
  stopViewTransition: nothing,
  addViewTransitionFinishedListener: (_transition: null, listener: () => void) => listener(),
  applyViewTransitionName: nothing,
  restoreViewTransitionName: nothing,
  cancelViewTransitionName: nothing,
  cancelRootViewTransitionName: nothing,
  restoreRootViewTransitionName: nothing,
  measureInstance: none,
  wasInstanceInViewport: no,
  hasInstanceChanged: no,
  hasInstanceAffectedParent: no,

  scheduleMicrotask: queueMicrotask,
  // The first look at either takes 12 ms, in which Deno loads part of its Node layer.
  scheduleTimeout: (task: () => void, delay: number) => setTimeout(task, delay),
  cancelTimeout: (timer: ReturnType<typeof setTimeout>) => clearTimeout(timer),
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
  getSuspendedCommitReason: none,
  preparePortalMount: nothing,
  getInstanceFromNode: none,
  NotPendingTransition: null,
  HostTransitionContext: React.createContext(null),
  bindToConsole: (method: "log", args: unknown[]) => console[method].bind(console, ...args),
};
