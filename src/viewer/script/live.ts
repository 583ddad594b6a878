import { byId } from './dom.js';
import type { Panel, PanelState } from './panel.js';

/** What outlives a reload. The place is within one part, so a change in an earlier part does not move it. */
export interface Kept {
  panel?: PanelState;
  part: number;
  offset: number;
}

function parts(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>('body > :not(#review, #preview)')];
}

/** Returns to the place that was kept, and reloads whenever the preview has a newer page. */
export function followPreview(version: string, panel?: Panel, kept?: Kept): void {
  document.body.classList.toggle('stale', !!document.getElementById('problems'));
  if (kept) returnTo(kept);
  const events = new EventSource('/events');
  events.addEventListener('error', () => (byId('preview-stopped').hidden = false));
  events.addEventListener('message', ({ data }) => {
    if (data === version) return;
    events.close();
    const part = parts().findIndex((each) => each.getBoundingClientRect().bottom > 0);
    const offset = parts()[part]?.getBoundingClientRect().top ?? 0;
    history.scrollRestoration = 'manual';
    history.replaceState({ panel: panel?.state(), part, offset } satisfies Kept, '', location.pathname);
    location.reload();
  });
}

function returnTo({ part, offset }: Kept): void {
  const element = parts()[part];
  element?.style.setProperty('content-visibility', 'visible');
  const scroll = (): void => scrollBy(0, (element?.getBoundingClientRect().top ?? offset) - offset);
  scroll();
  void document.fonts.ready.then(() => {
    scroll();
    history.replaceState(null, '');
    history.scrollRestoration = 'auto';
  });
}
