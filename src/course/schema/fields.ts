import { z } from 'zod';

export const NAME_PATTERN = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
export const NAME_RULE = 'expected lower-case words joined by hyphens';

/** An id, a slug or an example's name. */
export const name = z.string().regex(NAME_PATTERN, NAME_RULE);

/** Plain text or Markdown. */
export const text = z.string().trim().min(1, 'is empty');

/** R code. The newline that ends a YAML block is not part of it. */
export const code = z
  .string()
  .regex(/\S/, 'is empty')
  .transform((source) => source.trimEnd());

/** The anchor of one of the lesson's headings. */
export const section = text;
