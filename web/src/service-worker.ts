/** Keeps the whole page, so that it works offline after one visit. */

import { matchPrecache, type PrecacheEntry, precacheAndRoute } from "workbox-precaching";
import { NavigationRoute, registerRoute } from "workbox-routing";

/** Filled in by build/offline.ts. */
declare const PRECACHED_FILES: PrecacheEntry[];

declare const clients: { claim(): Promise<void> };

// The network comes first for the page itself, so that a reload always brings the newest version.
registerRoute(
  new NavigationRoute(({ request }) =>
    fetch(request).catch(async () => (await matchPrecache("index.html")) ?? Response.error()),
  ),
);
precacheAndRoute(PRECACHED_FILES);

addEventListener("activate", () => void clients.claim());
