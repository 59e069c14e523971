answers:
  Q21:
    answer: Compute all the pairs at once as a matrix, set its diagonal to zero to leave each point out, and use `%*%` and `rowSums()`.
    section: leaving-one-out-without-a-loop
  Q62:
    answer: Let a single value recycle. For anything longer, use `rep()` with `each` or `times` to say which pattern you mean.
    section: recycle-one-value-and-spell-out-the-rest
terms:
  recycling:
    definition: R's repeating of the shorter of two vectors, from its start, until it is as long as the other.
    section: the-shorter-vector-goes-round-again
    also: [recycled]
misconceptions:
  recycling-follows-intent:
    belief: R lines up a short vector in the way that you meant, as a set of values or as one value for each column.
    truth: It repeats the vector and pairs elements by position, going down the columns of a matrix.
    section: the-shorter-vector-goes-round-again
  unequal-lengths-are-caught:
    belief: R complains, or gives `NA`, whenever two vectors in a calculation have different lengths.
    truth: It is silent when the longer length is a multiple of the shorter.
    section: the-shorter-vector-goes-round-again
