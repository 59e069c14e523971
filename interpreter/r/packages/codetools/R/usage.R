# Walks a function and tells `on` about each use of a name:
#   on$use(name, role, scope, call)  role is "variable", "function", "<<-", "<-" or "for"
#   on$leave(scope)                  after a function's or a local()'s body
# A scope holds the names that are local to it, its parent and its label.

visit_function <- function(formals, body, label, parent, on) {
  scope <- new.env()
  scope$parameters <- names(formals)
  scope$locals <- union(names(formals), findFuncLocals(formals, body))
  scope$parent <- parent
  scope$label <- c(parent$label, label)
  scope$source <- parent$source
  scope$on <- on
  scope$uses <- list()
  for (default in present(formals)) visit(default, scope)
  visit(body, scope)
  on$leave(scope)
}

owner_of <- function(name, scope) {
  while (!is.null(scope) && !name %in% scope$locals) {
    scope <- scope$parent
  }
  scope
}

use <- function(name, role, scope, call = NULL) {
  scope$on$use(as.character(name), role, scope, call)
}

visit <- function(e, scope) {
  if (is.symbol(e)) {
    if (!as.character(e) %in% c("", "*tmp*")) use(e, "variable", scope)
  } else if (is.call(e)) {
    visit_call(e, scope)
  }
}

visit_all <- function(parts, scope) {
  for (part in present(parts)) visit(part, scope)
}

visit_call <- function(e, scope) {
  name <- head_name(e)
  if (!nzchar(name)) {
    return(visit_all(e, scope))
  }
  if (name != "function") use(name, "function", scope, e)
  special <- if (is.null(owner_of(name, scope))) special_forms[[name]]
  if (name == "with" && isTRUE(scope$on$skip_with)) special <- visit_first
  if (is.null(special)) visit_all(as.list(e)[-1], scope) else special(e, scope)
}

visit_nothing <- function(e, scope) NULL
visit_first <- function(e, scope) visit_all(as.list(e)[2], scope)
visit_all_but_first <- function(e, scope) visit_all(as.list(e)[-(1:2)], scope)

visit_block <- function(e, scope) {
  outer_source <- scope$source
  references <- attr(e, "srcref")
  for (i in seq_along(e)[-1]) {
    if (is.list(references)) scope$source <- references[[i]]
    visit(e[[i]], scope)
  }
  scope$source <- outer_source
}

visit_definition <- function(e, scope, label = "<anonymous>") {
  visit_function(e[[2]], e[[3]], label, scope, scope$on)
}

visit_assignment <- function(e, scope) {
  is_super <- head_name(e) == "<<-"
  variable <- getAssignedVar(e)
  use(variable, if (is_super) "<<-" else "<-", scope, e)
  if (is.call(e[[2]])) {
    if (is_super) use(variable, "variable", scope)
    visit_target(e[[2]], scope, is_outermost = TRUE)
  }
  if (is_name(e[[2]]) && head_name(e[[3]]) == "function") {
    visit_definition(e[[3]], scope, variable)
  } else {
    visit(e[[3]], scope)
  }
}

# `f(g(x), i) <- v` reads with g(), and writes with both `f<-` and `g<-`.
visit_target <- function(target, scope, is_outermost = FALSE) {
  if (!is.call(target)) {
    return(visit(as.symbol(target), scope))
  }
  name <- head_name(target)
  if (nzchar(name)) {
    if (!is_outermost) use(name, "function", scope)
    use(paste0(name, "<-"), "function", scope)
  } else {
    visit(target[[1]], scope)
  }
  visit_target(target[[2]], scope)
  if (!name %in% c("$", "@")) visit_all_but_first(target, scope)
}

# A branch that a constant condition rules out is not looked at.
visit_if <- function(e, scope) {
  visit(e[[2]], scope)
  branches <- as.list(e)[-(1:2)]
  condition <- constant_value(e[[2]], scope)
  if (isTRUE(condition)) branches <- branches[1]
  if (isFALSE(condition)) branches <- branches[-1]
  visit_all(branches, scope)
}

constant_value <- function(e, scope) {
  constants <- c("T", "F", "pi")
  operators <- c("+", "-", "*", "/", "^", "(", "<", ">", "<=", ">=", "==", "!=", "&&", "||", "!")
  is_constant <- function(part) {
    if (!is.call(part)) {
      is_known <- is.symbol(part) && as.character(part) %in% constants
      return(is.atomic(part) || (is_known && is.null(owner_of(as.character(part), scope))))
    }
    head_name(part) %in% operators && all(vapply(as.list(part)[-1], is_constant, NA))
  }
  if (is_constant(e)) tryCatch(eval(e, baseenv()), error = function(error) NULL)
}

visit_unquoted <- function(e, scope) {
  if (head_name(e) %in% c(".", "..") && length(e) == 2) {
    visit(e[[2]], scope)
  } else if (is.call(e)) {
    for (part in present(e)) visit_unquoted(part, scope)
  }
}

visit_family <- function(e, scope) {
  links <- c("logit", "probit", "cloglog", "cauchit", "identity", "log", "sqrt", "inverse")
  is_link <- length(e) > 1 && is.symbol(e[[2]]) && as.character(e[[2]]) %in% links
  if (!is_link) visit_all(as.list(e)[-1], scope)
}

special_forms <- list2env(list(
  "{" = visit_block,
  "function" = visit_definition,
  "<-" = visit_assignment,
  "=" = visit_assignment,
  "<<-" = visit_assignment,
  "if" = visit_if,
  "for" = function(e, scope) {
    use(e[[2]], "for", scope, e)
    visit_all_but_first(e, scope)
  },
  "local" = function(e, scope) {
    if (length(e) == 2) {
      visit_function(NULL, e[[2]], "<local>", scope, scope$on)
    } else {
      visit_all(as.list(e)[-1], scope)
    }
  },
  "bquote" = function(e, scope) {
    if (length(e) > 1) visit_unquoted(e[[2]], scope)
    visit_all_but_first(e, scope)
  },
  ".Internal" = function(e, scope) visit_all(as.list(e[[2]])[-1], scope),
  "$" = visit_first,
  "@" = visit_first,
  "$<-" = function(e, scope) visit_all(as.list(e)[-c(1, 3)], scope),
  "substitute" = visit_all_but_first,
  "library" = visit_all_but_first,
  "require" = visit_all_but_first,
  "detach" = visit_all_but_first,
  "quote" = visit_nothing,
  "Quote" = visit_nothing,
  "expression" = visit_nothing,
  "data" = visit_nothing,
  "quasi" = visit_nothing,
  "~" = visit_nothing,
  "::" = visit_nothing,
  ":::" = visit_nothing,
  "binomial" = visit_family,
  "gaussian" = visit_family,
  "Gamma" = visit_family,
  "poisson" = visit_family,
  "quasibinomial" = visit_family,
  "quasipoisson" = visit_family
), parent = emptyenv())

is_dots <- function(name) grepl("^\\.\\.(\\.|[0-9]+)$", name)
