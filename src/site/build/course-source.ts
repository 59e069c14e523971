import { compileCourse } from '../../course/compile.ts';
import type { Course } from '../../course/model.ts';
import { ensureRuntime } from '../../runtime/ensure.ts';
import type { SiteSettings } from './settings.ts';

/** The compiled course and R, made when first asked for and shared by every part of a build. */
export class CourseSource {
  readonly settings: SiteSettings;
  #course: Promise<Course> | undefined;
  #runtime: ReturnType<typeof ensureRuntime> | undefined;
  #lastCompile: Promise<unknown> = Promise.resolve();

  constructor(settings: SiteSettings) {
    this.settings = settings;
  }

  runtime(): ReturnType<typeof ensureRuntime> {
    return (this.#runtime ??= ensureRuntime());
  }

  course(): Promise<Course> {
    if (!this.#course) {
      // Quick saves must not start two compilers on one cache.
      this.#course = this.#lastCompile.then(() => this.#compile());
      this.#lastCompile = this.#course.catch(() => undefined);
    }
    return this.#course;
  }

  /** Makes the next `course()` read the content again. */
  forget(): void {
    this.#course = undefined;
  }

  async #compile(): Promise<Course> {
    await this.runtime();
    return compileCourse();
  }
}
