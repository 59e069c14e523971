/** For pages only: it holds the whole course, so no browser script may import it. */
declare module 'virtual:course' {
  /** Links inside its `Html` fields already have the site's sub-path. */
  export const course: import('../course/model.ts').Course;
  /** Loads a lesson's MDX, by slug. */
  export const lessonProse: Record<string, () => Promise<import('astro').MDXInstance<object>>>;
  /** R's folder, relative to the site's root. */
  export const runtimePath: string;
  /** Whether the build was told the site's address. */
  export const originIsKnown: boolean;
}
