# NMF by multiplicative updates in base R, as a LimbSim method: Rscript nmf.R ENVELOPES RANK OUTPUT
arguments <- commandArgs(trailingOnly = TRUE)
table <- read.csv(arguments[1], check.names = FALSE, encoding = "UTF-8")
rank <- as.integer(arguments[2])
envelopes <- t(as.matrix(table[, -1, drop = FALSE]))

set.seed(1)
weights <- matrix(runif(nrow(envelopes) * rank), ncol = rank)
drives <- matrix(runif(rank * ncol(envelopes)), nrow = rank)
for (step in 1:1000) {
  drives <- drives * crossprod(weights, envelopes) / (crossprod(weights) %*% drives + 1e-12)
  weights <- weights * tcrossprod(envelopes, drives) / (weights %*% tcrossprod(drives) + 1e-12)
}

colnames(weights) <- rownames(drives) <- paste0("S", 1:rank)
write.csv(data.frame(muscle = rownames(envelopes), weights), file.path(arguments[3], "weights.csv"), row.names = FALSE)
write.csv(data.frame(time_s = table[[1]], t(drives)), file.path(arguments[3], "drives.csv"), row.names = FALSE)
