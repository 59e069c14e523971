import type { Environment, Step } from '../../../interpreter/trace/types.ts';
import { drawnAt, parentOf } from './drawn.ts';

/** An environment over the whole trace, and its place in the tree of parents. */
export interface Member {
  id: string;
  first: number;
  last: number;
  /** Each state that it passes through, with the steps that it lasts for. */
  spells: { state: Environment; first: number; last: number }[];
  order: Map<string, number>;
  parent: string | null;
  children: Member[];
}

/** Deeper descendants are drawn as siblings, or the indent would leave no room for text. */
const DEEPEST = 5;

function survey(steps: readonly Step[], unfolded: boolean): Map<string, Member> {
  const members = new Map<string, Member>();
  const record = (environment: Environment, index: number): void => {
    const { id } = environment;
    let member = members.get(id);
    if (!member) {
      const life = { id, first: index, last: index, parent: parentOf(environment) };
      member = { ...life, spells: [], order: new Map(), children: [] };
      members.set(id, member);
    }
    member.last = index;
    const spell = member.spells.at(-1);
    if (spell?.state === environment) {
      spell.last = index;
      return;
    }
    member.spells.push({ state: environment, first: index, last: index });
    // After attach(), the global environment belongs below what was attached.
    if (id === 'global') member.parent = environment.parent ?? member.parent;
    for (const { name } of environment.bindings) {
      if (!member.order.has(name)) member.order.set(name, member.order.size);
    }
  };
  steps.forEach((step, index) => {
    for (const environment of drawnAt(step, unfolded)) record(environment, index);
  });
  return members;
}

/** Every environment of the trace, as trees in which children are in order of appearance. */
export function familyTrees(steps: readonly Step[], unfolded: boolean): Member[] {
  const members = survey(steps, unfolded);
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
