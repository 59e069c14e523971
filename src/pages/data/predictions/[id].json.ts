import type { APIRoute, GetStaticPaths } from 'astro';
import { course } from 'virtual:course';

// One file for each prediction, so that a review fetches only those it asks.
export const getStaticPaths: GetStaticPaths = () =>
  course.chapters
    .flatMap(({ lessons }) => lessons)
    .flatMap(({ exercises }) => exercises)
    .filter(({ kind }) => kind === 'predict')
    .map((exercise) => ({ params: { id: exercise.id }, props: { exercise } }));

export const GET: APIRoute = ({ props }) => Response.json(props.exercise);
