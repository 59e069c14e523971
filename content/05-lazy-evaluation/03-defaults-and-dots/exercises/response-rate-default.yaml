kind: repair
title: Everyone replied
task: |
  `response_rate(answers, invited)` should give the number of answers that are not `NA`, divided by
  `invited`. When `invited` is not supplied, it is the length of `answers` as passed in, missing values
  included. At present `response_rate(c(3, NA, 5, NA))` gives 1 rather than 0.5. Mend it.
defines: [response_rate]
starter: |
  response_rate <- function(answers, invited = length(answers)) {
    answers <- answers[!is.na(answers)]
    length(answers) / invited
  }
hints:
  - On which line is `invited` first used, and what is `answers` by then?
  - Either force `invited` before `answers` changes, or leave `answers` unchanged.
solution: |
  response_rate <- function(answers, invited = length(answers)) {
    force(invited)
    answers <- answers[!is.na(answers)]
    length(answers) / invited
  }
also:
  - |
    response_rate <- function(answers, invited = NULL) {
      if (is.null(invited)) mean(!is.na(answers)) else sum(!is.na(answers)) / invited
    }
checks:
  - cases:
      - run: response_rate(c(3, NA, 5, NA))
        value: '0.5'
      - run: response_rate(c("yes", "no", NA, "no", "yes"))
        value: '0.8'
      - run: response_rate(c(NA, NA))
        value: '0'
    cause: Without `invited`, the rate should be out of all the answers passed in. The default is probably evaluated after the missing values have gone.
    wrong: starter
  - cases:
      - run: response_rate(c(3, NA, 5, NA), invited = 10)
        value: '0.2'
      - run: response_rate(c(1, 2, 3), 4)
        value: '0.75'
    cause: When the caller supplies `invited`, the rate should be out of that number.
    wrong: { replace: 'force(invited)', with: 'invited <- length(answers)' }
explanation: Overwriting an argument changes the meaning of every unforced default that mentions it. Giving the cleaned vector a new name avoids the question altogether.
