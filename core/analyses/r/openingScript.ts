import { VERSION } from '../../common/version';
import { alignSpecimens } from '../../shape/alignSpecimens';
import { pointLayout } from '../../shape/pointLayout';
import { analysedShapes, type Superimposition } from '../../shape/superimpose';
import { updateSettings } from '../../study/edits/edit';
import type { Study } from '../../study/schema';
import { coefficientsCsv, isNumericInR, membersCsv, pointsCsv, specimensCsv } from './dataFiles';
import { rIndexMatrix, rString, rVector, type ScriptContext } from './rText';

/** The start of the script: the packages, the settings and the functions that read the data. */
export function openingLines(study: Study, names: Map<string, string>): string[] {
  const { permutations, seed } = study.settings.statistics;
  const renamed = [...names].filter(([classifier, name]) => classifier !== name);
  return [
    `# Repeats the analysis of ${rString(study.name)}, made in Morphoplate ${VERSION}, with geomorph 4.`,
    '# Run it in the folder that holds it. Sums of squares and distances should agree. R draws other',
    '# permutations, so p and Z differ a little; a comment says where they can differ by more.',
    ...renamed.map(
      ([classifier, name]) => `# The classifier ${rString(classifier)} is called ${name} here.`,
    ),
    'library(geomorph)',
    'library(RRPP)',
    '',
    `permutations <- ${permutations}`,
    `seed <- ${seed % 2 ** 31}`,
    `dimensions <- ${study.scheme.dimensions}`,
    '',
    'read_table <- function(file) {',
    '  table <- read.csv(file, colClasses = "character", na.strings = "", check.names = FALSE, encoding = "UTF-8")',
    `  table[] <- lapply(table, function(x) sub("^'", "", x))  # an apostrophe keeps 007 text in spreadsheets`,
    '  table',
    '}',
    'read_specimens <- function(file, numbers) {',
    '  table <- read_table(file)[-1]',
    '  numeric <- names(table) %in% numbers',
    '  table[numeric] <- lapply(table[numeric], as.numeric)',
    '  table[!numeric] <- lapply(table[!numeric], factor)',
    '  table',
    '}',
    'read_points <- function(file) {',
    '  table <- read_table(file)',
    '  values <- matrix(as.numeric(as.matrix(table[-1])), nrow(table))',
    '  rownames(values) <- make.unique(paste0(table[[1]]))',
    '  arrayspecs(values, ncol(values) / dimensions, dimensions)',
    '}',
    'align <- function(points, ...) gpagen(points, PrinAxes = FALSE, print.progress = FALSE, ...)',
  ];
}

function readSpecimens(
  file: string,
  fit: Superimposition,
  { names, addFile }: ScriptContext,
): string {
  const numeric = [...names].flatMap(([classifier, name]) =>
    isNumericInR(fit, classifier) ? `"${name}"` : [],
  );
  return `read_specimens(${addFile(file, specimensCsv(fit, names))}, ${rVector(['"size"', ...numeric])})`;
}

function slidingLines({ study, fit: { sliding }, addFile }: ScriptContext): string[] {
  if (!sliding) return [];
  const unslid = addFile(
    'landmarks-unslid.csv',
    pointsCsv(alignSpecimens(updateSettings('superimposition', { slide: 'none' })(study))),
  );
  const { sliders, surface } = pointLayout(study.scheme);
  const curves = sliders.length > 0 ? rIndexMatrix(sliders) : 'NULL';
  const surfaces = surface.length > 0 ? rVector(surface.map((i) => i + 1)) : 'NULL';
  return [
    '',
    '# Those semilandmarks have already slid. geomorph slides a little differently, and knows no',
    '# traced curves; set this to TRUE to let it slide them from where they started.',
    '# Its max.iter counts the first alignment too. By Procrustes distance it slides only one round.',
    'slide_here <- FALSE',
    'if (slide_here) {',
    `  landmarks <- align(read_points(${unslid}), curves = ${curves}, surfaces = ${surfaces}, ProcD = ${sliding.method === 'procrustes' ? 'TRUE' : 'FALSE'}, max.iter = ${sliding.rounds + 1})$coords`,
    '}',
  ];
}

function derivingLines(single: Superimposition, context: ScriptContext): string[] {
  const { fit, names, addFile } = context;
  const { averaged, sizeCorrected } = fit;
  const within = sizeCorrected?.within ? ` + factor(${names.get(sizeCorrected.within)})` : '';
  return [
    ...(averaged
      ? [
          '',
          '# Averages, with the values that their members share.',
          `specimens <- ${readSpecimens('averages.csv', fit, context)}`,
          `member_of <- as.integer(read_table(${addFile('members.csv', membersCsv(single, averaged.members))})[[2]])`,
          'means <- rowsum(two.d.array(fitted$coords), member_of) / tabulate(member_of)',
          fit.fourier
            ? 'uncorrected <- arrayspecs(means, dim(landmarks)[1], dimensions)'
            : 'uncorrected <- align(arrayspecs(means, dim(landmarks)[1], dimensions))$coords',
        ]
      : ['specimens <- singles', 'uncorrected <- fitted$coords']),
    ...(sizeCorrected
      ? [
          '',
          '# Every shape moved along the regression on log size, to the mean size.',
          'flat <- two.d.array(uncorrected)',
          `slope <- coef(lm(flat ~ log(size)${within}, data = specimens))["log(size)", ]`,
          'flat <- flat - outer(log(specimens$size) - mean(log(specimens$size)), slope)',
          'shape <- arrayspecs(flat, dim(landmarks)[1], dimensions)',
        ]
      : ['shape <- uncorrected']),
  ];
}

function fittingLines(single: Superimposition, context: ScriptContext): string[] {
  const { addFile } = context;
  if (single.fourier) {
    return [
      '# Elliptic Fourier coefficients, aligned already. geomorph holds each two of them as a point.',
      `landmarks <- read_points(${addFile('coefficients.csv', coefficientsCsv(single))})`,
      'fitted <- list(coords = landmarks)',
    ];
  }
  return [
    `landmarks <- read_points(${addFile('landmarks.csv', pointsCsv(single))})`,
    ...slidingLines(context),
    '',
    'fitted <- align(landmarks)',
  ];
}

/** Reads and superimposes one set of specimens, and finds its principal components. */
export function shapeLines(context: ScriptContext): string[] {
  const { study } = context;
  const single = analysedShapes(study, { upTo: 'aligned' });
  return [
    '# The analysed specimens only: scaled, mirrored where asked, with estimates in place.',
    `singles <- ${readSpecimens('specimens.csv', single, context)}`,
    ...fittingLines(single, context),
    ...derivingLines(single, context),
    'frame_of <- function(shape) do.call(geomorph.data.frame, c(list(shape = shape), as.list(specimens)))',
    'analysed <- frame_of(shape)',
    '',
    '# Principal components',
    'components <- gm.prcomp(shape)',
    'summary(components)',
    'plot(components)',
  ];
}
