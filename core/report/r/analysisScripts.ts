import { type AnalysisResults, runAnalysis, shapesFor } from '../../stats/runAnalysis';
import type { Analysis } from '../../study/analyses';
import { parseFormula } from '../../study/formula';
import type { Study } from '../../study/schema';
import { rIndexMatrix, rTerms, rVector } from './rText';

interface ScriptContext {
  study: Study;
  /** The R name of each classifier. */
  names: Map<string, string>;
}

type Script<Name extends Analysis> = (
  result: AnalysisResults[Name],
  context: ScriptContext,
) => string[];

const TESTS = 'iter = permutations, seed = seed, print.progress = FALSE';

const fitOf = (terms: string, data = 'analysed'): string =>
  `procD.lm(shape ~ ${terms}, data = ${data}, SS.type = "I", ${TESTS})`;

const formula = (text: string, { names }: ScriptContext): string =>
  rTerms(parseFormula(text), names);

const groupsIn = (table: string, by: readonly string[], { names }: ScriptContext): string =>
  `interaction(${table}[${rVector(by.map((name) => `"${names.get(name)}"`))}], drop = TRUE)`;

const SCRIPTS: { [Name in Analysis]: Script<Name> } = {
  model: (result, context) => [
    `model <- ${fitOf(formula(result.formula, context))}`,
    'print(anova(model))',
  ],

  regression({ predictor, groups }, context) {
    const x = rTerms([[predictor.variable]], context.names);
    const by = groups ? ` * factor(${context.names.get(groups.label)})` : '';
    const shapes = shapesFor(context.study, 'regression').sizeCorrected ? 'shape' : 'uncorrected';
    return [
      `regression <- ${fitOf(x + by, `frame_of(${shapes})`)}`,
      'print(anova(regression))',
      `plot(regression, type = "regression", reg.type = "RegScore", predictor = with(specimens, ${x}))`,
    ];
  },

  groups({ groups }, context) {
    const covariates = context.study.settings.statistics.groups.covariates.map((text) =>
      formula(text, context),
    );
    const full = [...covariates, 'grouping.'].join(' + ');
    return [
      `specimens$grouping. <- ${groupsIn('specimens', groups.classifiers, context)}`,
      'grouped <- frame_of(shape)',
      `with_groups <- ${fitOf(full, 'grouped')}`,
      '# geomorph does not rescale these residuals, so its p can be much smaller with covariates or',
      '# unequal groups. The distances and disparities themselves should agree.',
      `print(summary(pairwise(with_groups, groups = specimens$grouping.), test.type = "dist"))`,
      `print(morphol.disparity(with_groups, groups = ~ grouping., data = grouped, ${TESTS}))`,
    ];
  },

  changes({ across, within, from, to, anova }, { names }) {
    const [a, w] = [across, within].map(({ label }) => names.get(label));
    const hasInteraction = anova.length === 4;
    const fit = `changes <- ${fitOf(`factor(${w}) ${hasInteraction ? '*' : '+'} factor(${a})`)}`;
    if (!hasInteraction) return [fit, 'print(anova(changes))'];
    const levelOf = (level: string): string =>
      `specimens$${a}[${across.members[across.levels.indexOf(level)][0] + 1}]`;
    return [
      fit,
      'print(anova(changes))',
      `kept <- specimens$${a} %in% ${rVector([from, to].map((level) => `as.vector(${levelOf(level)})`))}`,
      `ends <- geomorph.data.frame(shape = shape[, , kept], within = factor(specimens$${w}[kept]), across = factor(specimens$${a}[kept]))`,
      '# geomorph does not rescale these residuals, so its p can be smaller with many landmarks.',
      `paths <- trajectory.analysis(${fitOf('within * across', 'ends')}, groups = ends$within, traj.pts = ends$across)`,
      'print(summary(paths, attribute = "MD"))',
      'print(summary(paths, attribute = "TC", angle.type = "deg"))',
    ];
  },

  cva: ({ groups, components }, context) => [
    `classes <- ${groupsIn('specimens', groups.classifiers, context)}`,
    `leading <- scale(components$x[, 1:${components}, drop = FALSE])`,
    'print(MASS::lda(leading, classes))',
    'equal <- rep(1, nlevels(classes)) / nlevels(classes)',
    'print(table(true = classes, assigned = MASS::lda(leading, classes, prior = equal, CV = TRUE)$class))',
  ],

  pls({ points, jointFit }, context) {
    const count = shapesFor(context.study, 'pls').points.length;
    const block = (indices: number[]): string => {
      if (indices.length === count) return 'shape';
      const part = `shape[${rVector(indices.map((i) => i + 1))}, , , drop = FALSE]`;
      return jointFit ? part : `align(${part})$coords`;
    };
    const covariates = context.study.settings.statistics.pls.covariates.map((text) =>
      formula(text, context),
    );
    return [
      `first <- ${block(points[0])}`,
      `second <- ${covariates.length > 0 ? `scale(with(specimens, cbind(${covariates.join(', ')})))` : block(points[1])}`,
      ...(covariates.length > 0 ? ['rownames(second) <- dimnames(shape)[[3]]'] : []),
      `print(two.b.pls(first, second, ${TESTS}))`,
    ];
  },

  symmetry({ opposite, mirroredSide, anova }, { study, names }) {
    const { individual, side } = study.settings.statistics.symmetry;
    const pairs = (opposite ?? []).flatMap((partner, i) => (i < partner ? [[i, partner]] : []));
    const replicate = anova.length === 4 ? 'replicate = replicate, ' : '';
    const design = side
      ? `side = side, ${replicate}object.sym = FALSE`
      : `${replicate}object.sym = TRUE, land.pairs = ${rIndexMatrix(pairs)}`;
    return [
      `ind <- factor(${individual ? `singles$${names.get(individual)}` : 'seq_len(nrow(singles))'})`,
      `side <- factor(${side ? `singles$${names.get(side)}` : 'rep(1, nrow(singles))'})`,
      'replicate <- factor(ave(seq_along(ind), ind, side, FUN = seq_along))',
      ...(mirroredSide === null
        ? ['sides <- landmarks']
        : [
            'sides <- read_points("landmarks-matched.csv")  # one side mirrored to match the other',
          ]),
      'paired <- geomorph.data.frame(sides = sides, ind = ind, side = side, replicate = replicate)',
      `symmetry <- bilat.symmetry(A = sides, ind = ind, ${design}, data = paired, ${TESTS})`,
      'summary(symmetry)',
    ];
  },

  repeatability: ({ individuals }, context) => [
    `replicates <- geomorph.data.frame(shape = fitted$coords, individual = ${groupsIn('singles', individuals.classifiers, context)})`,
    `print(anova(${fitOf('individual', 'replicates')}))`,
  ],

  relativeWarps: ({ alpha, uniform }) => [
    '# geomorph has no relative warps, so they are worked out here.',
    `alpha <- ${alpha}`,
    `uniform <- ${uniform ? 1 : 0}`,
    'reference <- apply(shape, 1:2, mean)',
    'r <- as.matrix(dist(reference))',
    'kernel <- if (dimensions == 2) ifelse(r > 0, r^2 * log(r), 0) else -r',
    'bent <- qr.Q(qr(cbind(1, reference)), complete = TRUE)[, -seq_len(dimensions + 1), drop = FALSE]',
    'modes <- eigen(t(bent) %*% kernel %*% bent, symmetric = TRUE)',
    'warps <- bent %*% modes$vectors',
    'weights <- warps %*% (modes$values^(alpha / 2) * t(warps)) + uniform * (diag(nrow(r)) - tcrossprod(warps))',
    'relative <- prcomp(t(apply(shape, 3, function(one) weights %*% (one - reference))))',
    'print(head(relative$sdev^2, 10))',
  ],
};

/** The lines of R that repeat one analysis. They use what the script's opening defines. */
export function analysisScript<Name extends Analysis>(
  name: Name,
  context: ScriptContext & Parameters<typeof runAnalysis>[2],
): string[] {
  return SCRIPTS[name](
    runAnalysis(context.study, name, { onProgress: context.onProgress }),
    context,
  );
}
