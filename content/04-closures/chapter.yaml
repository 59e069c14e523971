title: Closures
description: A function keeps the environment that it was made in. Use that to build factories, counters, modules and caches.
