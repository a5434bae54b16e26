// The one place that reaches past the stable API of `radix-ui`, which is why package.json allows only
// its patch releases. To take a new minor release, check the names here.

export {
  composeEventHandlers,
  type Menu,
  Popper,
  Presence,
  Primitive,
  RovingFocus,
  useCallbackRef,
  useComposedRefs,
  useControllableState,
  useIsHydrated,
} from 'radix-ui/internal';
// The plain Thumb adds an input that can be neither focused nor shown as invalid.
export {
  unstable_ThumbProvider as SliderThumbProvider,
  unstable_ThumbTrigger as SliderThumb,
} from 'radix-ui/slider';
