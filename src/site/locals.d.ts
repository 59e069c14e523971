// Starlight declares `Astro.locals.starlightRoute`, but only where its types are imported.
import '@astrojs/starlight';

declare global {
  namespace App {
    interface Locals {
      /** Set by Page.astro, for the frame around it. */
      isWide?: boolean;
    }
  }
}
