findLocals <- function(e, envir = baseenv()) {
  sort(unique(assigned_names(e)))
}

findFuncLocals <- function(formals, body) {
  sort(unique(unlist(lapply(c(present(formals), list(body)), assigned_names))))
}

# The variables that evaluating `e` may create in its own frame.
assigned_names <- function(e) {
  name <- head_name(e)
  runs_elsewhere <- name %in% c("function", "~", "quote", "Quote", "bquote", "expression") ||
    (name == "local" && length(e) == 2)
  if (!is.call(e) || runs_elsewhere) {
    return(character())
  }
  c(own_target(e), unlist(lapply(present(e), assigned_names), use.names = FALSE))
}

own_target <- function(e) {
  name <- head_name(e)
  names_here <- name == "delayedAssign" || (name == "assign" && length(e) == 3)
  if (name %in% c("<-", "=", "for")) {
    getAssignedVar(e)
  } else if (names_here && length(e) > 1 && is.character(e[[2]])) {
    e[[2]]
  } else {
    character()
  }
}
