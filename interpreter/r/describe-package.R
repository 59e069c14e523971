# Writes the record that library() expects of an installed package.
describe_package <- function(description, output) {
  fields <- read.dcf(description)[1, ]
  built <- list(R = getRversion(), Platform = "", Date = "", OStype = "unix")
  record <- list(
    DESCRIPTION = c(fields, Built = paste0("R ", getRversion(), "; ; ; unix")),
    Built = built,
    Rdepends = NULL,
    Rdepends2 = NULL,
    Depends = list(),
    Suggests = list(),
    Imports = list(),
    LinkingTo = list()
  )
  saveRDS(structure(record, class = "packageDescription2"), output, compress = FALSE)
}
