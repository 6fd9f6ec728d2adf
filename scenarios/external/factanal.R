# Factor analysis by R's factanal, as a LimbSim method: Rscript factanal.R ENVELOPES RANK OUTPUT
# It has the usual settings, maximum likelihood and varimax, and five starts so that one that fails does not end it.
arguments <- commandArgs(trailingOnly = TRUE)
envelopes <- read.csv(arguments[1], check.names = FALSE, encoding = "UTF-8")[, -1]
rank <- as.integer(arguments[2])

set.seed(1)
fit <- factanal(envelopes, factors = rank, rotation = "varimax", control = list(nstart = 5))

# Loadings are those of standardised muscles, and LimbSim wants the envelopes' scale.
weights <- unclass(fit$loadings) * apply(envelopes, 2, sd)
colnames(weights) <- paste0("S", 1:rank)
write.csv(data.frame(muscle = colnames(envelopes), weights), file.path(arguments[3], "weights.csv"), row.names = FALSE)
