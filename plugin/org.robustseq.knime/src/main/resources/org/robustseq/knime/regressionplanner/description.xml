<intro>
<p>Plans, in a few batches, how many rows a linear regression needs until all its coefficients together are pinned down: until, with
the given confidence, the fitted values are off from the true ones by no more than a given radius, as a root mean square over the rows.</p>
<p><b>When to use it.</b> For a calibration or any other regression whose rows are dear and whose error variance is not known
beforehand. If the target holds outliers, choose the method Wilcoxon; the others fit by least squares and do not resist them. No method
resists outliers in the predictors.</p>
<p><b>What it assumes.</b> The target is linear in the predictors, the errors are independent with one distribution, and the rows to
come have predictor values like those so far. The rows are in the order of collection. The pilot grows until it can fit every
coefficient.</p>
<p><b>Coverage.</b> The method Corrected goes on until the rows at hand suffice, and so keeps its level on skewed and heavy-tailed errors
too. Chi-square, Standardized and Studentized end after three batches, and stop too early on such errors. Wilcoxon needs the step of a
coarsely rounded target.</p>
<p><b>Advanced settings.</b> They take dates and number codes as predictors, reference levels, and codes for missing values.</p>
</intro>
