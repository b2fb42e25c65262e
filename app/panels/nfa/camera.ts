import type { Drawing, Point } from './drawing.ts';

export interface Camera {
  x: number;
  y: number;
  scale: number;
}

export interface Size {
  width: number;
  height: number;
}

export const ZOOM_RANGE: [number, number] = [0.05, 4];

/** From the left, so that typing at the end of the pattern moves nothing that is already drawn. */
export function restingCamera(drawing: Drawing, scale: number, { height }: Size): Camera {
  return { x: 0, y: Math.max(0, Math.round((height - drawing.height * scale) / 2)), scale };
}

/** Shows the whole drawing, however small that makes it. */
export function fittingCamera(drawing: Drawing, largest: number, size: Size): Camera {
  return restingCamera(
    drawing,
    Math.min(largest, size.width / drawing.width, size.height / drawing.height),
    size,
  );
}

export function zoomed({ x, y, scale }: Camera, factor: number, { width, height }: Size): Camera {
  const by = Math.max(ZOOM_RANGE[0], Math.min(ZOOM_RANGE[1], scale * factor)) / scale;
  return { x: width / 2 + (x - width / 2) * by, y: height / 2 + (y - height / 2) * by, scale: scale * by };
}

/** The same camera if `point` is in view, and otherwise one that is centred on it. */
export function showing(camera: Camera, point: Point, { width, height }: Size): Camera {
  const along = (offset: number, at: number, length: number): number => {
    const onScreen = offset + at * camera.scale;
    return onScreen < 12 || onScreen > length - 12 ? length / 2 - at * camera.scale : offset;
  };
  const [x, y] = [along(camera.x, point[0], width), along(camera.y, point[1], height)];
  return x === camera.x && y === camera.y ? camera : { ...camera, x, y };
}
