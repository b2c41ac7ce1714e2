import { Store } from '../../src/store/store.ts';

/** A store in `disk`, a Map, in which a write or a deletion fails with "disk full" whenever `fails(key)`. */
export function faultyStore(fails, disk = new Map()) {
  const guarded = (method) => (key, value) =>
    fails(key) ? Promise.reject(new Error('disk full')) : disk[method](key, value);
  return new Store(
    Object.assign(new Map(), {
      get: (key) => disk.get(key),
      keys: () => disk.keys(),
      set: guarded('set'),
      delete: guarded('delete'),
    }),
  );
}
