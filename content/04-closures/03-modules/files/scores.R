typical <- function(scores) median(scores)
