/** Dragging, wheel and pinch, from d3-zoom. It is loaded at the user's first move. */
import { select } from 'd3-selection';
import { zoom, zoomIdentity, type ZoomTransform } from 'd3-zoom';
import { type Camera, ZOOM_RANGE } from './camera.ts';

export interface Gestures {
  /** Tells d3 of a move that it did not make. */
  sync(camera: Camera): void;
  detach(): void;
}

export function attachGestures(svg: SVGSVGElement, onMove: (camera: Camera) => void): Gestures {
  // A frame cannot tell whether the page around it does.
  const pageScrolls = (): boolean =>
    window !== parent || document.documentElement.scrollHeight > innerHeight + 1;
  const behaviour = zoom<SVGSVGElement, unknown>()
    .scaleExtent(ZOOM_RANGE)
    .clickDistance(4)
    // Where the page scrolls, one finger and the plain wheel stay its own unless the graph overflows.
    .filter((event: Event) => {
      if (event instanceof WheelEvent) return event.ctrlKey || !pageScrolls();
      if (event instanceof MouseEvent) return event.button === 0;
      // eslint-disable-next-line local/script-features -- A browser without touch events never gets here.
      return (event as TouchEvent).touches.length > 1 || svg.classList.contains('overflows');
    })
    .on('zoom', ({ transform, sourceEvent }: { transform: ZoomTransform; sourceEvent: unknown }) => {
      if (sourceEvent) onMove({ x: transform.x, y: transform.y, scale: transform.k });
    });
  const selection = select(svg).call(behaviour).on('dblclick.zoom', null);
  return {
    sync: ({ x, y, scale }) => selection.property('__zoom', zoomIdentity.translate(x, y).scale(scale)),
    detach: () => selection.on('.zoom', null),
  };
}
