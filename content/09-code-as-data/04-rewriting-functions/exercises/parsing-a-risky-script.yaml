kind: predict
title: A look inside a script
task: What does the last line print?
code: |
  script <- "
    copies <- 500
    print_all <- function() {
      rep('page', copies)
    }
  "
  copies <- 7
  code <- parse(text = script)
  c(length(code), copies)
wrong:
  - shows: '[1]   2 500'
    misconception: parsing-runs-code
    feedback: That needs the script's assignment to have been carried out. Nothing here calls `eval()`.
  - shows: '[1] 1 7'
    misconception: code-is-text
    feedback: '`script` is one string, but what `parse()` returns is not text. It has been divided up by R''s grammar.'
explanation: '`parse()` found two top-level expressions, one of them three lines long, and ran neither. `copies` is still 7 and there is no `print_all()`.'
