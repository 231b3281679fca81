/** The hand-written types that the generated elements build on. */

import type { React } from "../../reconciler/react/load.ts";
import type { ExtraProps } from "../families.ts";

/** Keys the ids of a component's slots. It exists only for the type checker. */
export declare const slots: unique symbol;

/** Null, like undefined, leaves a prop at its default. */
export type Optional<Props> = { [Name in keyof Props]?: Props[Name] | null };

export type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends
  (all: infer All) => void ? All
  : never;

type ExtrasOf<Self, Lineage> = Intersection<ExtraProps<Self>[Lineage & keyof ExtraProps<Self>]>;

/** A handler that gets a new value. With it, the prop of that value is controlled. */
export type Changed<Value, Self> = (value: Value, self: Self) => unknown;

/** A member of an enumeration, or its nick. `Members` is the enumeration's `typeof`. */
export type Enum<Value, Members> = Value | Nick<keyof Members & string>;

type Nick<Name extends string> = Name extends `${infer Head}_${infer Tail}`
  ? `${Lowercase<Head>}-${Nick<Tail>}`
  : Lowercase<Name>;

/** The `on<Prop>Changed` of these properties, for a class that the generator has no element for. */
export type Watchers<Self, Names> = {
  [Name in Names & keyof Self & string as `on${Capitalize<Name>}Changed`]?: Changed<
    Self[Name],
    Self
  >;
};

/** A ref to an element. The prop follows what it holds. */
export interface RefTo<Target> {
  readonly current: Target | null;
}

/** An element for a prop that is a slot, or what `isShown && <Element />` gives instead. */
export type SlotContent = React.ReactElement | false;

/** What React itself takes on an element. */
export interface ReactProps<Self> {
  children?: React.ReactNode;
  /** Gets the widget. */
  ref?: React.Ref<Self>;
}

/** The props of an element: its class's own, and those Mullion adds to the types in `Lineage`. */
export type ElementProps<Self, Own, Lineage> =
  & Optional<Omit<Own, keyof ExtrasOf<Self, Lineage>> & ExtrasOf<Self, Lineage>>
  & ReactProps<Self>;

/** Carries the ids of a component's slots. */
export interface HasSlots<SlotId extends string, ContainerSlotId extends string> {
  readonly [slots]: { slot: SlotId; containerSlot: ContainerSlotId };
}

/** An element that stands for a GObject. Use it in JSX; it cannot be called. */
export interface WidgetComponent<Props, SlotId extends string, ContainerSlotId extends string>
  extends HasSlots<SlotId, ContainerSlotId> {
  (props: Props): React.ReactNode;
}

/** Any widget component. */
export type AnyWidgetComponent = HasSlots<string, string>;

/** The ids that `x.Slot` takes for a component. */
export type SlotId<Component extends AnyWidgetComponent> = Component[typeof slots]["slot"];

/** The ids that `x.ContainerSlot` takes for a component. */
export type ContainerSlotId<Component extends AnyWidgetComponent> =
  Component[typeof slots]["containerSlot"];

/** An element with these props and children. */
export type Wrapper<Props = unknown> = (
  props: Props & { children?: React.ReactNode },
) => React.ReactNode;

/** A component in the compound spelling: `Root` is the widget, and each slot is a member. */
export type Compound<Component extends AnyWidgetComponent> =
  & Component
  & { readonly Root: Component }
  & { readonly [Id in SlotId<Component> as Capitalize<Id>]: Wrapper };
