// The one script of submission.html. The build bundles it as dist/viewer.js.
import type { Review } from '../review.js';
import { followPreview, type Kept } from './live.js';
import { Panel } from './panel.js';

const kept = (history.state as Kept | null) ?? undefined;
const data = document.getElementById('review-data')?.textContent;
const panel = data ? new Panel(JSON.parse(data) as Review, kept?.panel) : undefined;
const version = document.getElementById('preview')?.dataset.version;
if (version) followPreview(version, panel, kept);
