answers:
  Q40:
    answer: It renames a temporary piece, and putting the piece back copies only its values. A single row has no row names at all. Write `rownames(m)[k] <- value`.
    section: out-changed-and-back-again
terms:
  replacement function:
    definition: A function with a name such as `names<-`, which R calls to carry out `names(x) <- value`. It returns the whole new `x`.
    section: an-assignment-that-is-a-call
    also: [replacement functions]
misconceptions:
  replacement-edits-in-place:
    belief: '`f(x) <- value` reaches into `x` and changes the part that `f(x)` refers to.'
    truth: It calls a function named `f<-` and assigns whatever that returns to the variable `x`.
    section: an-assignment-that-is-a-call
