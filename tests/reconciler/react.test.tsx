/** All that React exports works or is harmless, and what cannot work says so. */

import { type FragmentHandle, GtkBox, GtkButton, GtkLabel, GtkWindow } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import React from "react";
import { hostConfig } from "../../reconciler/react/host-config.ts";
import { checkReactVersion } from "../../reconciler/react/version.ts";
import { CHECKOUT, start, temporaryFolder } from "../support/app-process.ts";
import { mount, mountApp, nextFrame } from "../support/mount.tsx";
import { takeUncaught, test, until } from "../support/test.ts";
import { findAll, texts } from "../support/widgets.ts";

/** What the reconciler reads and never calls here, by the reason. */
const UNUSED: Record<string, RegExp> = {
  "it is for the mutation mode":
    /^(supportsMutation|appendChild(ToContainer)?|commit(Mount|Update|TextUpdate)|insert\w*Before|removeChild\w*|resetTextContent|(un)?hide(Text)?Instance|clearContainer)$/,
  "it is for HTML from a server":
    /hydrat|^(is|get|register|clear)(Suspense|Activity)(Instance|Boundary)|^isFormStateMarkerMatching$/i,
  "it is for a document's head": /Resource|Hoistable|Singleton/,
  "it is for React's own tests":
    /^(supportsTestSelectors|findFiberRoot|getBoundingRect|getTextContent|isHiddenSubtree|matchAccessibilityRole|setFocusIfFocusable|setupIntersectionObserver)$/,
  "it is for what no stable React has":
    /Gesture|Scope|^clone(Mutable|Root)|Clone(dInstance)?$|^beforeActiveInstanceBlur$/,
  "it is optional": /^warnsIfNotActing$/,
};

for (const build of ["production", "development"]) {
  Deno.test(`the host config has all that React's ${build} reconciler reads, and nothing else`, () => {
    const file = new URL(
      `cjs/react-reconciler.${build}.js`,
      import.meta.resolve("react-reconciler"),
    );
    const source = Deno.readTextFileSync(file);
    const read = new Set(source.match(/(?<=\$\$\$config\.)\w+/g));
    assert(read.size > 100);
    const isUnused = (name: string) => Object.values(UNUSED).some((names) => names.test(name));
    assertEquals([...read].filter((name) => !(name in hostConfig) && !isUnused(name)), []);
    assertEquals(Object.keys(hostConfig).filter((name) => !read.has(name) || isUnused(name)), []);
  });
}

const { Activity, Fragment, Profiler, StrictMode, Suspense, ViewTransition } = React;

/** A use of each export. Each gives what shows "ok" in the end. */
const USES: Record<string, () => React.ReactNode> = {
  "Activity Fragment Profiler StrictMode": () => (
    <StrictMode>
      <Profiler id="a" onRender={() => {}}>
        <Activity>
          <Fragment>ok</Fragment>
        </Activity>
      </Profiler>
    </StrictMode>
  ),
  "Suspense lazy": () => (
    <Suspense>
      <Lazy />
    </Suspense>
  ),
  "ViewTransition addTransitionType startTransition useState useEffect"() {
    const [step, setStep] = React.useState(0);
    React.useEffect(() => {
      if (step < 3) {
        React.startTransition(() => (React.addTransitionType("next"), setStep(step + 1)));
      }
    }, [step]);
    const tell = () => () => {};
    return (
      <ViewTransition ref={() => {}} onUpdate={tell}>
        <GtkBox>
          {step < 3 && (
            <ViewTransition key={step} name="shared" onEnter={tell} onExit={tell} onShare={tell}>
              <GtkLabel />
            </ViewTransition>
          )}
          {step === 3 && (
            <ViewTransition enter="fade">
              <GtkLabel label="ok" />
            </ViewTransition>
          )}
        </GtkBox>
      </ViewTransition>
    );
  },
  "useActionState useOptimistic useTransition"() {
    const [state, act] = React.useActionState(() => Promise.resolve("ok"), "before");
    const [shown, guess] = React.useOptimistic(state);
    const [, start] = React.useTransition();
    React.useEffect(() => start(() => (guess("waiting"), act())), []);
    return shown;
  },
  "use createContext useContext": () => (
    <Word value="o">
      <Suspense>
        <UsesWord />
      </Suspense>
    </Word>
  ),
  "useDeferredValue useMemo useCallback useDebugValue useId"() {
    React.useDebugValue(React.useId());
    const give = React.useCallback(() => "ok", []);
    return React.useDeferredValue(React.useMemo(give, [give]), "first");
  },
  "useReducer useEffectEvent useLayoutEffect useInsertionEffect useRef"() {
    const [text, add] = React.useReducer((all: string, more: string) => all + more, "");
    const letters = React.useRef("");
    const tell = React.useEffectEvent(() => add(letters.current));
    React.useInsertionEffect(() => void (letters.current = "ok"), []);
    React.useLayoutEffect(() => tell(), []);
    return text;
  },
  "useSyncExternalStore cache cacheSignal captureOwnerStack unstable_useCacheRefresh"() {
    React.unstable_useCacheRefresh();
    React.captureOwnerStack?.();
    React.cacheSignal();
    return React.useSyncExternalStore(() => () => {}, React.cache(() => "ok"));
  },
  "Component PureComponent memo forwardRef useImperativeHandle createRef": () => <Classic />,
  "Children cloneElement createElement isValidElement": () =>
    React.Children.map(
      [React.createElement(GtkLabel, { key: 1 })],
      (child) => React.isValidElement(child) && React.cloneElement(child, { label: "ok" }),
    ),
};

