import type { Sexp } from '../webr/exports.ts';
import { TYPE, type RObjects } from '../webr/objects.ts';

/** R's own bookkeeping, which any call of `sample()` or `setClass()` changes. */
const NOT_VARIABLES = /^\.(Random\.seed$|__)/;

/** Remembers the global variables, to tell afterwards which were touched. */
export class GlobalsWatch {
  private readonly objects: RObjects;
  private readonly before: Map<string, Sexp>;

  constructor(objects: RObjects) {
    this.objects = objects;
    this.before = this.read();
    // With a second reference, R must copy a value to change it, so a change shows as a new address.
    for (const value of this.before.values()) objects.keep(objects.c.Rf_cons(value, objects.nil));
  }

  changes(): { name: string; change: 'created' | 'changed' | 'removed' }[] {
    const after = this.read();
    const names = new Set([...this.before.keys(), ...after.keys()]);
    return [...names]
      .filter((name) => this.before.get(name) !== after.get(name))
      .map((name) => {
        if (!after.has(name)) return { name, change: 'removed' };
        return { name, change: this.before.has(name) ? 'changed' : 'created' };
      });
  }

  /** The globals, and what any environment among them holds: that is global state too. */
  private read(): Map<string, Sexp> {
    const { objects } = this;
    const values = new Map<string, Sexp>();
    for (const cell of objects.bindings(objects.global)) {
      const [name, value] = [objects.name(objects.tag(cell)), objects.car(cell)];
      if (NOT_VARIABLES.test(name)) continue;
      values.set(name, value);
      if (objects.type(value) !== TYPE.environment || value === objects.global) continue;
      for (const inner of objects.bindings(value)) {
        values.set(`${name}$${objects.name(objects.tag(inner))}`, objects.car(inner));
      }
    }
    return values;
  }
}
