export const SQUARE = [
  [0, 0],
  [4, 0],
  [4, 4],
  [0, 5],
];

/** A specimen of four landmarks, for tests in which its shape does not matter. */
export const specimen = (id, more = {}) => ({ id, landmarks: SQUARE, ...more });
