checkUsage <- function(fun, name = "<anonymous>", report = cat, all = FALSE,
                       suppressLocal = FALSE, suppressParamAssigns = !all,
                       suppressParamUnused = !all, suppressFundefMismatch = FALSE,
                       suppressLocalUnused = FALSE, suppressNoLocalFun = !all,
                       skipWith = FALSE,
                       suppressUndefined = c(".Generic", ".Method", ".Class", ".Random.seed"),
                       suppressPartialMatchArgs = TRUE) {
  if (typeof(fun) != "closure") {
    return(invisible())
  }
  settings <- as.list(environment())
  settings$home <- environment(fun)
  on <- list(
    use = function(name, role, scope, call) check_use(name, role, scope, call, settings),
    leave = function(scope) if (!suppressLocal) check_locals(scope, settings),
    skip_with = skipWith
  )
  visit_function(formals(fun), body(fun), name, NULL, on)
  invisible()
}

checkUsageEnv <- function(env, ...) {
  for (name in ls(env, all.names = TRUE)) {
    checkUsage(get(name, envir = env), name = name, ...)
  }
}

complain <- function(scope, settings, text, source = scope$source) {
  place <- ""
  if (!is.null(source)) {
    lines <- paste(unique(source[c(1, 3)]), collapse = "-")
    place <- sprintf(" (%s:%s)", attr(source, "srcfile")$filename, lines)
  }
  settings$report(paste0(paste(scope$label, collapse = " : "), ": ", text, place, "\n"))
}

# Each suppress argument is TRUE, FALSE or the names to keep quiet about.
is_suppressed <- function(name, setting) isTRUE(setting) || (is.character(setting) && name %in% setting)

check_use <- function(name, role, scope, call, settings) {
  if (is_dots(name)) {
    if (is.null(owner_of("...", scope))) {
      complain(scope, settings, paste(name, "may be used in an incorrect context"))
    }
    return(invisible())
  }
  owner <- owner_of(name, if (role == "<<-") scope$parent else scope)
  if (is.null(owner)) {
    check_global(name, role, scope, call, settings)
  } else {
    use <- list(role = role, call = call, source = scope$source)
    owner$uses[[name]] <- c(owner$uses[[name]], list(use))
  }
}

check_global <- function(name, role, scope, call, settings) {
  mode <- if (role == "function") "function" else "any"
  if (exists(name, settings$home, mode = mode)) {
    if (role == "function" && !is.null(call)) check_call(name, call, scope, settings)
  } else if (!is_suppressed(name, settings$suppressUndefined)) {
    variable <- paste("no visible binding for global variable", sQuote(name))
    if (role == "<<-") {
      complain(scope, settings, paste("no visible binding for '<<-' assignment to", sQuote(name)))
    } else if (role == "function") {
      complain(scope, settings, paste("no visible global function definition for", sQuote(name)))
    } else {
      complain(scope, settings, variable)
    }
  }
}

check_call <- function(name, call, scope, settings) {
  definition <- get(name, settings$home, mode = "function")
  if (is.primitive(definition)) definition <- args(definition)
  is_syntax <- make.names(name) != name
  if (is.null(definition) || is_syntax) {
    return(invisible())
  }
  known <- call[!vapply(as.list(call), identical, NA, quote(...))]
  previous <- options(warnPartialMatchArgs = !settings$suppressPartialMatchArgs)
  on.exit(options(previous))
  say <- function(lead) {
    function(condition) {
      text <- paste0(lead, deparse(call, width.cutoff = 500)[[1]], ": ", conditionMessage(condition))
      complain(scope, settings, text)
    }
  }
  tryCatch(match.call(definition, known), error = say("possible error in "), warning = say("warning in "))
}

check_locals <- function(scope, settings) {
  for (name in sort(setdiff(scope$locals, "..."))) {
    uses <- scope$uses[[name]]
    roles <- vapply(uses, function(use) use$role, "")
    assignments <- uses[roles %in% c("<-", "<<-")]
    source <- if (length(assignments) > 0) assignments[[1]]$source
    for (text in local_problems(name, name %in% scope$parameters, roles, assignments, settings)) {
      complain(scope, settings, text, source)
    }
  }
}

local_problems <- function(name, is_parameter, roles, assignments, settings) {
  values <- lapply(assignments, function(use) use$call[[3]])
  definitions <- Filter(function(value) head_name(value) == "function", values)
  signatures <- unique(lapply(definitions, function(definition) names(definition[[2]])))
  is_read <- any(roles %in% c("variable", "function", "for"))
  quiet <- function(setting) is_suppressed(name, settings[[setting]])
  quoted <- sQuote(name)
  c(
    if (is_parameter && length(assignments) > 0 && !quiet("suppressParamAssigns")) {
      paste("parameter", quoted, "changed by assignment")
    } else if (is_parameter && !is_read && !quiet("suppressParamUnused")) {
      paste("parameter", quoted, "may not be used")
    },
    if (!is_parameter && !is_read && length(assignments) > 0 && !quiet("suppressLocalUnused")) {
      paste("local variable", quoted, "assigned but may not be used")
    },
    if (!is_parameter && "function" %in% roles && length(definitions) == 0 && !quiet("suppressNoLocalFun")) {
      paste("local variable", quoted, "used as function with no apparent local function definition")
    },
    if (length(signatures) > 1 && !quiet("suppressFundefMismatch")) {
      paste("multiple local function definitions for", quoted, "with different formal arguments")
    }
  )
}
