/** Digitising preferences, shared by all views and studies until the window closes. */
export const preferences = $state({
  suggest: true,
  magnifier: true,
  /** Whether the guide stands beside the specimen at full size, and not in the panel. */
  sideBySide: false,
  marks: true,
  brightness: 1,
  contrast: 1,
  invert: false,
  rulerLength: 10,
  rulerUnit: 'mm',
});
