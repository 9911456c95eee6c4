// Addresses and strides are in bytes. Every number is a double, two to a vector.
export { solveDirected } from './directedSystems';
export { buildVectors } from './eigenvectors';
export { addProduct, solveTriangle } from './largeProducts';
export { paintPatches } from './paintPatches';
export { absorbBand, projectBand, reflectColumns } from './qr';
export { radialRows } from './radialRows';
export { radialSum } from './radialSum';
export { abandon, freeMemory, help } from './threads';
export { factorPanel, factorUpper, mirror, solveFactored } from './triangular';
export { tridiagonalise } from './tridiagonalise';
