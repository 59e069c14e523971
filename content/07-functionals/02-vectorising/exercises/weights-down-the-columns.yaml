kind: predict
title: Weighting two assessments
task: The essay is meant to count for a quarter of each pupil's total, and the exam for the rest. What does this print?
code: |
  marks <- cbind(essay = c(40, 80), exam = c(80, 40))
  rowSums(marks * c(0.25, 0.75))
wrong:
  - shows: '[1] 70 50'
    misconception: recycling-follows-intent
    feedback: That needs one weight to go to each column. R takes the four marks in their stored order, down one column and then the next.
  - shows: 'Error in marks * c(0.25, 0.75) : non-conformable arrays'
    misconception: unequal-lengths-are-caught
    feedback: That is the error for two matrices of different shapes. A plain vector is recycled, and two goes into four exactly.
explanation: The weights ran down the columns, so the first pupil got 0.25 for both marks and the second got 0.75 for both.
