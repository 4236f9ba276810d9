<intro>
<p>Fits a linear model that outliers cannot carry away, whether they lie in the target or in the predictors. Each row gets a
robustness weight, from 1 on the line down to 0 for a row that is set aside. Coefficients and scale are those of R's lmrob;
the intervals are wider, so that they hold in small samples.</p>
<p><b>When to use it.</b> As the first choice in place of the Linear Regression Learner, wherever rows may be wrong. On clean
normal data it is almost as precise as least squares. It holds the rows in memory.</p>
<p><b>New rows.</b> Connect the second input to get predictions, with an interval for the line and one for a single reading.</p>
<p><b>Calibration.</b> Connect the standards to the first input, with the reading as the target and the known amount as the one
predictor. Connect the unknowns to the second, and tick <i>Find x from new readings</i>. Each unknown then gets its amount with
Fieller's interval. If the readings scatter more at higher amounts, choose a weighting.</p>
<p><b>What it assumes.</b> More than half of the rows follow one linear model, with independent errors of one variance, or of
the variances that the weights state. With wrong weights the intervals are far too short, so the node warns where the spread
changes with a predictor. A constant or collinear predictor is left out, with a warning.</p>
<p><b>Advanced settings.</b> They take dates and number codes as predictors, reference levels, and codes for missing values.</p>
</intro>
