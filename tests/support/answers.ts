/** Answers to the `make-counter` exercise, as files. */
export const COUNTER_FILES = {
  'right.R': 'make_counter = \\(start = 0) { n = start; \\() (n <<- n + 1) }\n',
  'wrong.R': 'make_counter <- function(start = 0) function() start + 1\n',
};
