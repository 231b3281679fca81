/** The props of an element whose class the generator has not seen. */

import type { brand, CallbackResult, SignalsOf } from "../../ffi/base/declared-types.ts";
import type * as GObject from "../../ffi/generated/gobject.js";
import type { Changed, ElementProps, Intersection, WidgetComponent } from "../elements/types.ts";
import type { MembersByClass } from "../generated/elements.js";

/** A class that can be made. */
export interface ObjectClass {
  new (...args: never[]): GObject.Object;
  readonly name: string;
  readonly prototype: object;
}

/** The GType names of a class's ancestors in C, and of their interfaces. */
type LineageOf<Class> = Class extends { readonly [brand]: infer Names } ? Names : "GObject";

/** The props of those of them that come with Mullion. */
export type KnownMembers<Self, Lineage> = Intersection<
  MembersByClass<Self>[Lineage & keyof MembersByClass<Self>]
>;

type PascalCase<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Capitalize<Head>}${PascalCase<Tail>}`
  : Capitalize<Name & string>;

/** A known property has its watcher, also one that is read-only. */
type IsNew<Name extends string, Known> = Name extends keyof Known ? false
  : `on${Capitalize<Name>}Changed` extends keyof Known ? false
  : true;

/** Of the members that are not known, those that are no methods. */
type NewFields<Self, Known> = {
  [Name in keyof Self & string]: IsNew<Name, Known> extends false ? never
    : Name extends keyof GObject.Object | `vfunc${string}` ? never
    : IsMethod<Self, Name> extends true ? never
    : Name;
}[keyof Self & string];

/** A property that holds a function can also be null. */
type IsMethod<Self, Name extends keyof Self> = [Self[Name]] extends [(...args: never[]) => unknown]
  ? true
  : false;

type Handler<Self, Signal> = Signal extends (...args: infer Args) => infer Result
  ? (...args: [...Args, self: Self]) => [Result] extends [void] ? unknown : CallbackResult<Result>
  : never;

type NewMembers<Self, Known, Fields extends keyof Self & string> =
  & { [Name in Fields]: Self[Name] }
  & { [Name in Fields as `on${Capitalize<Name>}Changed`]: Changed<Self[Name], Self> }
  & {
    [Name in keyof SignalsOf<Self> as Exclude<`on${PascalCase<Name>}`, keyof Known>]: Handler<
      Self,
      SignalsOf<Self>[Name]
    >;
  };

type PropsOf<Self, Lineage, Known = KnownMembers<Self, Lineage>> = ElementProps<
  Self,
  Known & NewMembers<Self, Known, NewFields<Self, Known>>,
  Lineage
>;

/** What `elementFor` gives for a class. */
export type ElementOfClass<Class extends ObjectClass> = WidgetComponent<
  PropsOf<InstanceOf<Class>, LineageOf<Class>>,
  string,
  string
>;

type InstanceOf<Class> = Class extends new (...args: never[]) => infer Self ? Self : never;
