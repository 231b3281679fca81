/** What is bound and has no case, and which cases leak, with the reasons from the C source. */

const named = (prefix: string, names: string) => names.split(/\s+/).map((name) => prefix + name);

/** They only call a virtual function that a subclass has to give. `virtuals.test.ts` has them. */
export const VIRTUAL_CALLERS: string[] = [
  "GIMarshallingTests.Interface3.testVariantArrayIn",
  ...named(
    "GIMarshallingTests.Object.",
    `methodInt8In methodInt8Out methodInt8ArgAndOutCaller methodStrArgOutRet
    getRefInfoForVfuncInObjectTransferFull getRefInfoForVfuncInObjectTransferNone
    getRefInfoForVfuncOutObjectTransferFull getRefInfoForVfuncOutObjectTransferNone
    getRefInfoForVfuncReturnObjectTransferFull getRefInfoForVfuncReturnObjectTransferNone
    vfuncArrayOutParameter vfuncCallerAllocatedOutParameter vfuncMethWithError
    vfuncOneOutParameter vfuncMultipleOutParameters vfuncOneInoutParameter
    vfuncMultipleInoutParameters vfuncOutEnum vfuncOutFlags vfuncReturnEnum vfuncReturnFlags
    vfuncReturnValueOnly vfuncReturnValueAndOneOutParameter vfuncReturnValueAndMultipleOutParameters
    vfuncReturnValueAndOneInoutParameter vfuncReturnValueAndMultipleInoutParameters`,
  ),
];

export const UNTRIED: Record<string, string[]> = {
  "C declares it and does not define it": [
    "GIMarshallingTests.Object.fullIn",
    ...named(
      "Regress.",
      `fooAsyncReadyCallback fooDestroyNotifyCallback fooTestConstCharParam fooTestConstCharRetval
      fooTestUnsignedType setAbortOnError FooBUnion.getContainedType FooDBusData.method`,
    ),
  ],
  "C neither reads nor writes it": ["Regress.TestObj:pptrarray"],
  "C never emits it, and it has an untyped pointer": [
    "Regress.AnnotationObject::doc-empty-arg-parsing",
    "Regress.FooObject::signal",
  ],
  "No function gives the struct, which has a private field": named(
    "Regress.TestPrivateStruct.",
    "thisIsPublicBefore thisIsPublicAfter",
  ),
};

export const LEAKING: Record<string, string[]> = {
  "C drops the container without its items": [
    "M.garrayUtf8FullInout",
    "M.ghashtableUtf8ContainerIn",
  ],
  "C gives away an array that it is annotated as lending": named(
    "M.lengthArray",
    "OfGstrvTransferContainerInout Utf8ContainerInout",
  ),
  "C's getter takes a reference too many": ["TestObj:hash-table", "TestObj:hash-table-old"],
  "C fills in a private pointer, which only its own free function knows of": [
    "R.aliasedCallerAlloc",
  ],
  "C gives an argument away to a signal, of whose handlers none can know that it is the last": [
    ...named(
      "GIMarshallingTests.SignalsObject.emit",
      `BoxedGptrarrayUtf8Container BoxedGptrarrayUtf8Full BoxedGptrarrayBoxedStructContainer
      BoxedGptrarrayBoxedStructFull HashTableUtf8IntContainer HashTableUtf8IntFull BoxedStructFull`,
    ),
    ...named("Regress.TestObj.emitSigWith", "ObjFull GstrvFull"),
  ],
};
