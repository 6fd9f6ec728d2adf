# R's factanal on made-up data with correlated factors: its loadings under each rotation, and its own variances.
set.seed(2)
weights <- matrix(runif(27, 0, 0.25), 9, 3) + kronecker(diag(3), matrix(c(1, 0.8, 0.6), 3, 1))
drives <- matrix(rexp(600), 200, 3) + 0.5 * rexp(200)
data <- round(drives %*% t(weights) + matrix(rnorm(1800), 200, 9) %*% diag(seq(0.3, 0.9, length.out = 9)), 3)
fit <- function(rotation) factanal(data, 3, rotation = rotation, scores = "Bartlett", control = list(opt = list(factr = 10)))

numbers <- function(values) paste0("[", paste(sprintf("%.8g", values), collapse = ","), "]")
columns <- function(table) paste0("[", paste(apply(unclass(table), 2, numbers), collapse = ","), "]")
folder <- dirname(sub("--file=", "", grep("--file=", commandArgs(), value = TRUE)))
writeLines(paste0(
  '{"format_version":1,"data":', columns(data),
  ',"varimax":', columns(fit("varimax")$loadings),
  ',"promax":', columns(fit("promax")$loadings),
  ',"scores":', columns(fit("varimax")$scores),
  ',"own_variances":', numbers(fit("varimax")$uniquenesses), "}"
), file.path(folder, "expected", "factor_analysis.json"))
