// Starlight declares `Astro.locals.starlightRoute`, but only where its types are imported.
import '@astrojs/starlight';
