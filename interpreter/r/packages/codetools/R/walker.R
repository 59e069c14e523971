# The general code walker, which Reference Classes use.

makeCodeWalker <- function(...,
                           handler = function(v, w) NULL,
                           call = function(e, w) {
                             for (part in present(e)) walkCode(part, w)
                           },
                           leaf = function(e, w) print(e)) {
  list(handler = handler, call = call, leaf = leaf, ...)
}

walkCode <- function(e, w = makeCodeWalker()) {
  if (!is.call(e)) {
    return(w$leaf(e, w))
  }
  name <- head_name(e)
  special <- if (nzchar(name)) w$handler(name, w)
  if (is.null(special)) w$call(e, w) else special(e, w)
}

getAssignedVar <- function(e) {
  target <- e[[2]]
  while (is.call(target) && length(target) > 1) {
    target <- target[[2]]
  }
  if (!is_name(target)) {
    stop("bad assignment: ", sQuote(deparse(e)[[1]]))
  }
  as.character(target)
}

is_name <- function(e) is.symbol(e) || (is.character(e) && length(e) == 1)

head_name <- function(e) {
  if (is.call(e) && is_name(e[[1]])) as.character(e[[1]]) else ""
}

# The parts of a call or of a list of formals, without the empty ones.
present <- function(parts) {
  parts <- as.list(parts)
  is_empty <- vapply(parts, function(part) identical(part, quote(expr = )), NA)
  parts[!is_empty]
}
