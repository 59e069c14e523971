kind: repair
title: A score that will not add up
task: |
  `winner(scores)` takes a named numeric vector with one highest value. Its result should have two
  parts, so that `result[["name"]]` is the winner's name and `result[["score"]]` is their score, as a
  number. At present, doing arithmetic with the score is an error. Mend the function.
defines: [winner]
starter: |
  winner <- function(scores) {
    best <- which.max(scores)
    c(name = names(scores)[best], score = scores[[best]])
  }

  result <- winner(c(Ada = 71, Di = 90))
  result
hints:
  - Run it, and look at the quotation marks in the result.
  - A vector has one type for all its elements. Which container lets each part keep its own?
solution: |
  winner <- function(scores) {
    best <- which.max(scores)
    list(name = names(scores)[best], score = scores[[best]])
  }
also:
  - |
    winner <- function(scores) {
      top <- sort(scores, decreasing = TRUE)[1]
      data.frame(score = top, name = names(top))
    }
checks:
  - cases:
      - run: unname(winner(c(Ada = 71, Di = 90))[["score"]])
        value: '90'
      - run: unname(winner(c(Ben = 9.5, Col = 10.5, Eve = 2))[["score"]])
        value: '10.5'
    cause: The part `score` should be the highest score, as a number. `c()` turns a number into a string when it is combined with one.
    wrong: starter
  - cases:
      - run: unname(winner(c(Ada = 71, Di = 90))[["name"]])
        value: '"Di"'
      - run: unname(winner(c(Ben = 30, Col = 10.5, Eve = 2))[["name"]])
        value: '"Ben"'
    cause: The part `name` should be the name that goes with the highest score.
    wrong: { replace: 'names(scores)[best]', with: 'best' }
equivalent:
  - mutant: '[[ to [: scores[[best]]'
    why: The score keeps its name, which the task allows.
explanation: The error was the lucky outcome. A comparison would have run without complaint, and compared the scores as text, so that `"90" > 100` is `TRUE`.
