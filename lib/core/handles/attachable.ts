/**
 * The part of a handle that follows the life of a component. React allows no render while it mounts
 * and unmounts components, so `attach` and `detach` call no subscriber, and each has a second half.
 */
export interface Attachable {
  attach(): void
  /** After `attach`, and again whenever the component is revealed. */
  afterAttach?(): void
  detach(): void
  afterDetach?(): void
}
