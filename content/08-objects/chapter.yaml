title: Objects
description: R's objects are made of things that you already know. Use functions, names and environments to control how a value prints, changes and refuses to change.
