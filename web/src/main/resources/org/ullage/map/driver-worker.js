/**
 * @fileoverview Keeps the files of the driver's page, so that it opens with no signal. The page
 * sends their list each time it starts, and a newer release shows at the start after that.
 */

const KEPT = 'ullage-driver';

self.addEventListener('install', () => /** @type {?} */ (self).skipWaiting());

self.addEventListener('message', (event) => {
  const message = /** @type {?} */ (event);
  message.waitUntil(
    caches
      .open(KEPT)
      .then((cache) => cache.addAll(message.data))
      .then(() => message.source.postMessage('kept')),
  );
});

self.addEventListener('fetch', (event) => {
  const asked = /** @type {!FetchEvent} */ (event);
  if (['document', 'script', 'style'].includes(asked.request.destination)) {
    asked.respondWith(
      caches
        .match(asked.request, {ignoreSearch: true})
        .then((kept) => kept ?? fetch(asked.request)),
    );
  }
});
