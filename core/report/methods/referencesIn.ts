/** By their citations, in alphabetical order. */
const WORKS = {
  'Bookstein 1989':
    'Bookstein, F. L. (1989). Principal warps: thin-plate splines and the decomposition of deformations. IEEE Transactions on Pattern Analysis and Machine Intelligence 11: 567–585.',
  'Bookstein 1991':
    'Bookstein, F. L. (1991). Morphometric Tools for Landmark Data: Geometry and Biology. Cambridge University Press.',
  'Bookstein 1997':
    'Bookstein, F. L. (1997). Landmark methods for forms without landmarks: morphometrics of group differences in outline shape. Medical Image Analysis 1: 225–243.',
  'Chen and Geman 2014':
    'Chen, T.-L. and Geman, S. (2014). Image warping using radial basis functions. Journal of Applied Statistics 41: 242–258.',
  'Collyer and Adams 2007':
    'Collyer, M. L. and Adams, D. C. (2007). Analysis of two-state multivariate phenotypic change in ecological studies. Ecology 88: 683–692.',
  'Collyer et al. 2015':
    'Collyer, M. L., Sekora, D. J. and Adams, D. C. (2015). A method for analysis of phenotypic change for phenotypes described by high-dimensional data. Heredity 115: 357–365.',
  'Donato and Belongie 2003':
    'Donato, G. and Belongie, S. (2003). Approximation methods for thin plate spline mappings and principal warps. Technical report, University of California, San Diego.',
  'Drake and Klingenberg 2008':
    'Drake, A. G. and Klingenberg, C. P. (2008). The pace of morphological change: historical transformation of skull shape in St Bernard dogs. Proceedings of the Royal Society B 275: 71–76.',
  'Gunz et al. 2005':
    'Gunz, P., Mitteroecker, P. and Bookstein, F. L. (2005). Semilandmarks in three dimensions. In Slice, D. E. (ed.), Modern Morphometrics in Physical Anthropology: 73–98. Kluwer Academic/Plenum.',
  'Gunz et al. 2009':
    'Gunz, P., Mitteroecker, P., Neubauer, S., Weber, G. W. and Bookstein, F. L. (2009). Principles for the virtual reconstruction of hominin crania. Journal of Human Evolution 57: 48–62.',
  'Klingenberg et al. 2002':
    'Klingenberg, C. P., Barluenga, M. and Meyer, A. (2002). Shape analysis of symmetric structures: quantifying variation among individuals and asymmetry. Evolution 56: 1909–1920.',
  'Kuhl and Giardina 1982':
    'Kuhl, F. P. and Giardina, C. R. (1982). Elliptic Fourier features of a closed contour. Computer Graphics and Image Processing 18: 236–258.',
  'Rohlf 1993':
    'Rohlf, F. J. (1993). Relative warp analysis and an example of its application to mosquito wings. In Marcus, L. F., Bello, E. and García-Valdecasas, A. (eds), Contributions to Morphometrics: 131–159. Museo Nacional de Ciencias Naturales, Madrid.',
  'Rohlf and Corti 2000':
    'Rohlf, F. J. and Corti, M. (2000). Use of two-block partial least-squares to study covariation in shape. Systematic Biology 49: 740–753.',
  'Rohlf and Slice 1990':
    'Rohlf, F. J. and Slice, D. (1990). Extensions of the Procrustes method for the optimal superimposition of landmarks. Systematic Zoology 39: 40–59.',
};

/** The works that these paragraphs cite, in full, so that the list and the text cannot disagree. */
export function referencesIn(paragraphs: readonly string[]): string[] {
  const text = paragraphs.join(' ');
  return Object.entries(WORKS).flatMap(([citation, work]) => (text.includes(citation) ? work : []));
}
