# Compares the course's stand-in for codetools with the real package, in desktop R.
# Prints one tab-separated line for each function: its name, and what differs.

stand_in <- new.env(parent = baseenv())
for (file in list.files(commandArgs(TRUE)[[1]], full.names = TRUE)) sys.source(file, stand_in)

usage_of <- function(check, fun) {
  lines <- character()
  check(fun, report = function(line) lines <<- c(lines, line))
  sort(lines)
}

differences <- function(fun) {
  answers <- function(package) {
    list(
      findGlobals = package$findGlobals(fun, merge = FALSE),
      findLocals = sort(package$findLocals(body(fun))),
      checkUsage = usage_of(package$checkUsage, fun)
    )
  }
  real <- suppressWarnings(answers(asNamespace("codetools")))
  ours <- answers(stand_in)
  differing <- names(real)[!mapply(identical, real, ours)]
  vapply(differing, function(name) {
    both <- lapply(list(real[[name]], ours[[name]]), unlist)
    paste0(name, ": ", encodeString(toString(c(setdiff(both[[1]], both[[2]]), "|", setdiff(both[[2]], both[[1]])))))
  }, "")
}

faulty <- list(
  function(a) {
    total <- 1
    missing_function(typo, typo)
    counter <<- 1
    helper <- function() {
      unused <- 1
      nowhere
    }
    local({
      inner <- 1
      outer_name
    })
  },
  function(x) nchar(1, 2, 3, 4, 5, 6) + substr(x, width = 2) + length(1, 2),
  function(x) x <- rnorm(x),
  function() names(table_of_things)[2] <<- value,
  function(d) with(d, price * quantity),
  function() {
    twice <- function(a) 1
    twice <- function(b) 2
    twice()
    pi()
  }
)
names(faulty) <- paste0("faulty-", seq_along(faulty))
base_functions <- Filter(function(value) typeof(value) == "closure", as.list(baseenv(), sorted = TRUE))
functions <- c(faulty, base_functions[c(TRUE, FALSE)])

for (name in names(functions)) {
  cat(name, "\t", paste(differences(functions[[name]]), collapse = "; "), "\n", sep = "")
}
