<intro>
<p>Splits the rows into a low and a high group for each predictor, and fits the linear model that passes through the groups'
means.</p>
<p><b>When to use it.</b> On clean data, where you want a fit that is easy to explain, each row's influence on each slope, or a
table that is too large for memory: but for the median and three-group divisions, the node need not hold its rows. The price is wider
intervals than least squares gives; the Efficiency says by how much.</p>
<p><b>It resists outliers neither in the target (y) nor in the predictors (x).</b> One wild value moves its group's mean, and the fit
with it. For such data use MM Regression. The node warns where rows far out in a predictor decide a slope.</p>
<p><b>What it assumes.</b> The target is linear in the predictors, with independent errors. The intervals are exact if the errors
are normal with one variance. If their spread changes with a predictor, choose Unequal variances; the node warns where it sees that.
A constant or collinear predictor is left out, with a warning.</p>
<p><b>Advanced settings.</b> They take dates and number codes as predictors, reference levels, and codes for missing values.</p>
</intro>
