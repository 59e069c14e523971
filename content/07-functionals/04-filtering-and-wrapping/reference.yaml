answers:
  Q47:
    answer: Skipped positions and an `if` with no `else` both leave `NULL`. Drop them with `Filter(Negate(is.null), x)`.
    section: where-the-nulls-come-from
misconceptions:
  minus-nothing-keeps-all:
    belief: When nothing matches, `x[-which(...)]` leaves `x` as it was.
    truth: Minus an empty vector is still an empty vector, and an empty subscript selects nothing.
    section: keep-what-passes
  list-closes-its-gaps:
    belief: A list holds only the results that you put in it, so a skipped position or a `NULL` takes no room.
    truth: '`NULL` is an element like any other. `lapply()` keeps it, and assigning past the end pads with it.'
    section: where-the-nulls-come-from
