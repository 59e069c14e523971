answers:
  Q13:
    answer: Take it as an argument, with a default if one value is usual. A global is a hidden input that any other line can change.
    section: pass-it-as-an-argument
  Q43:
    answer: A loop runs in the environment where `x` lives. A function runs in a fresh frame, so it reads the outer `x` and then assigns a local one.
    section: assignment-is-local
terms:
  environment:
    definition: A set of names, each tied to a value. R keeps every variable in one.
    section: assignment-is-local
    also: [environments]
  global environment:
    definition: The environment where code typed at the console runs, also called the workspace.
    section: assignment-is-local
  frame:
    definition: The environment that R makes for one call of a function. It holds the arguments and the local variables.
    section: assignment-is-local
    also: [frames]
    not: [data frame, data frames, data-frame, model frame]
  binding:
    definition: One name in one environment, together with its value.
    section: assignment-is-local
    also: [bindings]
  local variable:
    definition: A variable in the frame of a call, separate from any variable of the same name elsewhere.
    section: assignment-is-local
    also: [local variables]
misconceptions:
  one-flat-environment:
    belief: A name means the same variable everywhere, inside functions and out.
    truth: Each call has a frame of its own, and `<-` in a function writes there.
    section: assignment-is-local
  functions-cannot-see-outside:
    belief: A function can use only its arguments and its own variables.
    truth: When a name is not in the frame, R looks for it outside the function.
    section: assignment-is-local
  frame-is-reused:
    belief: A function's local variables keep their values from one call to the next.
    truth: Every call starts with a new frame that holds only its arguments.
    section: a-fresh-frame-for-each-call
  loop-makes-scope:
    belief: Variables assigned in a loop or between braces are local to that block.
    truth: Loops, `if` and braces run in the same environment as the code around them.
    section: loops-and-braces-make-no-scope
