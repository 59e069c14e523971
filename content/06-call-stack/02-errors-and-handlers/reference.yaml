answers:
  Q50:
    answer: A handler is a function, so `<-` assigns in its own frame. Return the value from the handler and assign the result of `tryCatch()`, or use `<<-`.
    section: a-handler-is-a-function
  Q46:
    answer: Save `sys.frames()` from a handler set with `withCallingHandlers()`, which runs before the stack is unwound. At the console, `options(error = recover)` does it for you.
    section: the-variables-at-the-moment-of-failure
terms:
  condition handler:
    definition: A function that R calls when an error, warning or message is signalled. It has a frame of its own.
    section: a-handler-is-a-function
    also: [condition handlers]
misconceptions:
  handler-shares-frame:
    belief: A handler runs in the same frame as the code around its `tryCatch()`.
    truth: A handler is a function, so it has its own frame and its assignments are local.
    section: a-handler-is-a-function
  trycatch-resumes:
    belief: After a `tryCatch()` handler has run, the code carries on from where it was interrupted.
    truth: The code is abandoned before the handler runs, and the handler's value becomes the result.
    section: there-is-no-way-back
