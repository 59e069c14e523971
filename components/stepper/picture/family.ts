import type { Environment, Step } from '../../../interpreter/trace/types.ts';
import { PACKAGES } from '../story/labels.ts';

/** An environment over the whole trace, and its place in the tree of parents. */
export interface Member {
  id: string;
  first: number;
  last: number;
  states: Set<Environment>;
  order: Map<string, number>;
  parent: string | null;
  children: Member[];
}

/** Deeper descendants are drawn as siblings, or the indent would leave no room for text. */
const DEEPEST = 5;

export const PACKAGES_BOX: Environment = {
  id: PACKAGES,
  parent: null,
  bindings: [],
  kind: 'package',
};

export function parentOf({ parent, kind }: Environment): string | null {
  return parent ?? (kind === 'package' ? null : PACKAGES);
}

function survey(steps: readonly Step[]): Map<string, Member> {
  const members = new Map<string, Member>();
  const record = (environment: Environment, index: number): void => {
    const { id } = environment;
    let member = members.get(id);
    if (!member) {
      const life = { id, first: index, last: index, parent: parentOf(environment) };
      member = { ...life, states: new Set(), order: new Map(), children: [] };
      members.set(id, member);
    }
    member.last = index;
    if (member.states.has(environment)) return;
    member.states.add(environment);
    // After attach(), the global environment belongs below what was attached.
    if (id === 'global') member.parent = environment.parent ?? member.parent;
    for (const { name } of environment.bindings) {
      if (!member.order.has(name)) member.order.set(name, member.order.size);
    }
  };
  steps.forEach(({ environments }, index) => {
    record(PACKAGES_BOX, index);
    for (const environment of environments) record(environment, index);
  });
  return members;
}

/** Every environment of the trace, as trees in which children are in order of appearance. */
export function familyTrees(steps: readonly Step[]): Member[] {
  const members = survey(steps);
  const roots: Member[] = [];
  for (const member of members.values()) {
    const ancestors = new Set<Member>();
    let above = members.get(member.parent ?? '');
    while (above && !ancestors.has(above)) {
      ancestors.add(above);
      above = members.get(above.parent ?? '');
    }
    // `parent.env<-` can make a loop, which has no top.
    const line = ancestors.has(member) ? [] : [...ancestors];
    const holder = line.at(-DEEPEST) ?? line[0];
    member.parent = holder?.id ?? null;
    (holder?.children ?? roots).push(member);
  }
  return roots;
}
