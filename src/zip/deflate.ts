import { deflateSync } from 'node:zlib';
import { rememberingFor } from '../runtime/memo.js';

/** As a zlib stream. The record goes into both the PDF and the archive, and is packed once for the two. */
export const deflated = rememberingFor((bytes: Uint8Array): Buffer => deflateSync(bytes, { level: 3 }));
