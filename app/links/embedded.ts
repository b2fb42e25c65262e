/** A link to the embedded view has the key `embed`. It counts also where HTML has written `&amp;` for `&`. */
export const EMBED_KEY = /(?:^#|&(?:amp;|#38;)*)embed=([^&]*)/;

/** Whether this page is an embedded view. That never changes while it is open. */
export const IS_EMBEDDED = EMBED_KEY.test(globalThis.location?.hash ?? '');
