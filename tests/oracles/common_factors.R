# R's factanal on a made-up correlation matrix: the discrepancy and the own variances, with 1 to 3 factors.
set.seed(1)
loadings <- matrix(runif(30), 10, 3) * (matrix(runif(30), 10, 3) > 0.3)
correlations <- cor(matrix(rnorm(1500), 500, 3) %*% t(loadings) + 0.6 * matrix(rnorm(5000), 500, 10))
fits <- lapply(1:3, function(count) factanal(factors = count, covmat = correlations, control = list(opt = list(factr = 10))))

numbers <- function(values) paste0("[", paste(sprintf("%.12g", values), collapse = ","), "]")
rows <- function(each) paste0("[", paste(sapply(each, numbers), collapse = ","), "]")
folder <- dirname(sub("--file=", "", grep("--file=", commandArgs(), value = TRUE)))
writeLines(paste0(
  '{"format_version":1,"correlations":', rows(split(correlations, row(correlations))),
  ',"discrepancies":', numbers(sapply(fits, function(fit) fit$criteria[["objective"]])),
  ',"own_variances":', rows(lapply(fits, function(fit) fit$uniquenesses)), "}"
), file.path(folder, "expected", "common_factors.json"))
