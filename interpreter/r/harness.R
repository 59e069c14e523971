# The engine's helpers. They live in a private environment, and are called
# before a learner's code has had any chance to change R.

# The parsed code, or the message of its syntax error. The empty file name is
# the console's own.
parse_code <- function(code) {
  source_file <- srcfilecopy("", code)
  tryCatch(
    parse(text = code, keep.source = TRUE, srcfile = source_file),
    error = conditionMessage
  )
}

search_path_names <- function() {
  sort(unique(unlist(lapply(search(), ls))))
}

# An environment for a check's code. It sees the answer's globals, but the names
# of R's own that the code mentions keep the meaning that they have now.
check_environment <- function(defined, ...) {
  mentioned <- unique(unlist(lapply(list(...), mentioned_names)))
  candidates <- c(mentioned, paste0(mentioned, "<-"))
  shield <- new.env(parent = globalenv())
  packages <- parent.env(globalenv())
  for (name in setdiff(candidates, c(defined, names(globalenv()), ""))) {
    if (exists(name, packages)) {
      assign(name, get(name, packages), envir = shield)
    }
  }
  new.env(parent = shield)
}

# Unlike all.names(), this looks into the defaults of arguments.
mentioned_names <- function(code) {
  if (is.symbol(code)) {
    as.character(code)
  } else if (is.recursive(code)) {
    unlist(lapply(as.list(code), mentioned_names))
  }
}

# A call that tells the engine that `name` was called. It holds the functions
# themselves rather than their names, so nothing can mask them.
counting_call <- function(name) {
  as.call(list(.Call, engine, "count", name))
}

request <- function(verb, argument) .Call(engine, verb, argument)
