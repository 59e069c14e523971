kind: order
title: Special cases first
task: |
  Arrange `postage(weight)` for one weight in kilograms. A missing weight gives `NA`. A parcel over 20
  kg costs a flat 50. Any other costs 3, plus 2 for each kilogram. Leave out the lines that you do not
  need.
defines: [postage]
hints:
  - A special case has to leave the function, or the lines after it will still run.
  - '`if (NA > 20)` is an error, so one of the two tests must come before the other.'
solution: |
  postage <- function(weight) {
    if (is.na(weight)) return(NA)
    if (weight > 20) return(50)
    3 + 2 * weight
  }
decoys:
  - if (weight > 20) 50
  - if (is.na(weight)) NA
also:
  - |
    postage <- function(weight) {
      ifelse(weight > 20, 50, 3 + 2 * weight)
    }
checks:
  - cases:
      - run: postage(4)
        value: '11'
      - run: postage(20)
        value: '43'
    cause: An ordinary parcel should cost 3 plus 2 for each kilogram, so that sum must be the last expression.
    wrong: { replace: '3 + 2 * weight', with: "3 + 2 * weight\n  if (weight > 20) 50" }
  - run: postage(20.5)
    value: '50'
    cause: A parcel over 20 kg should cost 50. Without `return()`, the 50 is thrown away and the function carries on.
    wrong: { replace: 'return(50)', with: '50' }
  - run: as.numeric(postage(NA))
    value: NA_real_
    cause: A missing weight should give `NA`. The function has to leave before it compares that weight with 20.
    wrong: { replace: 'return(NA)', with: 'NA' }
explanation: Each early exit lets the lines below it assume a little more. By the last line the weight is known to be present and at most 20, so the formula needs no conditions.
