import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

// These limits only catch a hang: no test depends on speed.
const MINUTE = 60_000;

function suite(name: string, minutes: number): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: {
      name,
      include: [`tests/${name}/**/*.test.{ts,tsx}`],
      testTimeout: minutes * MINUTE,
      hookTimeout: minutes * MINUTE,
    },
  };
}

export default defineConfig({
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  test: {
    maxWorkers: 2,
    projects: [suite('unit', 2), suite('course', 8), suite('install', 5), suite('desktop', 10)],
  },
});
