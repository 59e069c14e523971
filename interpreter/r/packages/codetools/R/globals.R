findGlobals <- function(fun, merge = TRUE) {
  found <- list(functions = character(), variables = character())
  note <- function(name, role, scope, call) {
    # `<<-` starts its search one scope out.
    start <- if (role == "<<-") scope$parent else scope
    if (is.null(owner_of(name, start)) && !is_dots(name) && !role %in% c("<-", "for")) {
      kind <- if (role == "function") "functions" else "variables"
      found[[kind]] <<- c(found[[kind]], name)
    }
  }
  if (typeof(fun) == "closure") {
    on <- list(use = note, leave = function(scope) NULL)
    visit_function(formals(fun), body(fun), "<anonymous>", NULL, on)
  }
  found <- lapply(found, function(names) sort(unique(names)))
  if (merge) sort(union(found$functions, found$variables)) else found
}
