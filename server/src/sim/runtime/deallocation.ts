import type { Pointer, Structure } from './data';
import { fail } from './errors';

/** Fails unless an access value designates an object. */
export function allocated(pointer: Pointer | null): Pointer {
  if (pointer === null) fail('a null access value is dereferenced');
  if (pointer.deallocated) fail('the designated object has been deallocated');
  return pointer;
}

/**
 * Marks the object for the access values that still designate it. `links` are the elements of a record that are access
 * values. They are cut, as a queue's old nodes would make V8 keep all its later ones once one of them has grown old.
 */
export function deallocate(pointer: Pointer | null, links: readonly `e${number}`[]): void {
  if (pointer === null) return;
  if (pointer.deallocated) fail('the designated object has been deallocated already');
  pointer.deallocated = true;
  for (let i = 0; i < links.length; i++) (pointer.value as Structure)[links[i]] = null;
}
