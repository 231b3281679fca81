/** The components that render a pool's cells, each as a portal with state of its own. */

import { fault } from "../../reconciler/react/faults.ts";
import { React } from "../../reconciler/react/load.ts";
import { PORTAL } from "../../reconciler/tree/portals.ts";
import { element } from "../elements/host.ts";
import type { CellPool, Filling, Look, Slot } from "./cell-pool.ts";
import { Expander } from "./expander.ts";

type ContentProps = Pick<Look, "render" | "height"> & Pick<Filling, "info"> & { item: unknown };

function CellContent({ render, height, item, info }: ContentProps): React.ReactNode {
  const content = info ? render(item, info) : render(item);
  return content ?? (height ? element("GtkBox", { heightRequest: height }) : null);
}

const MemoContent = React.memo(CellContent);

function renderFilling({ cell, binder, look, content, info, key }: Filling): React.ReactNode {
  const { render, height, onExpand } = look;
  const item = binder.isHeader ? content.header ?? null : content.item;
  // A boundary above the list would hide it, which unbinds the very cell that it waits for.
  const body = element(React.Suspense, {
    fallback: element(CellContent, { render, height, item: null, info }),
    children: element(MemoContent, { render, height, item, info }),
  }, key);
  const children = onExpand ? element(Expander, { content, onExpand, children: body }) : body;
  return element(PORTAL, { container: cell, children });
}

interface SlotState {
  readonly filling: Filling | undefined;
  readonly hasFailed: boolean;
}

class ListCell extends React.Component<{ slot: Slot }, SlotState> {
  override state: SlotState = { filling: this.props.slot.filling, hasFailed: false };

  static getDerivedStateFromError(): Partial<SlotState> {
    return { hasFailed: true };
  }

  override componentDidMount(): void {
    const { slot } = this.props;
    slot.onChange = () => this.setState({ filling: slot.filling, hasFailed: false });
    if (slot.filling !== this.state.filling) slot.onChange();
  }

  override componentWillUnmount(): void {
    this.props.slot.onChange = undefined;
  }

  // A context reaches a cell one commit before the list's new data does. What a cell throws for an
  // item that has just been removed or replaced is therefore no fault of the app's.
  override componentDidCatch(error: unknown): void {
    const { filling } = this.state;
    const { slot } = this.props;
    if (!filling || filling !== slot.filling || filling.binder.pool.excuses(slot)) return;
    fault(filling.binder.node, error);
  }

  override render(): React.ReactNode {
    const { filling, hasFailed } = this.state;
    return filling && !hasFailed ? renderFilling(filling) : null;
  }
}

const CellGroup = React.memo(function CellGroup({ slots }: { slots: Slot[] }) {
  return slots.map((slot, index) => element(ListCell, { slot }, index));
});

/** Renders the cells of `pool`. Nothing above it renders when they change. */
export const Cells: React.FC<{ pool: CellPool }> = React.memo(function Cells({ pool }) {
  const [count, setCount] = React.useState(0);
  React.useLayoutEffect(() => {
    pool.onGrow = () => setCount(pool.groups.length);
    pool.onGrow();
    return () => pool.onGrow = undefined;
  }, [pool]);
  return pool.groups.slice(0, count).map((slots, index) => element(CellGroup, { slots }, index));
});
