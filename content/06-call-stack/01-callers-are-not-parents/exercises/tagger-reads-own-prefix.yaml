kind: write
title: A function with a setting on the outside
task: |
  Write `make_tagger(prefix)`. It returns a function of one argument, `id`, with an attribute `"prefix"`
  set to `prefix`. Calling the function pastes its current `"prefix"` attribute in front of `id`, with no
  space. A copy that is given another attribute uses that one, and leaves the original alone.

  ```r
  invoice <- make_tagger("INV-")
  refund <- invoice
  attr(refund, "prefix") <- "REF-"
  c(invoice(7), refund(7)) # "INV-7" "REF-7"
  ```
defines: [make_tagger]
starter: |
  make_tagger <- function(prefix) {

  }
hints:
  - The inner function cannot use the variable `prefix`, because setting an attribute does not change that.
  - Nor can it use the name that it has inside the factory, which still refers to the original. It needs the function that is running.
  - Read `attr(sys.function(), "prefix")`, and set the attribute before you return the function.
solution: |
  make_tagger <- function(prefix) {
    tagger <- function(id) {
      paste0(attr(sys.function(), "prefix"), id)
    }
    attr(tagger, "prefix") <- prefix
    tagger
  }
also:
  - |
    make_tagger <- function(prefix) {
      structure(\(id) {
        me <- sys.function(sys.nframe())
        paste(attributes(me)$prefix, id, sep = "")
      }, prefix = prefix)
    }
checks:
  - run: attr(make_tagger("INV-"), "prefix")
    value: '"INV-"'
    cause: The function that you return should have an attribute called `"prefix"`.
    wrong: starter
  - cases:
      - run: make_tagger("INV-")(7)
        value: '"INV-7"'
      - run: make_tagger("#")("a12")
        value: '"#a12"'
    cause: The function should paste its prefix in front of `id`, with nothing between them.
    wrong: { replace: 'paste0', with: 'paste' }
  - run: |
      invoice <- make_tagger("INV-")
      refund <- invoice
      attr(refund, "prefix") <- "REF-"
      c(refund(7), invoice(7))
    value: c("REF-7", "INV-7")
    cause: Each copy should use its own current attribute. A variable in the factory's frame is shared by the copies, and does not change with them.
    wrong: { replace: 'sys.function()', with: 'tagger' }
explanation: The two copies share an enclosing environment but not their attributes. Only the stack knows which of them was called.
