kind: predict
title: This afternoon's means
task: What does the last line print?
code: |
  means <- c(61, 58, 70, 66) # from this morning

  classes <- list(c(50, 60), c(70, 90))
  for (i in seq_along(classes)) {
    means[i] <- mean(classes[[i]])
  }
  means
wrong:
  - shows: '[1] 55 80'
    misconception: element-assignment-creates
    feedback: That needs the loop to start a new `means`. No line here does, since `means[i] <-` changes one element of the vector that is there.
  - shows: '[1] 61 58 70 66'
    misconception: loop-makes-scope
    feedback: That needs the loop to work on a private `means`. A loop has no variables of its own.
explanation: The loop overwrote two elements and left the other two. Half of the result is this morning's, and nothing warns you.
