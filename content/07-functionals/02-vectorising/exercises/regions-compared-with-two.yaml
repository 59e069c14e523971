kind: predict
title: North or south
task: What does this print?
code: |
  region <- c("north", "south", "south", "north")
  sum(region == c("north", "south"))
wrong:
  - shows: '[1] 4'
    misconception: recycling-follows-intent
    feedback: That needs each region to be compared with both names. `==` compares each element with exactly one other.
  - shows: '[1] NA'
    misconception: unequal-lengths-are-caught
    feedback: That needs the last two regions to be left without partners. R finds them partners, and does not tell you.
explanation: R repeated the short vector to make `north, south, north, south` and compared by position. The first two orders match and the last two do not.
