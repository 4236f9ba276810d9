<intro>
<p>Fits a linear model in which a residual weighs by its rank, not by its size, so that a few wild values of the target cannot
carry the slopes away. Each slope gets two confidence intervals, and the column Advice says which to use: the Wald interval
(type I) is the slope ± a multiple of its standard error, and the rank interval (type II) inverts a rank test.</p>
<p><b>When to use it.</b> In place of the Linear Regression Learner, wherever the target may hold outliers or its errors have
heavy tails. On clean normal data it is almost as precise as least squares. It holds the rows in memory.</p>
<p><b>It does not resist outliers in the predictors (x).</b> One row with an extreme predictor value can still decide a slope.
The node warns where it sees that. For such data use MM Regression.</p>
<p><b>What it assumes.</b> The target is linear in the predictors. The errors are independent and have one continuous
distribution, which need not be normal or symmetric; for a coarsely rounded target, give its step. If their spread changes with a predictor, as along a calibration line,
choose Unequal variances. The intercept is the
median residual, so the model predicts the target's median. Both intervals rest on a large-sample approximation. A constant or
collinear predictor is left out, with a warning.</p>
<p><b>Coverage.</b> With as few as three rows a slope, the Wald interval is too short: take the rank interval there.</p>
<p><b>Advanced settings.</b> They take dates and number codes as predictors, reference levels, and codes for missing values.</p>
</intro>
