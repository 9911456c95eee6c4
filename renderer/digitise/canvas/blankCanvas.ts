/** Wipes a canvas and gives it this size in device pixels. Returns its context. */
export function blankCanvas(
  canvas: HTMLCanvasElement,
  across: number,
  down: number,
): CanvasRenderingContext2D | null {
  const [width, height] = [Math.round(across), Math.round(down)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d');
  context?.reset();
  return context;
}
