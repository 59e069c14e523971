answers:
  Q31:
    answer: Single brackets give a list that holds the function, and a name that is not in the list gives `NULL`. Take the function out with `[[` or `$`.
    section: getting-a-function-out-of-a-list
  Q63:
    answer: Write `function(x) ...` or `\(x) ...` where you need it. There is no ternary operator, because `if (test) yes else no` already has a value.
    section: functions-without-names
terms:
  anonymous function:
    definition: A function that is written where it is used and not assigned to a name, such as `\(x) x + 1`.
    section: functions-without-names
    also: [anonymous functions]
misconceptions:
  single-bracket-extracts:
    belief: '`x[i]` takes an element out of a list.'
    truth: On a list, `[` gives a shorter list. `[[` and `$` give the element.
    section: getting-a-function-out-of-a-list
  function-is-its-name:
    belief: A function is tied to its name, so storing or passing it only stores or passes that name.
    truth: A function is a value. It can have any number of names, or none, and reassigning one does not affect the others.
    section: a-function-and-its-name-are-separate
