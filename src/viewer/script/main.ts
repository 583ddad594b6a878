// The one script of submission.html. The build bundles it as dist/viewer.js.
import { followPreview } from './live.js';
import { openPanel } from './panel.js';

if (document.getElementById('preview')) followPreview();
else openPanel();
