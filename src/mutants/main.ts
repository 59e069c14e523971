// `npm run mutants`: submits small faulty variants of each solution, and lists those that pass.
import { parseArgs } from 'node:util';
import { Problems } from '../course/problems.ts';
import { readCourse } from '../course/read/course.ts';
import { isGraded } from '../course/read/exercise.ts';
import { withRunner } from '../course/runner.ts';
import { runScript } from '../course/script.ts';
import { tryMutants, type Tally } from './trial.ts';

function summary(tallies: Tally[]): string {
  const sum = (key: keyof Tally): number => tallies.reduce((total, one) => total + one[key], 0);
  const [caught, equivalent, survived] = [sum('caught'), sum('equivalent'), sum('survived')];
  const total = caught + equivalent + survived;
  const rate = total > 0 ? ` (${((100 * caught) / total).toFixed(1)}%)` : '';
  return `${total} mutants, ${caught} caught${rate}, ${equivalent} equivalent, ${survived} survived`;
}

async function main(): Promise<boolean> {
  const { positionals } = parseArgs({ allowPositionals: true });
  const problems = new Problems();
  const { lessons } = readCourse({ only: positionals }, problems);
  const all: Tally[] = [];

  await withRunner(async (runner) => {
    for (const { number, slug, exercises } of lessons) {
      const tallies: Tally[] = [];
      for (const exercise of exercises.filter(isGraded)) {
        tallies.push(await tryMutants(exercise, runner, problems.in(exercise.file)));
      }
      console.log(`${number} ${slug}: ${summary(tallies)}`);
      all.push(...tallies);
    }
  });

  for (const line of problems.lines) console.log(line);
  console.log(`In ${all.length} exercises: ${summary(all)}`);
  return problems.lines.length === 0;
}

await runScript('npm run mutants -- [SLUG...]', main);
