answers:
  Q10:
    answer: '`delayedAssign()` binds a name to a promise. A list cannot hold one unforced, so use an environment, or keep functions of no arguments in the list.'
    section: a-promise-without-a-call
terms:
  thunk:
    definition: A function of no arguments that exists to put off a computation until it is called.
    section: a-function-with-no-arguments
    also: [thunks]
  active binding:
    definition: A name that calls a function whenever it is read or assigned to.
    section: a-variable-that-is-never-stale
    also: [active bindings]
