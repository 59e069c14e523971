# Prints R's own syntax tree of solution.R, a node on each line.
nodes <- utils::getParseData(parse("solution.R", keep.source = TRUE))
nodes <- nodes[nodes$token != "COMMENT", ]
writeLines(with(nodes, paste(id, parent, token, line1, col1, line2, col2)))