const Lazy = React.lazy(() => Promise.resolve({ default: () => "ok" }));
const Word = React.createContext(""), LETTER = Promise.resolve("k");
const UsesWord = () => React.useContext(Word) + React.use(LETTER);
const Handle = React.memo(
  React.forwardRef((_props, ref) => (React.useImperativeHandle(ref, () => "ok"), null)),
);

class Classic extends React.PureComponent {
  override state = { text: "" };
  readonly handle = React.createRef();

  override componentDidMount() {
    assert(this instanceof React.Component);
    this.setState({ text: this.handle.current });
  }

  override render() {
    return (
      <>
        {this.state.text}
        <Handle ref={this.handle} />
      </>
    );
  }
}

for (const [names, Use] of Object.entries(USES)) {
  test(`${names.replaceAll(" ", ", ")} work`, async () => {
    const { window } = mount(
      <GtkBox>
        <Use />
      </GtkBox>,
    );
    await until(() => `${texts(window.getChild()!)}` === "ok", 5000);
  });
}

test("act flushes what it is given, where React has it", async () => {
  let set: (text: string) => void;
  const App = () => ([, set] = React.useState("before"))[0];
  const { window } = mount(
    <GtkBox>
      <App />
    </GtkBox>,
  );
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  try {
    await React.act(() => Promise.resolve(set("after")));
    assertEquals(texts(window.getChild()!), ["after"]);
  } finally {
    Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: undefined });
  }
});

Deno.test("those are all of React's exports", () => {
  const covered = [...Object.keys(USES).flatMap((names) => names.split(" ")), "act", "version"];
  assertEquals(
    Object.keys(React).filter((name) => !name.startsWith("__") && !covered.includes(name)),
    [],
  );
});

test("a fragment's ref follows its widgets, and moves the focus among them", async () => {
  const ref = React.createRef<FragmentHandle>();
  const Buttons = ({ names }) => [...names].map((name) => <GtkButton key={name} label={name} />);
  const view = (names: string) => (
    <GtkBox>
      <GtkButton label="outside" />
      <Fragment ref={ref}>
        <GtkLabel label="title" />
        <Buttons names={names} />
      </Fragment>
    </GtkBox>
  );
  const { window, update } = mount(view("ab"));
  await nextFrame(window);
  const labels = () => ref.current!.getWidgets().map((widget) => widget.label);
  for (const names of ["cab", "ba", "xy"]) {
    update(view(names));
    assertEquals(labels(), ["title", ...names]);
  }
  const focus = () => window.getFocus()?.label;
  assertEquals([ref.current!.focus(), focus(), ref.current!.focusLast(), focus()], [
    true,
    "x",
    true,
    "y",
  ]);
  ref.current!.blur();
  assertEquals(focus(), undefined);
});

Deno.test("a React that is too old or too new is refused, with the cure", () => {
  for (const version of ["18.3.1", "19.2.0", "20.0.0"]) {
    assertThrows(() => checkReactVersion(version), Error, `found ${version}. In deno.json`);
  }
  checkReactVersion("19.10.0-canary");
});

test("an app that brings another React is told so", async () => {
  const cwd = temporaryFolder();
  const imports = { "@mullion/ui": "jsr:@mullion/ui", react: "npm:react@19.1.0" };
  const compilerOptions = { jsx: "react-jsx", jsxImportSource: "@mullion/ui" };
  Deno.writeTextFileSync(
    `${cwd}/deno.json`,
    JSON.stringify({ links: [CHECKOUT], imports, compilerOptions }),
  );
  Deno.writeTextFileSync(
    `${cwd}/app.tsx`,
    `import { render } from "@mullion/ui";
    import { useState } from "react";
    const App = () => useState("a")[0];
    render(<App />, "org.example.Test");`,
  );
  const app = start([Deno.execPath(), "run", "-qA", "app.tsx"], { cwd });
  assertEquals(await app.ended(), 1);
  assertStringIncludes(app.stderr, 'map "react" to "npm:react@^19.3.0"');
});

const Nested = ({ depth }) =>
  depth === 0 ? <GtkLabel label="inmost" /> : (
    <GtkBox>
      <Nested depth={depth - 1} />
    </GtkBox>
  );

test("a tree as deep as the limit mounts, paints, changes and unmounts", async () => {
  const { window, update } = mount(<Nested depth={498} />);
  await nextFrame(window);
  update(<Nested depth={497} />);
  await nextFrame(window);
  assertEquals(texts(window.getChild()!), ["inmost"]);
});

test("a deeper one, even an endless one, is refused by name and the app lives on", async () => {
  let setDepth: (depth: number) => void;
  function App() {
    const [depth, set] = React.useState(0);
    setDepth = set;
    return (
      <GtkWindow>
        <Nested depth={depth} />
      </GtkWindow>
    );
  }
  const [window] = mountApp(<App />).app.getWindows();
  for (const depth of [1000, Infinity]) {
    setDepth(depth);
    assertStringIncludes((await takeUncaught()).message, "<GtkBox> is nested 500 elements deep");
    await nextFrame(window);
    setDepth(1);
    await until(() => findAll(window.getChild()!, Gtk.Label).length === 1);
  }
});
