kind: write
title: A copy that goes its own way
task: |
  Write `new_playlist(songs = character())`. It returns an object that starts with those songs and has
  three functions:

  - `$add(song)` puts a song at the end.
  - `$titles()` returns the songs as a character vector.
  - `$copy()` returns a new playlist with the songs that this one has now. After that, adding to either
    must not affect the other.
defines: [new_playlist]
starter: |
  new_playlist <- function(songs = character()) {

  }
hints:
  - Get `add()` and `titles()` working first. As a closure, the argument `songs` can be the state.
  - A copy needs an environment of its own, and you have a function that makes one. Beware of lazy evaluation, though. When is its argument read?
  - Begin `new_playlist()` with `force(songs)`, and let `copy()` call `new_playlist(songs)`.
solution: |
  new_playlist <- function(songs = character()) {
    force(songs)
    list(
      add = function(song) songs <<- c(songs, song),
      titles = function() songs,
      copy = function() new_playlist(songs)
    )
  }
also:
  - |
    new_playlist <- function(songs = character()) {
      self <- new.env()
      self$songs <- songs
      self$add <- function(song) self$songs <- append(self$songs, song)
      self$titles <- function() self$songs
      self$copy <- function() new_playlist(self$songs)
      self
    }
checks:
  - cases:
      - run: |
          mix <- new_playlist(c("Help", "Rain"))
          mix$add("Girl")
          mix$titles()
        value: c("Help", "Rain", "Girl")
      - run: new_playlist()$titles()
        value: character(0)
    cause: '`titles()` must give the starting songs, if any, and then those that were added. `add()` has to change something that outlasts its own call.'
    wrong: { replace: '<<-', with: '<-' }
  - run: |
      mix <- new_playlist("Help")
      mix$add("Rain")
      other <- mix$copy()
      other$add("Girl")
      list(mix$titles(), other$copy()$titles())
    value: list(c("Help", "Rain"), c("Help", "Rain", "Girl"))
    cause: A copy must be a whole playlist, with the current songs and an environment of its own, so that adding to it leaves the original alone.
    wrong: { replace: 'new_playlist(songs)', with: 'new_playlist()' }
  - run: |
      mix <- new_playlist("Help")
      other <- mix$copy()
      mix$add("Rain")
      other$titles()
    value: '"Help"'
    cause: A song added to the original after copying must not appear in the copy. The copy's argument is probably still a promise, so force it.
    wrong: { replace: 'force(songs)', with: '' }
explanation: Without `force()`, the copy holds a promise to read the original's songs later. An argument that is kept as state should be evaluated when the object is made.
