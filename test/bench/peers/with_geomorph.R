# geomorph's side of one race: with_geomorph.R JOB FOLDER. The whole process is timed, as ours is.
suppressPackageStartupMessages(library(geomorph))
arguments <- commandArgs(trailingOnly = TRUE)
job <- arguments[1]
setwd(arguments[2])

landmarks <- readland.tps("study.tps", specID = "ID", warnmsg = FALSE)
fit <- if (job == "sliding") {
  gpagen(landmarks, curves = as.matrix(read.csv("sliders.csv")), max.iter = 3, print.progress = FALSE)
} else {
  gpagen(landmarks, print.progress = FALSE)
}
answer <- list(gm.prcomp(fit$coords)$sdev[1:4]^2)
if (job == "model") {
  frame <- geomorph.data.frame(fit, group = factor(read.csv("groups.csv")$group))
  model <- procD.lm(coords ~ log(Csize) * group, data = frame, iter = 999, print.progress = FALSE)
  answer[[2]] <- model$aov.table$SS[1:4]
}

lists <- vapply(answer, function(x) paste(sprintf("%.15g", x), collapse = ","), "")
cat(sprintf('\n{"answer": [[%s]]}\n', paste(lists, collapse = "],[")))
if (file.exists("/proc/self/status")) {
  message("peak kB ", gsub("\\D", "", grep("^VmHWM", readLines("/proc/self/status"), value = TRUE)))
}
