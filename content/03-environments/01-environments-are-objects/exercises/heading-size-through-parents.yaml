kind: diagram
title: A function with a new environment
task: Line 6 is about to read `size`. Point at the binding that R will use.
code: |
  size <- 10
  house_style <- list2env(list(size = 12))
  poster <- list2env(list(size = 40), parent = house_style)
  letter <- list2env(list(font = "serif"), parent = house_style)
  heading <- function() {
    size * 2
  }
  environment(heading) <- letter
  heading()
pause: { line: 6 }
ask: { lookup: size }
misconception: environment-tells-where-stored
feedback: The name `heading` is stored in the global environment, but the search starts from the function's own environment, which line 8 replaced. Follow the parent arrows from the running frame.
explanation: The frame's parent is `letter`, which has no `size`, and the parent of that is `house_style`. `poster` has the same parent, but a search never goes down or sideways.
