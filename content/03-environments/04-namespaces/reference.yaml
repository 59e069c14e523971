answers:
  Q49:
    answer: Print `package:::name`, or `getAnywhere("name")` if you do not know the package.
    section: reading-what-is-not-exported
  Q73:
    answer: '`find("name")` lists the places on the search path that have it, first match first. `environment(f)` shows the namespace that it was made in.'
    section: which-package-is-it-from
  Q75:
    answer: Not by masking, and not safely with `assignInNamespace()`. The package that is called should offer a hook, as an argument or an option.
    section: changing-what-a-package-calls
terms:
  namespace:
    definition: The environment that holds everything a package defines, exported or not, and where its functions look names up first.
    section: a-package-has-two-environments
    also: [namespaces]
misconceptions:
  any-function-can-be-patched:
    belief: '`assignInNamespace()` replaces any package function, everywhere.'
    truth: From inside a function it refuses R's own packages, and where it does work, copies that were already attached or imported stay as they were.
    section: changing-what-a-package-calls
