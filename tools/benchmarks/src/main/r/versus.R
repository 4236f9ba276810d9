# R's side of each comparison: Rscript versus.R WORK [CSV [RESAMPLES]].
# It prints the seconds that the work took, then its answers, a number a line.
arguments <- commandArgs(trailingOnly = TRUE)
read_data <- function() read.csv(arguments[2], colClasses = "numeric")
fast_read <- function(...) {
  data.table::setDTthreads(percent = 100)
  data.table::fread(arguments[2], ...)
}
print_numbers <- function(...) writeLines(sprintf("%.17g", c(...)))

once <- function(work) {
  gc()
  start <- Sys.time()
  result <- work()
  list(seconds = as.numeric(Sys.time() - start, units = "secs"), result = result)
}

# The median of five runs after a first, unless that first is long enough to need no warming.
warm <- function(work) {
  first <- once(work)
  if (first$seconds < 10) first$seconds <- median(replicate(5, once(work)$seconds))
  first
}

# The standardized, studentized and alternative points. Only boot itself is timed.
critical_points <- function(x, resamples) {
  set.seed(1)
  loadNamespace("MASS")
  loadNamespace("boot")
  run <- once(function() boot::boot(x, function(x, i) unlist(MASS::huber(x[i])), R = resamples))
  spreads <- function(x, fit) {
    z <- (x - fit[1]) / fit[2]
    score <- fit[2] * sqrt(mean(pmin(z^2, 1.5^2)))
    c(score / mean(abs(z) <= 1.5), score)
  }
  draws <- boot::boot.array(run$result, indices = TRUE)
  starred <- sapply(seq_len(resamples), function(b) spreads(x[draws[b, ]], run$result$t[b, ]))
  distance <- sqrt(length(x)) * abs(run$result$t[, 1] - run$result$t0[1])
  point <- function(spread) sort(distance / spread)[ceiling(0.95 * (resamples + 1))]
  print_numbers(run$seconds, point(spreads(x, run$result$t0)[1]), point(starred[1, ]), point(starred[2, ]))
}

# The p-point slopes of the decorrelated division, straight from their definition.
p_point_slopes <- function(data) {
  x <- scale(as.matrix(data[names(data) != "y"]), scale = FALSE)
  spectrum <- eigen(cor(x), symmetric = TRUE)
  below <- scale(x) %*% spectrum$vectors %*% (t(spectrum$vectors) / sqrt(spectrum$values)) < 0
  solve(crossprod(below, x), crossprod(below, data$y - mean(data$y)))
}

switch(arguments[1],
  "version" = writeLines(paste0("R ", getRversion())),
  "has-rfit" = writeLines(tolower(requireNamespace("Rfit", quietly = TRUE))),
  "critical-point" = critical_points(read_data()$y, as.integer(arguments[3])),
  "huber" = {
    x <- read_data()$y
    run <- warm(function() MASS::huber(x))
    print_numbers(run$seconds, run$result$mu, run$result$s)
  },
  "wilcox.test" = {
    x <- read_data()$y
    run <- warm(function() wilcox.test(x, conf.int = TRUE))
    print_numbers(run$seconds, run$result$estimate, run$result$conf.int)
  },
  "rfit" = {
    data <- read_data()
    suppressPackageStartupMessages(library(Rfit))
    run <- warm(function() summary(rfit(y ~ ., data)))
    print_numbers(run$seconds, coef(run$result)[-1, 1:2])
  },
  "lmrob" = {
    data <- read_data()
    set.seed(1)
    run <- warm(function() summary(robustbase::lmrob(y ~ ., data)))
    print_numbers(run$seconds, coef(run$result)[-1, 1], run$result$scale)
  },
  "lm" = {
    data <- read_data()
    run <- warm(function() summary(lm(y ~ ., data)))
    print_numbers(run$seconds, coef(run$result)[-1, 1], p_point_slopes(data))
  },
  "lm-alone" = {
    data <- fast_read()
    run <- warm(function() summary(lm(y ~ ., data)))
    print_numbers(run$seconds, coef(run$result)[-1, 1])
  },
  "rlm-fread" = {
    run <- warm(function() summary(MASS::rlm(y ~ ., fast_read())))
    print_numbers(run$seconds, coef(run$result)[-1, 1])
  },
  # These are timed from outside, as whole processes.
  "huberM-process" = print_numbers(NaN, unlist(robustbase::huberM(fast_read(select = "y")$y)[c("mu", "s")])),
  "rlm-process" = print_numbers(NaN, coef(summary(MASS::rlm(y ~ ., read_data())))[-1, 1]),
  "huber-process" = print_numbers(NaN, MASS::huber(read_data()$y)$mu),
  stop("unknown work: ", arguments[1])
)
