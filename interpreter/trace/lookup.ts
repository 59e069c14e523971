import type { Binding, Environment } from './types.ts';

export interface Lookup {
  /** The environments looked in, in order. The last holds the name, if it was found. */
  searched: string[];
  found: { env: string; binding: Binding } | null;
}

/** Follows R's search for a name up the parents, as far as the picture goes. */
export function lookUp(
  environments: readonly Environment[],
  start: string | null,
  name: string,
  { functionsOnly = false }: { functionsOnly?: boolean } = {},
): Lookup {
  const byId = new Map(environments.map((environment) => [environment.id, environment]));
  const searched: string[] = [];
  let environment = byId.get(start ?? '');
  while (environment && !searched.includes(environment.id)) {
    searched.push(environment.id);
    const binding = environment.bindings.find((candidate) => candidate.name === name);
    // A delayed promise may yet turn out to be a function, so R stops to force it.
    const fits = !functionsOnly || binding?.holds === 'function' || binding?.state === 'delayed';
    if (binding && fits) return { searched, found: { env: environment.id, binding } };
    environment = byId.get(environment.parent ?? '');
  }
  return { searched, found: null };
}
