# Varimax by stats, and KMO, Bartlett's test and communalities by psych. Run from this folder.
set.seed(7)
samples <- 60
x <- round(matrix(rexp(samples * 3), samples) %*% matrix(runif(27)^2, 3) + matrix(rnorm(samples * 9, sd = 0.6), samples), 3)
r <- cor(x)
axes <- eigen(r)
loadings <- axes$vectors[, 1:3] %*% diag(sqrt(axes$values[1:3]))

# varimax stops on its criterion, which is flat at the top, so it is restarted until the loadings settle too.
for (restart in 1:200) loadings <- unclass(varimax(loadings, eps = 1e-15)$loadings)
loadings <- loadings[, order(-colSums(loadings^2))]
loadings <- sweep(loadings, 2, apply(loadings, 2, function(column) sign(column[which.max(abs(column))])), "*")
scores <- scale(x) %*% solve(r, loadings) * sqrt(samples / (samples - 1))
bartlett <- psych::cortest.bartlett(r, samples)
few <- psych::cortest.bartlett(cor(x[1:12, 1:3]), 12)

numbers <- function(values) paste0("[", paste(sprintf("%.12g", values), collapse = ","), "]")
columns <- function(values) paste0("[", paste(apply(values, 2, numbers), collapse = ","), "]")
members <- c(
  format_version = 1, rows = columns(x), eigenvalues = numbers(axes$values), loadings = columns(loadings), scores = columns(scores),
  kmo = sprintf("%.12g", psych::KMO(r)$MSA), communalities = numbers(psych::smc(r)), bartlett = numbers(c(bartlett$chisq, bartlett$p.value)),
  bartlett_of_few = numbers(c(few$chisq, few$p.value)), fisher_mean = sprintf("%.12g", psych::fisherz2r(mean(psych::fisherz(c(0.94, 0.3, -0.2, 0.82)))))
)
writeLines(paste0("{", paste0('"', names(members), '":', members, collapse = ","), "}"), "expected/factors.json")
