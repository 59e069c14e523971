title: Functions and their values
description: What goes into a function, what comes out, and what you can do with the function itself.
